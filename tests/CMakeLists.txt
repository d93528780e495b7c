find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS "support/*.cpp")
add_library(test_support STATIC ${sources})
target_link_libraries(test_support PUBLIC algograde_support GTest::gmock rapidcheck_gtest
                                          nlohmann_json::nlohmann_json)
target_compile_definitions(test_support PRIVATE "SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\""
                                                "BUILD_DIR=\"${PROJECT_BINARY_DIR}\"")
# Optimising tests costs more in compiling than it saves in running.
add_compile_options(-O0)

# Each folder is one executable. Those labelled `unit` start no submission and also run under the
# sanitizers; those labelled `program` run the built program.
function(algograde_test name label)
  file(GLOB sources CONFIGURE_DEPENDS "${name}/*.cpp")
  add_executable(${name}_test ${sources})
  target_link_libraries(${name}_test PRIVATE test_support ${ARGN})
  add_test(NAME ${name} COMMAND ${name}_test)
  set_tests_properties(${name} PROPERTIES LABELS ${label} TIMEOUT 900)
  add_dependencies(${label}_tests ${name}_test)
  if(label STREQUAL "program")
    add_dependencies(${name}_test algograde)
  endif()
endfunction()
add_custom_target(unit_tests)
add_custom_target(program_tests)

algograde_test(sheet unit algograde_sheet algograde_archive)
algograde_test(platforms unit algograde_platforms)
algograde_test(report unit algograde_formats algograde_autograder algograde_problems)
algograde_test(delivery program)
if(TARGET algograde_static)
  add_dependencies(delivery_test algograde_static)
endif()
algograde_test(exam unit algograde_papers algograde_problems)
algograde_test(exam_program program algograde_pages)
algograde_test(reference unit algograde::reference)
algograde_test(handout program yaml-cpp nlohmann_json::nlohmann_json)
algograde_test(authoring unit algograde_cases algograde_problems nlohmann_json::nlohmann_json)
algograde_test(authored program nlohmann_json::nlohmann_json)
algograde_test(shapes program)
algograde_test(packages program)
algograde_test(kinds program)
algograde_test(suites program)
algograde_test(bindings program algograde_running algograde_cases algograde_problems)
algograde_test(problems unit algograde_problems algograde_pages)
algograde_test(engine unit algograde_engine algograde_formats algograde_problems)
algograde_test(running program)
algograde_test(habits program algograde_running algograde_problems)
algograde_test(confinement program)
algograde_test(feedback program)

# Every sample submission must get its expected verdict. scripts/seeds tries twenty seeds.
file(GLOB sample_lists CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/problems/*/samples/expected.yaml")
foreach(list IN LISTS sample_lists)
  string(REGEX MATCH "([^/]+)/samples/expected.yaml$" ignored "${list}")
  add_test(NAME samples_${CMAKE_MATCH_1}
           COMMAND algograde validate problems/${CMAKE_MATCH_1} --seeds 1 --jobs 1 --quick
           WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  set_tests_properties(samples_${CMAKE_MATCH_1} PROPERTIES LABELS samples TIMEOUT 900
                       ENVIRONMENT "XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/test-cache")
endforeach()

algograde_test(classroom program algograde_classroom algograde_problems)
add_test(NAME slurm COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/classroom/slurm_test.sh"
                            "$<TARGET_FILE:algograde>")
set_tests_properties(slurm PROPERTIES LABELS program TIMEOUT 600 SKIP_RETURN_CODE 77
                     ENVIRONMENT "XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/test-cache")

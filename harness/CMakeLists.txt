find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(pugixml REQUIRED)
find_package(LibArchive REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(NETTLE REQUIRED IMPORTED_TARGET GLOBAL nettle)

include("${PROJECT_SOURCE_DIR}/scripts/cmake/stage.cmake")

# Each stage may use what is listed after it: earlier stages, with all that they use, and libraries.
algograde_stage(support algograde_bundle fmt::fmt nlohmann_json::nlohmann_json PkgConfig::NETTLE
                Threads::Threads)
algograde_stage(templating algograde_support)
algograde_stage(archive algograde_support LibArchive::LibArchive)
algograde_stage(sheet algograde_support "${CSV_LIBRARY}")
algograde_stage(platforms algograde_archive algograde_sheet yaml-cpp)
algograde_stage(instance algograde_support)
algograde_stage(problem algograde_instance)
algograde_stage(spec algograde_problem yaml-cpp)
algograde_stage(page algograde_problem algograde_templating pugixml::pugixml)
algograde_stage(cases algograde_spec rapidcheck)
algograde_stage(sandbox algograde_support)
algograde_stage(toolchain algograde_sandbox algograde_spec algograde_templating)
algograde_stage(submission algograde_toolchain)
algograde_stage(running algograde_toolchain)
algograde_stage(oracle algograde_running)
algograde_stage(result algograde_spec)
algograde_stage(grading algograde_oracle algograde_cases algograde_submission algograde_result
                algograde_page)
algograde_stage(report algograde_result algograde_page)
algograde_stage(authoring algograde_grading)
algograde_stage(exam algograde_oracle algograde_cases algograde_sheet)
algograde_stage(exam_output algograde_exam algograde_archive algograde_page)
algograde_stage(autograder algograde_archive algograde_toolchain)
algograde_stage(classroom algograde_grading algograde_report algograde_platforms)
algograde_stage(handout algograde_grading)
algograde_stage(cli algograde_authoring algograde_report algograde_autograder algograde_classroom
                algograde_handout algograde_exam_output CLI11::CLI11)

# These run once a command, and optimising them fully costs more in the build than it ever saves.
if(NOT ALGOGRADE_SANITIZE AND NOT CMAKE_BUILD_TYPE STREQUAL "Debug")
  foreach(stage IN ITEMS platforms report authoring autograder classroom handout cli)
    target_compile_options(algograde_${stage} PRIVATE -O1)
  endforeach()
endif()
target_compile_definitions(algograde_support PRIVATE "ALGOGRADE_VERSION=\"${PROJECT_VERSION}\"")

if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT ALGOGRADE_POSIX_ONLY)
  pkg_check_modules(SECCOMP REQUIRED IMPORTED_TARGET GLOBAL libseccomp)
  file(GLOB system_sources CONFIGURE_DEPENDS "sandbox/linux/*.cpp")
  target_link_libraries(algograde_sandbox PUBLIC PkgConfig::SECCOMP)
else()
  set(system_sources sandbox/posix/confinement.cpp)
endif()
target_sources(algograde_sandbox PRIVATE ${system_sources})

# The files that the program carries inside itself.
file(GLOB_RECURSE bundled RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS
     "${PROJECT_SOURCE_DIR}/problems/*" "${PROJECT_SOURCE_DIR}/student_template/*"
     "${PROJECT_SOURCE_DIR}/harness/*" "${PROJECT_SOURCE_DIR}/schemas/*.schema.json")
list(FILTER bundled EXCLUDE REGEX "^problems/[^/]+/samples/|__pycache__|^problems/CMakeLists")
list(FILTER bundled INCLUDE REGEX
     "^student_template/|^harness/[^/]+/(drivers|templates)/|^problems/|^schemas/|\\.(yaml|md)$")
# A problem's other C++ files are compiled in; see problems/CMakeLists.txt.
set(compiled_in ${bundled})
list(FILTER compiled_in INCLUDE REGEX "^problems/[^/]+/[^/]+\\.[ch]pp$")
list(FILTER compiled_in EXCLUDE REGEX "/(reference|checker)\\.cpp$")
list(REMOVE_ITEM bundled ${compiled_in})
list(JOIN bundled "\n" listing)
file(CONFIGURE OUTPUT bundled.txt CONTENT "${listing}\n" @ONLY)
list(TRANSFORM bundled PREPEND "${PROJECT_SOURCE_DIR}/")
add_custom_command(
  OUTPUT bundle.cpp
  COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}" -DLIST=bundled.txt -DOUTPUT=bundle.cpp
          -P "${PROJECT_SOURCE_DIR}/scripts/cmake/bundle.cmake"
  DEPENDS ${bundled} "${CMAKE_CURRENT_BINARY_DIR}/bundled.txt"
          "${PROJECT_SOURCE_DIR}/scripts/cmake/bundle.cmake"
  VERBATIM)
add_library(algograde_bundle STATIC bundle.cpp)
set_target_properties(algograde_bundle PROPERTIES UNITY_BUILD OFF)
target_include_directories(algograde_bundle PRIVATE "${PROJECT_SOURCE_DIR}")

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(yaml-cpp REQUIRED)
if(NOT TARGET yaml-cpp)  # it was renamed in 0.8
  add_library(yaml-cpp ALIAS yaml-cpp::yaml-cpp)
endif()
find_package(rapidcheck REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(pugixml REQUIRED)
find_package(LibArchive REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)
find_path(CSV_HEADERS csv.h REQUIRED)
find_path(MUSTACHE_HEADERS kainjow/mustache.hpp REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(NETTLE REQUIRED IMPORTED_TARGET GLOBAL nettle)
pkg_check_modules(CMARK REQUIRED IMPORTED_TARGET GLOBAL libcmark)
pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)

include("${PROJECT_SOURCE_DIR}/scripts/cmake/stage.cmake")

# Each stage may use what is listed after it: earlier stages, with all that they use, and libraries.
algograde_stage(base/support algograde_bundle fmt::fmt nlohmann_json::nlohmann_json
                PkgConfig::NETTLE Threads::Threads)
algograde_stage(base/templating algograde_support)
algograde_stage(base/archive algograde_support LibArchive::LibArchive)
algograde_stage(base/sheet algograde_support "${CSV_LIBRARY}")
target_include_directories(algograde_templating SYSTEM PRIVATE "${MUSTACHE_HEADERS}")
target_include_directories(algograde_sheet SYSTEM PRIVATE "${CSV_HEADERS}")

algograde_stage(problem/model algograde_support)
algograde_stage(problem/forms algograde_model)
algograde_stage(problem/compiled algograde_model algograde_templating pugixml::pugixml)
algograde_stage(problem/spec algograde_compiled algograde_forms algograde_archive yaml-cpp)

algograde_stage(cases algograde_spec rapidcheck)

algograde_stage(execution/sandbox algograde_support)
algograde_stage(execution/languages algograde_sandbox algograde_spec)
algograde_stage(execution/submission algograde_languages)
algograde_stage(execution/running algograde_languages)

algograde_stage(grading/judges algograde_running algograde_cases)
algograde_stage(grading/result algograde_spec)
algograde_stage(grading/engine algograde_judges algograde_submission algograde_result)

algograde_stage(report/pages algograde_compiled)
algograde_stage(report/formats algograde_result algograde_pages)

algograde_stage(course/handout algograde_engine)
algograde_stage(course/authoring algograde_handout)
algograde_stage(course/autograder algograde_archive algograde_languages)
algograde_stage(course/platforms algograde_archive algograde_sheet yaml-cpp PkgConfig::UTF8PROC)
algograde_stage(course/classroom algograde_engine algograde_formats algograde_platforms)

algograde_stage(exam/markup algograde_templating PkgConfig::CMARK PkgConfig::UTF8PROC)
algograde_stage(exam/drawing algograde_judges algograde_sheet algograde_markup)
algograde_stage(exam/marking algograde_drawing algograde_platforms)
algograde_stage(exam/papers algograde_marking algograde_archive algograde_pages)

algograde_stage(cli algograde_authoring algograde_autograder algograde_classroom algograde_handout
                algograde_papers CLI11::CLI11)

# These run once a command, and optimising them fully costs more in the build than it ever saves.
if(NOT ALGOGRADE_SANITIZE AND NOT CMAKE_BUILD_TYPE MATCHES "Debug|Quick")
  foreach(stage IN ITEMS templating archive spec languages submission result pages formats platforms
                         authoring autograder classroom handout markup marking cli)
    target_compile_options(algograde_${stage} PRIVATE -O1)
  endforeach()
endif()
include("${PROJECT_SOURCE_DIR}/scripts/cmake/time_zones.cmake")
target_include_directories(algograde_support PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_compile_definitions(algograde_support PRIVATE "ALGOGRADE_VERSION=\"${PROJECT_VERSION}\"")

if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT ALGOGRADE_POSIX_ONLY)
  pkg_check_modules(SECCOMP REQUIRED IMPORTED_TARGET GLOBAL libseccomp)
  file(GLOB system_sources CONFIGURE_DEPENDS "execution/sandbox/linux/*.cpp")
  target_link_libraries(algograde_sandbox PUBLIC PkgConfig::SECCOMP)
else()
  set(system_sources execution/sandbox/posix/confinement.cpp)
endif()
target_sources(algograde_sandbox PRIVATE ${system_sources})
# So that the tests notice when it no longer compiles.
add_library(posix_confinement OBJECT EXCLUDE_FROM_ALL execution/sandbox/posix/confinement.cpp)
target_link_libraries(posix_confinement PRIVATE algograde_support)

# The files that the program carries inside itself.
file(GLOB_RECURSE bundled RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS
     "${PROJECT_SOURCE_DIR}/problems/*" "${PROJECT_SOURCE_DIR}/student_template/*"
     "${PROJECT_SOURCE_DIR}/harness/*" "${PROJECT_SOURCE_DIR}/schemas/*.schema.json")
list(FILTER bundled EXCLUDE REGEX "^problems/[^/]+/samples/|__pycache__|^problems/CMakeLists")
list(FILTER bundled INCLUDE REGEX
     "^student_template/|^harness/.+/(drivers|templates)/|^problems/|^schemas/|\\.(yaml|md)$")
# The C++ files beside a problem.cpp are compiled in; see problems/CMakeLists.txt.
file(GLOB entry_points RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS
     "${PROJECT_SOURCE_DIR}/problems/*/problem.cpp")
foreach(entry_point IN LISTS entry_points)
  cmake_path(GET entry_point PARENT_PATH folder)
  list(FILTER bundled EXCLUDE REGEX "^${folder}/[^/]+\\.[ch]pp$")
endforeach()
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

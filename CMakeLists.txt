cmake_minimum_required(VERSION 3.22)
project(algograde VERSION 0.2.0 LANGUAGES CXX
        DESCRIPTION "Property-based grader for algorithms exercises")

option(ALGOGRADE_TESTS "Build the tests" ON)
option(ALGOGRADE_WERROR "Treat compiler warnings as errors" OFF)
option(ALGOGRADE_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(ALGOGRADE_FUZZ "Build the libFuzzer targets; see scripts/fuzz" OFF)
option(ALGOGRADE_POSIX_ONLY "Leave out Linux confinement, as on other systems" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(scripts/cmake/compiler.cmake)

add_subdirectory(reference)
add_subdirectory(harness)
add_subdirectory(problems)
add_subdirectory(scripts/benchmarks)

add_executable(algograde harness/main.cpp)
target_link_libraries(algograde PRIVATE algograde_cli algograde_problems)
include(scripts/cmake/static.cmake)
if(NOT CMAKE_CROSSCOMPILING)
  include(scripts/cmake/install.cmake)
endif()

if(ALGOGRADE_FUZZ OR ALGOGRADE_TESTS)
  add_subdirectory(tests/fuzz)
endif()
if(ALGOGRADE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

# The target algograde_static: the same objects as algograde, linked with every library inside.
# It exists only where all the static libraries do (STATIC_PACKAGES in scripts/lib/packages.sh).
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR ALGOGRADE_SANITIZE)
  return()
endif()

# Those after `archive` are what it needs for the formats that we read.
foreach(name yaml-cpp rapidcheck pugixml csv cmark utf8proc seccomp archive nettle lzma zstd bz2 z)
  find_library(STATIC_${name} "lib${name}.a")
  mark_as_advanced(STATIC_${name})
  if(NOT STATIC_${name})
    message(STATUS "No target algograde_static: lib${name}.a was not found")
    return()
  endif()
  list(APPEND outside_libraries "${STATIC_${name}}")
endforeach()

add_executable(algograde_static EXCLUDE_FROM_ALL harness/main.cpp scripts/cmake/static_fmt.cpp
               $<TARGET_OBJECTS:algograde_problems>)
set_target_properties(algograde_static PROPERTIES OUTPUT_NAME algograde
                      RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/static")
add_dependencies(algograde_static algograde_problems)
target_include_directories(algograde_static PRIVATE "${PROJECT_SOURCE_DIR}")

# By file and not by target, since a target would bring its shared libraries along.
get_property(stages DIRECTORY harness PROPERTY BUILDSYSTEM_TARGETS)
list(FILTER stages INCLUDE REGEX "^algograde_")
foreach(target IN LISTS stages ITEMS algograde_reference)
  add_dependencies(algograde_static ${target})
  list(APPEND own_libraries "$<TARGET_FILE:${target}>")
endforeach()
# Dropping unused sections drops the formats of libarchive that would need libxml2 and ICU.
target_link_libraries(algograde_static PRIVATE -static -s -pthread -Wl,--gc-sections
                      -Wl,--start-group ${own_libraries} ${outside_libraries} -Wl,--end-group)

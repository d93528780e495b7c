# A stage is one folder below harness/, and one library named after the folder's last part. All
# stages share an include path, so the compiler would not notice a dependency that points backwards;
# this refuses it instead. A folder's linux/ and posix/ sources are added by the caller.
function(algograde_stage folder)
  cmake_path(GET folder FILENAME name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  list(FILTER sources EXCLUDE REGEX "/${folder}/(.*/)?(linux|posix|templates|drivers)/")
  add_library(algograde_${name} STATIC ${sources})
  target_include_directories(algograde_${name} PUBLIC "${PROJECT_SOURCE_DIR}")
  target_link_libraries(algograde_${name} PUBLIC ${ARGN})

  set(usable ${folder})
  foreach(library IN LISTS ARGN)
    list(APPEND usable ${usable_by_${library}})
  endforeach()
  list(REMOVE_DUPLICATES usable)
  set(usable_by_algograde_${name} ${usable} PARENT_SCOPE)

  list(JOIN usable "|" folders)
  file(GLOB_RECURSE files "${folder}/*.[ch]pp")
  foreach(file IN LISTS files)
    file(STRINGS "${file}" includes REGEX "^#include \"(harness|problems)/")
    list(FILTER includes EXCLUDE REGEX "\"harness/(${folders})/")
    if(includes)
      message(FATAL_ERROR "${file}: ${includes} is from no stage that `${folder}` may use")
    endif()
  endforeach()
endfunction()

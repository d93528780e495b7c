set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Without NDEBUG: a broken precondition must stop the grader rather than become a score.
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
# The build type Quick has no flags, and so compiles in the least time.

# Each target compiles as one unit. The library headers cost more than our own code, both to compile
# and to lint, so this makes both several times quicker. File-local names must differ within a target.
option(CMAKE_UNITY_BUILD "Compile each target as one unit" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers
                    "-ffile-prefix-map=${PROJECT_SOURCE_DIR}=.")
# One seed must give the same cases and papers on arm64, whose defaults are the opposite of these.
add_compile_options(-fsigned-char -ffp-contract=off)
# g++ 12 reports an overlap that cannot happen in "text" + std::string (GCC bug 105329).
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
# Later versions guess that a returned reference, or a branch of ?:, points into a temporary.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
  add_compile_options(-Wno-dangling-reference -Wno-dangling-pointer)
endif()
if(ALGOGRADE_WERROR)
  add_compile_options(-Werror)
endif()
if(ALGOGRADE_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O0 -D_GLIBCXX_ASSERTIONS")
  # The checks on every use of a pointer double the time to compile, and AddressSanitizer finds most
  # of what they would.
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                      -fno-sanitize=null,alignment,vptr,pointer-overflow
                      $<$<CXX_COMPILER_ID:GNU>:--param=asan-instrumentation-with-call-threshold=0>)
  add_link_options(-fsanitize=address,undefined)
endif()

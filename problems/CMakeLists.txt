# Each folder with a problem.cpp has its oracle compiled in. Adding one needs no edit here.
file(GLOB entry_points CONFIGURE_DEPENDS "*/problem.cpp")
foreach(entry_point IN LISTS entry_points)
  cmake_path(GET entry_point PARENT_PATH folder)
  cmake_path(GET folder FILENAME id)
  file(GLOB own_sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  list(APPEND sources ${own_sources})
  string(APPEND declarations "namespace problems::${id} { BuiltInProblem problem(); }\n")
  string(APPEND calls "problems::${id}::problem(), ")
  if(EXISTS "${folder}/exam.cpp")
    string(APPEND declarations "namespace problems::${id} { ExamRules exam_rules(); }\n")
    string(APPEND exam_calls "problems::${id}::exam_rules(), ")
  endif()
endforeach()
file(CONFIGURE OUTPUT built_in_problems.cpp @ONLY CONTENT [[
#include "harness/problem/compiled/built_in.hpp"
#include "harness/problem/compiled/exam_rules.hpp"
namespace algograde {
@declarations@
const std::vector<BuiltInProblem>& built_in_problems() {
  static const std::vector<BuiltInProblem> all = {@calls@};
  return all;
}
const std::vector<ExamRules>& all_exam_rules() {
  static const std::vector<ExamRules> all = {@exam_calls@};
  return all;
}
}
]])

# An object library, so that the harness's call of built_in_problems() always finds it.
add_library(algograde_problems OBJECT ${sources} "${CMAKE_CURRENT_BINARY_DIR}/built_in_problems.cpp")
target_link_libraries(algograde_problems PUBLIC algograde_compiled algograde::reference)

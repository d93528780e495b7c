#include "harness/grading/engine/self_check.hpp"

#include "harness/base/support/cache.hpp"
#include "harness/base/support/text.hpp"
#include "harness/grading/result/result_json.hpp"
#include "harness/grading/result/student_view.hpp"

namespace algograde {

ProblemResult self_check(const Grader& grader, const Problem& problem, const FoundSources& found,
                         GradeOptions options) {
  options.leaves_out_hidden = true;
  if (!found.sources) return grade_problem(problem, found, options);
  const std::string key =
      "check-" + Hash{grader.fingerprint(problem, found), join(options.only_groups, " ")}.hex();
  if (const auto kept = read_cached(key))
    return result_from_json(Json::parse(*kept), key).problems.at(0);

  const Result result = student_view(grader.result_of({grade_problem(problem, found, options)}));
  // A missing header or module can be installed without changing the toolchain's identity.
  const ProblemResult& checked = result.problems[0];
  const GroupResult* first = checked.groups.empty() ? nullptr : checked.groups.data();
  const bool lacks_library = contains(checked.message, "No such file") ||
                             contains(checked.message, "file not found") ||
                             (first != nullptr && first->counterexample &&
                              contains(first->counterexample->reason, "No module named"));
  if (!lacks_library) write_cached(key, dump_json(to_json(result), -1));
  return checked;
}

}  // namespace algograde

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

  const ProblemResult graded = grade_problem(problem, found, options);
  const Result result = student_view(grader.result_of({graded}));
  // A missing header or module can be installed without changing the toolchain's identity.
  if (!graded.lacks_library) write_cached(key, dump_json(to_json(result), -1));
  return result.problems[0];
}

}  // namespace algograde

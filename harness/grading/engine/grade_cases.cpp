#include "harness/grading/engine/grade_cases.hpp"

#include <algorithm>
#include "harness/execution/languages/language.hpp"
#include "harness/grading/engine/blank_result.hpp"
#include "harness/grading/engine/groups.hpp"

namespace algograde {

void add_notes(Examiner& examiner, bool thinned_cases, ProblemResult& result) {
  const Spec& spec = examiner.problem().spec();
  const Toolchain& toolchain = examiner.sources().toolchain;
  const bool is_function = examiner.runner().calls_function();
  result.can_replay_input = examiner.problem().judge().can_judge_any();
  result.interface = is_function ? "function" : "program";
  if (result.verdict != Verdict::pass && !is_function && spec.interface == Interface::either &&
      !examiner.runner().executable().offers_function) {
    result.notes.push_back("It was run as a program. To be called as a function it would need: " +
                           declaration(spec, toolchain));
  }
  if (thinned_cases) {
    result.notes.emplace_back(
        "Each case has a large fixed cost, so only a sample of the cases was run. The code pauses "
        "or fills a huge table; or, in Java, it halts the virtual machine or leaves a thread "
        "running.");
  }
}

ProblemResult grade_cases(const Problem& problem, const Sources& sources,
                          const Executable& executable, const ProblemResult& blank,
                          const GradeOptions& options, LimitShares* shares) {
  bool may_do_better = false;
  const auto grade_form = [&](bool as_function) {
    Examiner examiner(problem, sources, executable);
    examiner.runner().call_function(as_function);
    ProblemResult result = blank;
    const GroupFindings findings = run_groups(examiner, options, result);
    if (findings.broken_ban) return not_built(blank, *findings.broken_ban, sources);
    result.add_up();
    add_notes(examiner, findings.thinned_cases, result);
    may_do_better = findings.program_may_do_better;
    if (shares != nullptr)
      *shares = {std::max(shares->time, examiner.runner().largest_time_share()),
                 std::max(shares->memory, examiner.runner().largest_memory_share())};
    return result;
  };
  ProblemResult result = grade_form(executable.offers_function);
  if (!may_do_better) return result;

  // What looks like the function may be a helper of a program that is the real solution.
  ProblemResult program = grade_form(false);
  const bool function_answered = result.verdict == Verdict::wrong_answer && result.score > 0;
  if (program.score < result.score || (program.score == result.score && function_answered))
    return result;
  program.notes.push_back("It was run as a program, because its function " +
                          problem.spec().function.name +
                          " does not give the right answers by itself.");
  return program;
}

}  // namespace algograde

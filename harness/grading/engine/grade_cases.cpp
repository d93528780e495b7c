#include "harness/grading/engine/grade_cases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/execution/languages/near_miss.hpp"
#include "harness/grading/engine/blank_result.hpp"
#include "harness/grading/engine/counterexample.hpp"
#include "harness/grading/engine/groups.hpp"
#include "harness/grading/engine/way_in.hpp"

namespace algograde {
namespace {

/// Grades a solution in one way. It gives the first case that failed too, if any did.
using GradeOneWay = std::function<GroupFindings(Examiner&, ProblemResult&)>;

/// Groups of tests and of a package's data are run later, and count as skipped until then.
bool has_failure(const ProblemResult& result) {
  return result.verdict != Verdict::pass && result.verdict != Verdict::skipped;
}

void add_notes(Examiner& examiner, const GroupFindings& findings, ProblemResult& result) {
  const Spec& spec = examiner.problem().spec();
  const Executable& executable = examiner.runner().executable();
  result.can_replay_input = examiner.problem().judge().can_judge_any();
  result.interface = examiner.runner().calls_function() ? "function" : "program";
  const bool is_meant_as_program =
      findings.passed_any &&
      (!findings.first_failure || findings.first_failure->run.input_read > 0);
  if (has_failure(result) && spec.interface == Interface::either && !executable.offers_function &&
      !is_meant_as_program) {
    const auto near_miss = find_near_miss(examiner.sources(), executable.signature);
    result.notes.push_back("It was run as a program. To be called as a function it would need: " +
                           declaration(spec, examiner.sources().toolchain));
    if (near_miss) result.notes.push_back(near_miss->words);
  }
  if (examiner.runner().saw_end_pointer()) {
    result.notes.emplace_back(
        "Your code takes an address such as `&v[n]`, where n is the size of v. That cost no marks, "
        "but C++ does not allow it. Write `v.end()` or `v.data() + n`.");
  }
  if (!findings.cut_short.empty()) {
    result.notes.push_back(fmt::format(
        "To save you time, a slow case of `{}` was stopped before its time limit. The code had "
        "already been too slow on another input.",
        join(findings.cut_short, "`, `")));
  }
  if (findings.thinned_cases) {
    result.notes.emplace_back(
        "Each case has a large fixed cost, so only a sample of the cases was run. The code pauses "
        "or fills a huge table.");
  }
}

/// A solution gets full marks if one of its ways does. Failing that, the way of most merit counts.
class WayChoice {
 public:
  WayChoice(const Problem& problem, const Sources& sources, const Executable& executable,
            const ProblemResult& blank, GradeOneWay grade)
      : problem_(problem),
        sources_(sources),
        blank_(blank),
        grade_(std::move(grade)),
        ways_(ways_into(executable)) {}

  ProblemResult result() {
    ProblemResult usual = graded(0);
    if (!has_failure(usual) || usual.verdict == Verdict::banned || ways_.size() == 1)
      return with_choice_told(std::move(usual), 0);
    const std::optional<Failure> failure = failure_;
    Cases cases = cases_for_merit(problem_);
    if (cases.empty() && failure) cases.push_back(failure->failed);
    const auto merit = [&](Examiner& examiner) { return merit_of(examiner, cases); };
    std::vector<Merit> merits(ways_.size());
    std::vector<std::optional<ProblemResult>> results(ways_.size());
    results[0] = std::move(usual);
    for (std::size_t way = 1; way < ways_.size(); ++way) merits[way] = with_examiner(way, merit);
    has_other_way_ = std::ranges::any_of(merits.begin() + 1, merits.end(), &Merit::takes_input);
    if (!has_other_way_) return with_choice_told(std::move(*results[0]), 0);
    merits[0] = with_examiner(0, merit);
    is_function_written_ = merits[0].is_written;

    for (std::size_t way = 1; way < ways_.size(); ++way) {
      if (!merits[way].takes_input || (failure && !may_be_right(way, *failure))) continue;
      const ProblemResult& result = results[way].emplace(graded(way));
      if (!has_failure(result)) return with_choice_told(result, way);
    }
    const std::size_t best = std::ranges::max_element(merits) - merits.begin();
    return with_choice_told(results[best] ? std::move(*results[best]) : graded(best), best);
  }

 private:
  /// Examiners share the solution's folder, so only one may exist at a time.
  template <typename Work>
  std::invoke_result_t<Work, Examiner&> with_examiner(std::size_t way, Work work) const {
    Examiner examiner(problem_, sources_, ways_[way].executable);
    examiner.runner().call_function(ways_[way].calls_function);
    return work(examiner);
  }

  ProblemResult graded(std::size_t way) {
    return with_examiner(way, [&](Examiner& examiner) {
      ProblemResult result = blank_;
      GroupFindings findings = grade_(examiner, result);
      failure_ = std::move(findings.first_failure);
      if (findings.broken_ban) return not_built(blank_, *findings.broken_ban, sources_);
      result.add_up();
      add_notes(examiner, findings, result);
      return result;
    });
  }

  bool may_be_right(std::size_t way, const Failure& failure) const {
    return with_examiner(way, [&](Examiner& examiner) {
      examiner.runner().find_leaks(failure.verdict == Verdict::leak);
      return !examiner.try_alone(failure.failed, failure.cpu_seconds);
    });
  }

  ProblemResult with_choice_told(ProblemResult result, std::size_t way) const {
    const std::string function = "function `" + problem_.spec().function.name + "`";
    if (ways_[way].calls_function && has_other_way_) {
      result.notes.push_back(fmt::format(
          "Your {} was graded. Your main program was tried too, and it does no better.", function));
    } else if (ways_[0].calls_function && way > 0) {
      result.notes.push_back(fmt::format(
          "It was run as a program, because its {} {}.", function,
          is_function_written_ ? "does not give the right answers by itself" : "is not written"));
    }
    if (!ways_[way].main_class.empty())
      result.notes.push_back(fmt::format("Several classes have a main. That of `{}` was run.",
                                         excerpt(ways_[way].main_class)));
    return result;
  }

  const Problem& problem_;
  const Sources& sources_;
  const ProblemResult& blank_;
  GradeOneWay grade_;
  std::vector<WayIn> ways_;
  std::optional<Failure> failure_;  ///< the first, of the way that was graded last
  bool has_other_way_ = false;
  bool is_function_written_ = true;
};

}  // namespace

ProblemResult grade_cases(const Problem& problem, const Sources& sources,
                          const Executable& executable, const ProblemResult& blank,
                          const GradeOptions& options, LimitShares* shares) {
  const auto grade = [&](Examiner& examiner, ProblemResult& result) {
    GroupFindings findings = run_groups(examiner, options, result);
    if (shares != nullptr)
      *shares = {std::max(shares->time, examiner.runner().largest_time_share()),
                 std::max(shares->memory, examiner.runner().largest_memory_share())};
    return findings;
  };
  return WayChoice(problem, sources, executable, blank, grade).result();
}

ProblemResult grade_one_case(const Problem& problem, const Sources& sources,
                             const Executable& executable, const ProblemResult& blank,
                             const Case& one) {
  const auto grade = [&](Examiner& examiner, ProblemResult& result) {
    const double cpu_seconds = problem.spec().limits.cpu_seconds;
    examiner.runner().find_leaks(true);
    GroupFindings findings{.first_failure = examiner.try_alone(one, cpu_seconds)};
    const Failure shown = findings.first_failure
                              ? *findings.first_failure
                              : Failure{Verdict::pass, one, cpu_seconds,
                                        examiner.runner().run_alone(one.instance, cpu_seconds)};
    result.groups[0].verdict = shown.verdict;
    result.groups[0].cases = 1;
    result.groups[0].counterexample = describe_failure(examiner, shown);
    return findings;
  };
  return WayChoice(problem, sources, executable, blank, grade).result();
}

}  // namespace algograde

#include "harness/grading/engine/groups.hpp"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "harness/grading/engine/causes/causes.hpp"
#include "harness/grading/engine/causes/diagnoses.hpp"
#include "harness/grading/engine/endings.hpp"
#include "harness/grading/engine/group_runner.hpp"
#include "harness/problem/forms/instance_text.hpp"

namespace algograde {
namespace {

class Grading {
 public:
  Grading(Examiner& examiner, const GradeOptions& options, ProblemResult& result)
      : examiner_(examiner),
        problem_(examiner.problem()),
        groups_(problem_.spec().groups),
        options_(options),
        result_(result),
        causes_(examiner, options.rebuilds_to_explain) {}

  GroupFindings run_all() {
    // Public groups go first, so that nothing the submission has seen of the others can show in
    // them.
    std::vector<std::size_t> order(groups_.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](std::size_t index) {
      return !options_.wants(groups_[index]) || !groups_[index].has_recipes();
    });
    std::ranges::stable_sort(order, {},
                             [&](std::size_t index) { return groups_[index].visibility; });
    int hangs = 0;
    for (auto next = order.begin(); next != order.end(); ++next) {
      const auto growth = std::find_if(
          next, order.end(), [&](std::size_t later) { return should_go_before(later, *next); });
      if (growth != order.end()) std::rotate(next, growth, growth + 1);
      const Verdict verdict = run_group(*next);
      lost_marks_ |= verdict != Verdict::pass;
      hangs += verdict == Verdict::timeout ? 1 : 0;
      if (verdict == Verdict::banned || (hangs == 2 && !findings_.passed_any) ||
          (options_.stops_at_failure && verdict != Verdict::pass))
        break;
    }
    if (!spoiled_.empty()) name_what_spoiled_a_case();
    return findings_;
  }

 private:
  /// Growth is measured before the largest cases, since it tells which of those are hopeless.
  bool should_go_before(std::size_t index, std::size_t other) const {
    constexpr std::size_t kManyCells = 2000;
    return groups_[index].growth && !groups_[other].growth &&
           groups_[index].visibility == groups_[other].visibility &&
           problem_.cases(other).back().instance.cells() > kManyCells;
  }

  void show_progress_of(const GroupSpec& group) {
    if (!options_.progress) return;
    const Spec& spec = problem_.spec();
    const std::string status = spec.id + ": " + group.name;
    options_.progress(status);
    examiner_.runner().tell_when_slow([&, status, tell = options_.progress](const Instance& input) {
      tell(status + (group.visibility == Visibility::everything
                         ? ": still running on " + instance_on_a_line(spec.instance, input)
                         : ": still running"));
    });
  }

  Verdict run_group(std::size_t index) {
    const GroupSpec& group = groups_[index];
    show_progress_of(group);
    examiner_.runner().find_leaks(group.finds_leaks);
    GroupOutcome outcome = runner_for(group).run(examiner_, group, problem_.cases(index));
    if (outcome.failure && outcome.failure->verdict == Verdict::banned) {
      findings_.broken_ban = ban_broken_in(outcome.failure->run.crash, examiner_.sources());
      return Verdict::banned;
    }
    findings_.passed_any |= outcome.passed_any;
    findings_.thinned_cases |= outcome.is_thinned;
    if (spoiled_.empty() && !outcome.spoiled.empty()) {
      spoiled_ = std::move(outcome.spoiled);
      spoiled_group_ = &group;
    }

    GroupResult& entry = *std::ranges::find(result_.groups, group.name, &GroupResult::name);
    entry.verdict =
        outcome.failure ? outcome.failure->verdict : outcome.verdict.value_or(Verdict::pass);
    entry.score = entry.verdict == Verdict::pass
                      ? group.points
                      : rounded_score(group.points * outcome.share_despite_failure);
    entry.cases = outcome.cases;
    entry.reason = outcome.reason;
    entry.growth = std::move(outcome.growth);
    if (!outcome.failure) return entry.verdict;
    examiner_.require_printable_answer(*outcome.failure);
    if (!findings_.first_failure) findings_.first_failure = outcome.failure;
    result_.lacks_library |= !outcome.failure->run.crash.missing_module().empty();
    if (outcome.failure->is_cut_short && group.visibility == Visibility::everything)
      findings_.cut_short.push_back(group.name);
    if (options_.explains) explain(*outcome.failure, index, entry);
    return entry.verdict;
  }

  void explain(const Failure& failure, std::size_t index, GroupResult& entry) {
    const bool met_limit =
        failure.verdict != Verdict::wrong_answer && failure.verdict != Verdict::crash;
    const Cause& first = causes_.explain(failure);
    add_diagnosis_of(first, entry);
    if (!first.depends_on_input) {
      entry.reason = first.example.reason;
      return;
    }
    entry.counterexample = first.example;
    if (met_limit || groups_[index].growth) return;
    for (const Cause* other :
         causes_.find_more(problem_.cases(index), groups_[index].cpu_seconds)) {
      entry.other_failures.push_back({other->verdict, other->example});
      add_diagnosis_of(*other, entry);
    }
  }

  void add_diagnosis_of(const Cause& cause, const GroupResult& entry) {
    if (!cause.diagnosis ||
        std::ranges::count(result_.diagnoses, cause.diagnosis->message, &Diagnosis::message) > 0)
      return;
    result_.diagnoses.push_back({cause.diagnosis->id, cause.diagnosis->message, entry.name,
                                 cause.depends_on_input ? cause.example.input : ""});
  }

  void name_what_spoiled_a_case() {
    if (std::ranges::count(result_.diagnoses, kUninitialised, &Diagnosis::id) > 0) return;
    Diagnosis diagnosis =
        diagnose_spoiled_case(examiner_, spoiled_, spoiled_group_->cpu_seconds, lost_marks_);
    diagnosis.group = spoiled_group_->name;
    result_.diagnoses.push_back(std::move(diagnosis));
  }

  Examiner& examiner_;
  const Problem& problem_;
  const std::vector<GroupSpec>& groups_;
  const GradeOptions& options_;
  ProblemResult& result_;
  Causes causes_;
  GroupFindings findings_;
  bool lost_marks_ = false;
  Cases spoiled_;
  const GroupSpec* spoiled_group_ = nullptr;
};

}  // namespace

GroupFindings run_groups(Examiner& examiner, const GradeOptions& options, ProblemResult& result) {
  return Grading(examiner, options, result).run_all();
}

}  // namespace algograde

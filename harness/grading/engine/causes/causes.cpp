#include "harness/grading/engine/causes/causes.hpp"

#include <algorithm>
#include <utility>

#include "harness/grading/engine/causes/diagnoses.hpp"
#include "harness/grading/engine/counterexample.hpp"

namespace algograde {
namespace {

bool has_least_size(const InstanceShape& shape, const Failure& failure) {
  return shape.size_of(failure.failed.instance) == shape.sizes().min;
}

/// Tries the diagnoses in turn. One that needs much evidence comes before one that needs little.
Finding investigate(Examiner& examiner, Probes& probes, const Failure& failure,
                    const KnownFaults& known, bool may_rebuild) {
  if (auto found = missing_module(examiner, failure)) return *found;
  if (failure.verdict != Verdict::wrong_answer && failure.verdict != Verdict::crash) return {};
  if (auto found = rounded_output(examiner, probes, failure)) return *found;
  std::optional<Finding> found = fault_at_least_size(examiner, failure);
  if (!found) found = wrong_method(examiner, probes, failure);
  if (!found) found = fault_of_large_numbers(examiner, probes, failure, known);
  if (found && found->diagnosis) return *found;
  Finding finding = found ? *found : Finding{.remark = unread_input(examiner, probes, failure)};
  if (finding.remark.empty()) finding.remark = other_convention(examiner, probes, failure);
  if (may_rebuild && (found || finding.remark.empty()))
    finding.diagnosis = uninitialised_memory(examiner, failure);
  return finding;
}

}  // namespace

Causes::Known* Causes::explaining(const Failure& failure) {
  for (Known& known : known_) {
    if (known.cause.verdict != failure.verdict) continue;
    if (std::ranges::any_of(known.explains, [&](const FailureTest& test) { return test(failure); }))
      return &known;
  }
  return nullptr;
}

Failure Causes::shrunk(const Failure& failure) {
  const InstanceShape& shape = examiner_.problem().spec().instance;
  const auto is_new = [&](const Failure& other) { return explaining(other) == nullptr; };
  Failure smallest = shrink_failure(examiner_, failure, is_new);
  const bool met_other_fault = !has_least_size(shape, failure) && has_least_size(shape, smallest) &&
                               fault_at_least_size(examiner_, smallest);
  if (!met_other_fault) return smallest;
  return shrink_failure(examiner_, failure, [&](const Failure& other) {
    return !has_least_size(shape, other) && is_new(other);
  });
}

Causes::Known* Causes::same_as(const Known& other) {
  const auto found = std::ranges::find_if(known_, [&](const Known& known) {
    const Cause& old = known.cause;
    const Cause& fresh = other.cause;
    if (old.verdict != fresh.verdict) return false;
    if (fresh.diagnosis)
      return old.diagnosis && old.diagnosis->id == fresh.diagnosis->id &&
             old.diagnosis->subject == fresh.diagnosis->subject;
    if (known.instance == other.instance) return true;
    if (known.is_narrow || other.is_narrow) return false;
    const auto& [here, there] = std::tie(old.example.place, fresh.example.place);
    return here && there ? here->quote == there->quote : known.symptom == other.symptom;
  });
  return found != known_.end() ? &*found : nullptr;
}

Causes::Known& Causes::learn(const Failure& smallest) {
  const KnownFaults faults{[&](const Failure& other) { return explaining(other) != nullptr; },
                           std::ranges::any_of(known_, [&](const Known& known) {
                             return !known.is_narrow && known.symptom == smallest.symptom;
                           })};
  Finding finding = investigate(examiner_, probes_, smallest, faults, may_rebuild_);
  Known fresh{{smallest.verdict, describe_failure(examiner_, smallest, may_rebuild_),
               finding.diagnosis, finding.depends_on_input},
              smallest.symptom,
              smallest.failed.instance,
              finding.explains != nullptr};
  Counterexample& example = fresh.cause.example;
  if (!finding.remark.empty())
    example.reason += (example.reason.ends_with('.') ? " " : ". ") + finding.remark;
  if (!finding.depends_on_input) example.reason = finding.remark;

  const FailureTest has_symptom = [symptom = smallest.symptom](const Failure& other) {
    return other.symptom == symptom;
  };
  const bool is_wrong = smallest.verdict == Verdict::wrong_answer;
  if (Known* old = same_as(fresh)) {
    old->explains.push_back(finding.explains ? finding.explains : has_symptom);
    return *old;
  }
  if (finding.explains) {
    fresh.explains = {finding.explains};
  } else if (is_wrong && (finding.diagnosis || probes_.are_often_wrong(smallest))) {
    // Behind a fault that shows everywhere, no other wrong answer can be told apart.
    is_mostly_wrong_ = true;
    fresh.explains = {[](const Failure& other) { return !other.symptom.is_rounded; }};
  } else if (is_wrong && !passes_32_bits(examiner_.problem(), smallest)) {
    fresh.explains = {[&problem = examiner_.problem(), has_symptom](const Failure& other) {
      return has_symptom(other) && !passes_32_bits(problem, other);
    }};
  } else {
    fresh.explains = {has_symptom};
  }
  return known_.emplace_back(std::move(fresh));
}

const Cause& Causes::explain(const Failure& failure) {
  if (const Known* known = explaining(failure)) return known->cause;
  if (shrinks_left_ > 0) {
    --shrinks_left_;
    return learn(shrunk(failure)).cause;
  }
  const auto alike = std::ranges::find(known_, failure.verdict,
                                       [](const Known& known) { return known.cause.verdict; });
  return alike != known_.end() ? alike->cause : learn(shrunk(failure)).cause;
}

std::vector<const Cause*> Causes::find_more(const Cases& cases, double cpu_seconds) {
  constexpr std::size_t kCasesOfGroup = 200;
  constexpr std::size_t kMostCells = 2000;
  constexpr std::size_t kCostOfCrash = 20;
  std::vector<const Cause*> found;
  if (is_mostly_wrong_ && !probes_.are_rounded()) return found;
  const std::size_t cost_of_case = 1 + 4 * examiner_.problem().spec().runs.size();
  const std::size_t stride = 1 + cases.size() / kCasesOfGroup;
  examiner_.runner().use_fresh_process();
  const InstanceShape& shape = examiner_.problem().spec().instance;
  bool fails_at_least_size = false;
  for (std::size_t at = 0; at < cases.size() && cases_left_ > 0 && shrinks_left_ > 0;
       at += stride) {
    const Case& one = cases[at];
    // A known fault at the least size would use up the budget.
    const bool is_least = shape.size_of(one.instance) == shape.sizes().min;
    if (one.instance.cells() > kMostCells || (is_least && fails_at_least_size)) continue;
    const double trial = examiner_.patience().trial_limit(cpu_seconds);
    Run run = examiner_.runner().run(one.instance, trial);
    if (run.ending > Ending::crashed || run.crash.overflowed_stack()) break;
    cases_left_ -=
        std::min(cases_left_, run.ending == Ending::crashed ? kCostOfCrash : cost_of_case);
    std::optional<Failure> failure = examiner_.judge(one, run, cpu_seconds);
    fails_at_least_size |= is_least && run.ending == Ending::crashed;
    if (!failure || failure->verdict > Verdict::crash || explaining(*failure) != nullptr) continue;
    cases_left_ -= std::min(cases_left_, kCostOfCrash);
    failure = examiner_.try_alone(one, cpu_seconds);
    if (!failure || failure->verdict > Verdict::crash) continue;
    const std::size_t before = known_.size();
    const Cause& cause = explain(*failure);
    if (known_.size() > before && cause.depends_on_input) found.push_back(&cause);
  }
  return found;
}

}  // namespace algograde

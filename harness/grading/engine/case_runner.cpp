#include <algorithm>
#include <map>
#include <span>
#include <utility>

#include "harness/grading/engine/group_runner.hpp"
#include "harness/grading/engine/shrinking.hpp"

namespace algograde {
namespace {

/// Decides when a group has cost so much that only a sample of its other cases is run.
class Thinning {
 public:
  Thinning(const Runner& runner, const Cases& cases, double cpu_seconds)
      : stride_(1 + cases.size() / kCasesWhenThinned),
        seconds_left_(kLimitsInGroup *
                      runner.limits_for(cases[0].instance, cpu_seconds).cpu_seconds) {}

  /// How far on the case after this run is.
  std::size_t step_after(const Run& run) {
    seconds_left_ -= run.cpu_seconds + run.idle_seconds;
    return seconds_left_ < 0 ? stride_ : 1;
  }

 private:
  /// All cases together may take this many times the limit for one.
  static constexpr double kLimitsInGroup = 40;
  static constexpr std::size_t kCasesWhenThinned = 30;

  std::size_t stride_;
  double seconds_left_;
};

/// Runs cases until one fails. Small ones get a short trial first, so that a full limit is spent
/// only on the one case that is worth showing.
class CaseSeries {
 public:
  CaseSeries(Examiner& examiner, const Cases& cases, double cpu_seconds)
      : examiner_(examiner),
        cases_(cases),
        instances_(instances_of(cases)),
        largest_extent_(examiner.largest_extent(cases)),
        limit_(cpu_seconds),
        thinning_(examiner.runner(), cases, cpu_seconds) {}

  GroupOutcome run() {
    const auto hopeless = std::ranges::find_if(cases_, [&](const Case& one) {
      return examiner_.patience().is_hopeless(examiner_.extent_of(one), limit_);
    });
    if (hopeless != cases_.end()) times_out(*hopeless);
    examiner_.runner().use_fresh_process();
    while (next_ < cases_.size() && !outcome_.failure) {
      if (Runner::is_large(instances_[next_])) {
        run_alone();
      } else if (const double trial = examiner_.patience().trial_limit(limit_);
                 !run_trials(trial)) {
        settle_slow_case(trial);
      }
    }
    return std::move(outcome_);
  }

 private:
  /// Returns whether the next case may follow in the same batch.
  bool count(Run& run, double allowed) {
    const std::size_t step = thinning_.step_after(run);
    outcome_.failure = examiner_.decide(cases_[next_], run, allowed, limit_);
    outcome_.passed_any |= !outcome_.failure;
    outcome_.is_thinned |= step > 1;
    ++outcome_.cases;
    next_ += step;
    return !outcome_.failure && step == 1;
  }

  /// Returns the seconds that it needed.
  double run_alone() {
    const double allowed = examiner_.deciding_limit(cases_[next_], largest_extent_, limit_);
    Run run = examiner_.runner().run_alone(instances_[next_], allowed);
    const double needed = examiner_.runner().seconds_needed(run);
    count(run, allowed);
    return needed;
  }

  /// Returns false if the next case did not end within the trial.
  bool run_trials(double trial) {
    const auto first = instances_.begin() + static_cast<std::ptrdiff_t>(next_);
    bool is_in_time = true;
    std::size_t last = next_;
    examiner_.runner().run_each(
        std::span(first, std::find_if(first, instances_.end(), Runner::is_large)), trial,
        [&](std::size_t /*index*/, Run& run) {
          // Running out of time after many prints counts as too much output.
          is_in_time =
              trial == limit_ || !(run.ran_too_long() || run.ending == Ending::too_much_output);
          last = next_;
          return is_in_time && count(run, limit_);
        });
    if (outcome_.failure) {
      outcome_.failure = examiner_.confirm(std::move(*outcome_.failure), outcome_.cases == 1);
      if (!outcome_.failure && examiner_.keeps_state())
        outcome_.spoiled.assign(cases_.begin(),
                                cases_.begin() + static_cast<std::ptrdiff_t>(last + 1));
    }
    return is_in_time;
  }

  void settle_slow_case(double trial) {
    constexpr std::size_t kManyCases = 20;
    if (!examiner_.patience().has_waited() && !std::exchange(has_looked_around_, true)) {
      const auto hang = simpler_hang(examiner_, cases_[next_], limit_);
      if (hang && times_out(*hang)) return;
      // Slow code would take longer and longer on each case up to the one that it fails.
      if (cases_.size() - next_ >= kManyCases && times_out(cases_.back())) return;
    }
    // If it is quick alone, what earlier cases had left made it slow.
    if (3 * run_alone() < trial && !outcome_.failure) examiner_.runner().isolate();
  }

  /// For a case out of its turn. Any other failure is left for its turn.
  bool times_out(const Case& one) {
    const double allowed = examiner_.deciding_limit(one, largest_extent_, limit_);
    Run run = examiner_.runner().run_alone(one.instance, allowed);
    auto failure = examiner_.decide(one, run, allowed, limit_);
    outcome_.passed_any |= !failure;
    if (!failure || failure->verdict != Verdict::timeout) return false;
    outcome_.failure = std::move(failure);
    ++outcome_.cases;
    return true;
  }

  Examiner& examiner_;
  const Cases& cases_;
  Items instances_;
  double largest_extent_;
  double limit_;
  Thinning thinning_;
  GroupOutcome outcome_;
  std::size_t next_ = 0;
  bool has_looked_around_ = false;
};

/// The parts of a group that earn points by themselves, each with its weight. A recipe is one part,
/// so that passing most of its random cases by luck earns nothing. Its fixed cases share its
/// weight.
std::vector<std::pair<Cases, double>> parts_of(const GroupSpec& group, const Cases& cases) {
  std::vector<std::pair<Cases, double>> parts;
  for (const Recipe& recipe : group.recipes) {
    Cases own;
    std::ranges::copy_if(cases, std::back_inserter(own),
                         [&](const Case& one) { return one.recipe == recipe.name; });
    if (recipe.kind == Recipe::Kind::fixed) {
      for (const Case& one : own)
        parts.emplace_back(Cases{one}, 1 / static_cast<double>(own.size()));
    } else if (!own.empty()) {
      parts.emplace_back(std::move(own), 1);
    }
  }
  return parts;
}

GroupOutcome run_in_parts(Examiner& examiner, const GroupSpec& group, const Cases& cases) {
  GroupOutcome all;
  double earned = 0;
  double whole = 0;
  for (const auto& [part, weight] : parts_of(group, cases)) {
    GroupOutcome own = CaseSeries(examiner, part, group.cpu_seconds).run();
    if (own.failure && own.failure->verdict == Verdict::banned) return own;
    whole += weight;
    earned += own.failure ? 0 : weight;
    all.cases += own.cases;
    all.passed_any |= own.passed_any;
    all.is_thinned |= own.is_thinned;
    if (!all.failure) all.failure = std::move(own.failure);
    if (all.spoiled.empty()) all.spoiled = std::move(own.spoiled);
  }
  all.share_despite_failure = earned / whole;
  return all;
}

class CaseRunner : public GroupRunner {
 public:
  GroupOutcome run(Examiner& examiner, const GroupSpec& group, const Cases& cases) const override {
    return group.gives_part_marks ? run_in_parts(examiner, group, cases)
                                  : CaseSeries(examiner, cases, group.cpu_seconds).run();
  }
};

}  // namespace

const GroupRunner& case_runner() {
  static const CaseRunner runner;
  return runner;
}

}  // namespace algograde

#include "harness/grading/engine/growth.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "harness/base/support/text.hpp"
#include "harness/cases/sizes.hpp"
#include "harness/grading/engine/group_runner.hpp"
#include "harness/problem/model/violation.hpp"

namespace algograde {
namespace {

/// A further log n adds about 0.1 to the exponent at these sizes, and 0.2 at n = 256. Caches and
/// garbage collection add more to times.
struct Rule {
  double margin;
  double least_work;   ///< below this, nothing is too slow
  double enough_work;  ///< past this, larger sizes tell nothing new
};
constexpr Rule kForSteps{0.4, 1e6, 5e7};
constexpr Rule kForSeconds{0.65, 0.4, 1};

/// A timed series that grows by this much more than allowed, and takes this long, goes on to larger
/// sizes.
constexpr double kDoubtfulMargin = 0.4;
constexpr double kDoubtfulSeconds = 0.025;

/// Takes off the steps at the smallest size: a large fixed cost would hide the growth of the rest.
Growth::Series without_fixed_cost(Growth::Series series) {
  const double fixed = series.work.size() >= 6 ? series.work[0] : 0;
  for (double& work : series.work) work = std::max(work - fixed, 1.0);
  return series;
}

double exponent_between(const Growth::Series& series, std::size_t from, std::size_t to) {
  return std::log(series.work[to] / series.work[from]) /
         std::log(static_cast<double>(series.sizes[to]) / static_cast<double>(series.sizes[from]));
}

/// Each call to an object has the driver's own cost, so single doublings of a slow class are only
/// just steep, and noise can hide one. Over four of them it cannot.
std::optional<double> excess_over_long_span(const Growth::Series& series, double allowed) {
  constexpr double kMargin = 0.5;
  if (series.work.size() < 5) return std::nullopt;
  const std::size_t last = series.work.size() - 1;
  if (series.work[last] < kForSeconds.least_work || series.work[last - 4] <= 0) return std::nullopt;
  const double exponent = exponent_between(series, last - 4, last);
  const bool is_still_steep = exponent_between(series, last - 2, last) > allowed + kDoubtfulMargin;
  return exponent > allowed + kMargin && is_still_steep ? std::optional(exponent) : std::nullopt;
}

std::string power_in_words(const std::string& variable, double exponent, double allowed) {
  const double whole = std::round(exponent);
  if (exponent > 4.6) return "an exponential, or a high power of " + variable;
  if (whole <= allowed || whole < 2 || std::abs(exponent - whole) > 0.35) {
    return fmt::format("{}^{:.1f}", variable, exponent);
  }
  return variable + (whole == 2 ? "²" : whole == 3 ? "³" : "⁴");
}

/// The case with its one instance `copies` times, if the limits allow that.
std::optional<Case> repeated(const InstanceShape& shape, const Case& one, std::size_t copies) {
  Case more{.instance = shape.joined(Items(copies, shape.split(one.instance)[0])),
            .recipe = one.recipe};
  if (violation_in(shape, more.instance)) return std::nullopt;
  if (one.best)
    more.best = Worth(std::vector<Worth>(copies, std::get<std::vector<Worth>>(*one.best)[0]));
  return more;
}

/// Where an input may hold several instances, timing many keeps the start of a program from hiding
/// its growth. How many the limits allow of the largest case, or 1.
std::size_t copies_to_time(const InstanceShape& shape, const Cases& cases) {
  constexpr std::int64_t kMostCopies = 10;
  if (!shape.repeats() || cases.empty()) return 1;
  const Case& largest =
      *std::ranges::max_element(cases, {}, [](const Case& one) { return one.instance.cells(); });
  std::int64_t copies = std::min(kMostCopies, shape.type.parts[0].type.values.range.max);
  while (copies > 1 && !repeated(shape, largest, copies)) copies /= 2;
  return copies;
}

class GrowthTrial {
 public:
  GrowthTrial(Examiner& examiner, const GroupSpec& group)
      : examiner_(examiner),
        group_(group),
        shape_(examiner.problem().spec().instance),
        growth_{group.growth->in_words(), group.growth->exponent,
                replace_all(shape_.slots[shape_.size_slot()].name, ".length", ""),
                !examiner.runner().executable().counts_steps} {}

  GroupOutcome run(const Cases& cases) {
    if (growth_.is_timed) copies_ = copies_to_time(shape_, cases);
    for (const Recipe& recipe : group_.recipes) {
      run_series(recipe, cases);
      const Growth::Series& series = growth_.series.back();
      const auto exponent = excess();
      const Verdict verdict = outcome_.failure ? outcome_.failure->verdict : Verdict::timeout;
      if (exponent && (verdict == Verdict::timeout || verdict == Verdict::memory_limit)) {
        outcome_.failure.reset();
        outcome_.verdict = Verdict::too_slow;
        outcome_.reason = fmt::format(
            "Your {} like {}; full marks need {}. This shows on the input shape \"{}\".",
            growth_.is_timed ? "running time grows" : "steps grow",
            group_.growth->is_per_call
                ? power_in_words("n", *exponent, growth_.bound_exponent) + " for n calls"
                : power_in_words(growth_.variable, *exponent, growth_.bound_exponent),
            printable(growth_.bound), printable(series.shape));
      }
      if (outcome_.failure || outcome_.verdict) break;
    }
    outcome_.growth = growth_;
    return outcome_;
  }

 private:
  std::optional<double> excess() const {
    const Growth::Series& series = growth_.series.back();
    const auto exponent = excessive_exponent(series, growth_.bound_exponent, growth_.is_timed);
    const bool times_calls = growth_.is_timed && group_.growth->is_per_call;
    return exponent || !times_calls ? exponent
                                    : excess_over_long_span(series, growth_.bound_exponent);
  }

  std::optional<double> measure(const Case& one) {
    Run run = examiner_.runner().run_alone(one.instance, group_.cpu_seconds);
    const double work = growth_.is_timed ? run.cpu_seconds : static_cast<double>(run.steps);
    outcome_.failure = examiner_.judge(one, run, group_.cpu_seconds);
    return outcome_.failure ? std::nullopt : std::optional(work);
  }

  /// Returns whether a larger size is worth trying.
  bool add_point(const Case& one, bool is_planned) {
    Case timed = copies_ > 1 ? repeated(shape_, one, copies_).value_or(one) : one;
    const auto work = measure(timed);
    if (!work) return false;
    Growth::Series& series = growth_.series.back();
    // A generator need not meet the size that it was asked for.
    if (!series.sizes.empty() && shape_.size_of(one.instance) <= series.sizes.back())
      return is_planned;
    series.sizes.push_back(shape_.size_of(one.instance));
    series.work.push_back(*work);
    measured_.push_back(std::move(timed));
    const double net = *work - series.work[0];
    if (growth_.is_timed) return net < kForSeconds.enough_work || !excess();
    return net < kForSteps.enough_work || series.work.size() < 3;
  }

  bool looks_steep() const {
    const Growth::Series& series = growth_.series.back();
    const std::size_t last = series.work.size() - 1;
    return series.work.size() >= 2 && series.work[last] > kDoubtfulSeconds &&
           exponent_between(series, last - 1, last) > growth_.bound_exponent + kDoubtfulMargin;
  }

  void run_series(const Recipe& recipe, const Cases& cases) {
    growth_.series.push_back({recipe.name});
    measured_.clear();
    bool goes_on = true;
    for (const Case& one : cases) {
      if (one.recipe != recipe.name) continue;
      ++outcome_.cases;
      goes_on = add_point(one, true);
      if (!goes_on) break;
    }
    if (!growth_.is_timed) return;

    // Time is a blunter measure: a doubtful series goes on to larger sizes, and a bad one is run
    // again.
    const std::int64_t largest = shape_.sizes().max;
    // The driver's own work for each call hides a slow method until the object is large.
    const bool is_doubtful = group_.growth->is_per_call;
    while (goes_on && (is_doubtful || looks_steep()) &&
           growth_.series.back().sizes.back() * 3 <= largest * 2) {
      const std::int64_t size = 2 * growth_.series.back().sizes.back();
      const Cases drawn = examiner_.problem().cases_of(with_size(recipe, shape_, size));
      goes_on = !drawn.empty() && add_point(drawn[0], false);
    }
    std::vector<double>& work = growth_.series.back().work;
    for (int round = 0; round < 2 && !outcome_.failure && excess(); ++round) {
      for (std::size_t i = work.size() - 3; i < work.size() && !outcome_.failure; ++i) {
        work[i] = std::min(work[i], measure(measured_[i]).value_or(work[i]));
      }
    }
  }

  Examiner& examiner_;
  const GroupSpec& group_;
  const InstanceShape& shape_;
  Growth growth_;
  std::size_t copies_ = 1;
  GroupOutcome outcome_;
  Cases measured_;
};

class GrowthRunner : public GroupRunner {
 public:
  GroupOutcome run(Examiner& examiner, const GroupSpec& group, const Cases& cases) const override {
    return GrowthTrial(examiner, group).run(cases);
  }
};

}  // namespace

std::optional<double> excessive_exponent(const Growth::Series& measured, double allowed,
                                         bool is_timed) {
  // Times are too noisy to subtract.
  const Growth::Series series = is_timed ? measured : without_fixed_cost(measured);
  const Rule& rule = is_timed ? kForSeconds : kForSteps;
  if (series.work.size() < 3) return std::nullopt;
  const std::size_t last = series.work.size() - 1;
  if (series.work[last] < rule.least_work || series.work[last - 2] <= 0) return std::nullopt;
  // One steep step alone is a table that doubled, or a switch to another method.
  const double gentler = std::min(exponent_between(series, last - 2, last - 1),
                                  exponent_between(series, last - 1, last));
  const double exponent = exponent_between(series, last - 2, last);
  if (exponent <= allowed + rule.margin || gentler <= allowed + rule.margin / 2)
    return std::nullopt;
  // Outgrowing the processor's caches is steep too, but only for a while.
  if (is_timed && last >= 4 &&
      exponent_between(series, last - 4, last) <= allowed + kDoubtfulMargin)
    return std::nullopt;
  return exponent;
}

const GroupRunner& growth_runner() {
  static const GrowthRunner runner;
  return runner;
}

}  // namespace algograde

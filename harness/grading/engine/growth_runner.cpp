#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "harness/base/support/text.hpp"
#include "harness/cases/sizes.hpp"
#include "harness/grading/engine/group_runner.hpp"
#include "harness/grading/engine/growth.hpp"
#include "harness/problem/model/violation.hpp"

namespace algograde {
namespace {

constexpr int kReruns = 2;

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
    if (growth_.is_timed && !examiner_.problem().spec().answer.is_verbatim)
      copies_ = copies_to_time(shape_, cases);
    largest_extent_ = examiner_.largest_extent(cases) * static_cast<double>(copies_);
    examiner_.runner().count_moves(true);
    bool has_passed_shape = false;
    for (const Recipe& recipe : group_.recipes) {
      if (std::ranges::count(cases, recipe.name, &Case::recipe) == 0) continue;
      run_series(recipe, cases);
      const auto exponent = excess();
      const bool is_by_moves = excess_of_moves().has_value();
      if (is_by_moves) {
        growth_.series = {moves_};
        growth_.is_timed = false;
      }
      const Growth::Series& series = growth_.series.back();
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
        if (is_by_moves)
          outcome_.reason +=
              " The steps counted here move or copy the entries of a list or a text. pop(0), "
              "insert, remove, del and slices all do that.";
        if (!has_passed_shape) leave_forecast();
      }
      if (outcome_.failure || outcome_.verdict) break;
      has_passed_shape = true;
    }
    examiner_.runner().count_moves(false);
    outcome_.growth = growth_;
    return outcome_;
  }

 private:
  std::optional<double> excess_of_moves() const {
    return excessive_exponent(moves_, growth_.bound_exponent, Work::moves);
  }

  /// Tells the later groups how the time goes on.
  void leave_forecast() {
    if (needed_.size() < 3) return;
    const std::size_t last = needed_.size() - 1;
    const double extent = examiner_.extent_of(measured_[last]);
    const double exponent = std::log(needed_[last] / needed_[last - 2]) /
                            std::log(extent / examiner_.extent_of(measured_[last - 2]));
    const auto copies = static_cast<double>(copies_);
    if (std::isfinite(exponent))
      examiner_.patience().note_growth({extent / copies, needed_[last] / copies, exponent});
  }

  std::optional<double> excess() const {
    if (const auto exponent = excess_of_moves()) return exponent;
    const Work work = !growth_.is_timed            ? Work::steps
                      : group_.growth->is_per_call ? Work::seconds_of_calls
                                                   : Work::seconds;
    return excessive_exponent(growth_.series.back(), growth_.bound_exponent, work);
  }

  std::optional<double> measure(const Case& one) {
    const double allowed = examiner_.deciding_limit(one, largest_extent_, group_.cpu_seconds);
    Run run = examiner_.runner().run_alone(one.instance, allowed);
    last_moves_ = static_cast<double>(run.moves);
    last_needed_ = examiner_.runner().seconds_needed(run);
    const double work = growth_.is_timed ? run.cpu_seconds : static_cast<double>(run.steps);
    outcome_.failure = examiner_.decide(one, run, allowed, group_.cpu_seconds);
    outcome_.passed_any |= !outcome_.failure;
    return outcome_.failure ? std::nullopt : std::optional(work);
  }

  /// Returns whether the series has a new size.
  bool add_point(const Case& one) {
    Case timed = as_measured(one);
    const auto work = measure(timed);
    Growth::Series& series = growth_.series.back();
    // A generator need not meet the size that it was asked for.
    if (!work || (!series.sizes.empty() && shape_.size_of(one.instance) <= series.sizes.back()))
      return false;
    series.sizes.push_back(shape_.size_of(one.instance));
    series.work.push_back(*work);
    moves_.sizes = series.sizes;
    moves_.work.push_back(last_moves_);
    needed_.push_back(last_needed_);
    measured_.push_back(std::move(timed));
    return true;
  }

  /// Time is a blunter measure, so a series that looks steep goes on past the planned sizes.
  bool add_larger_point(const Recipe& recipe) {
    const Growth::Series& series = growth_.series.back();
    // The driver's own work for each call hides a slow method until the object is large.
    const bool is_wanted =
        growth_.is_timed && !excess_of_moves() &&
        (group_.growth->is_per_call || looks_steep(series, growth_.bound_exponent));
    if (!is_wanted || series.sizes.back() * 3 > shape_.sizes().max * 2) return false;
    const Cases drawn =
        examiner_.problem().cases_of(with_size(recipe, shape_, 2 * series.sizes.back()));
    return !drawn.empty() && add_point(drawn[0]);
  }

  /// Whether larger sizes would tell nothing new.
  bool is_decided(const Recipe& recipe) {
    const std::vector<double>& work = growth_.series.back().work;
    if (outcome_.failure) return true;
    const double net = work.back() - work.front();
    if (!growth_.is_timed) return net >= kEnoughSteps && work.size() >= 3;
    if (net < kEnoughSeconds || !excess()) return false;
    look_again(recipe);
    return outcome_.failure || excess();
  }

  void run_series(const Recipe& recipe, const Cases& cases) {
    growth_.series.push_back({recipe.name});
    moves_ = {recipe.name};
    measured_.clear();
    needed_.clear();
    settled_sizes_ = 0;
    bool goes_on = true;
    for (const Case& one : cases) {
      if (one.recipe != recipe.name || !goes_on) continue;
      ++outcome_.cases;
      add_point(one);
      goes_on = !is_decided(recipe);
    }
    while (goes_on) goes_on = add_larger_point(recipe) && !is_decided(recipe);
    look_again(recipe);
  }

  void look_again(const Recipe& recipe) {
    if (std::exchange(settled_sizes_, measured_.size()) == measured_.size()) return;
    if (growth_.is_timed && !excess_of_moves()) settle_times();
    if (!group_.growth->is_per_call) rule_out_lucky_draws(recipe);
  }

  /// A busy machine only ever adds time, and at a smaller size that hides growth. So the sizes that
  /// decide are run again where either verdict is in doubt, and the least time counts.
  void settle_times() {
    constexpr std::size_t kSizesThatDecide = 5;
    Growth::Series& series = growth_.series.back();
    const std::size_t count = series.work.size();
    for (int round = 0; round < kReruns && is_in_doubt(series, growth_.bound_exponent); ++round) {
      for (std::size_t at = count - std::min(count, kSizesThatDecide); at < count; ++at)
        series.work[at] = least_work(measured_[at], series.work[at]);
    }
  }

  double least_work(const Case& one, double so_far) {
    return outcome_.failure ? so_far : std::min(so_far, measure(one).value_or(so_far));
  }

  /// A search can end at once on one draw and visit everything on the next, which looks like steep
  /// growth. So the sizes below the largest are drawn again, and the most work counts.
  void rule_out_lucky_draws(const Recipe& recipe) {
    constexpr std::size_t kMoreDraws = 5;
    Growth::Series& series = growth_.series.back();
    for (std::size_t below = 2; below > 0 && !outcome_.failure && excess(); --below) {
      const std::size_t at = series.work.size() - 1 - below;
      // The smaller size alone rules out luck, and this one would be a long wait.
      if (below == 1 && growth_.is_timed && series.work[at] > kLeastSeconds) break;
      Recipe again = with_size(recipe, shape_, series.sizes[at]);
      again.count = kMoreDraws;
      for (const Case& one : examiner_.problem().cases_of(again)) {
        if (outcome_.failure || !excess() || shape_.size_of(one.instance) != series.sizes[at])
          break;
        const Case drawn = as_measured(one);
        if (drawn.instance == measured_[at].instance) continue;
        double work = measure(drawn).value_or(0);
        moves_.work[at] = std::max(moves_.work[at], last_moves_);
        for (int round = 0; growth_.is_timed && round < kReruns && work > series.work[at]; ++round)
          work = least_work(drawn, work);
        if (work <= series.work[at]) continue;
        series.work[at] = work;
        measured_[at] = drawn;
      }
    }
  }

  Case as_measured(const Case& one) const {
    return copies_ > 1 ? repeated(shape_, one, copies_).value_or(one) : one;
  }

  Examiner& examiner_;
  const GroupSpec& group_;
  const InstanceShape& shape_;
  Growth growth_;
  std::size_t copies_ = 1;
  double largest_extent_ = 1;
  GroupOutcome outcome_;
  Cases measured_;
  /// For each of those, the list entries that it moved, and its share of the time.
  Growth::Series moves_;
  std::vector<double> needed_;
  double last_moves_ = 0;
  double last_needed_ = 0;
  std::size_t settled_sizes_ = 0;  ///< how long the series was when it was last looked at again
};

class GrowthRunner : public GroupRunner {
 public:
  GroupOutcome run(Examiner& examiner, const GroupSpec& group, const Cases& cases) const override {
    return GrowthTrial(examiner, group).run(cases);
  }
};

}  // namespace

const GroupRunner& growth_runner() {
  static const GrowthRunner runner;
  return runner;
}

}  // namespace algograde

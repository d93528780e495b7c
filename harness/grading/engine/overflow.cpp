#include "harness/grading/engine/overflow.hpp"

#include <fmt/core.h>

#include "harness/cases/draw_instance.hpp"
#include "harness/problem/model/instance_text.hpp"

namespace algograde {
namespace {

constexpr Int128 kLargestInt = INT32_MAX;

/// Random instances of the given size, with numbers from the upper half of their ranges.
Cases large_numbers(const Problem& problem, std::int64_t size, std::size_t count) {
  const InstanceShape& shape = problem.spec().instance;
  Random random(1);
  Cases cases;
  for (std::size_t made = 0; made < count; ++made) {
    Recipe recipe = plain_recipe(shape);
    for (std::size_t f = 0; f < shape.fields.size(); ++f) {
      Range& range = recipe.fields[f].range;
      // Half of them have all but the columns drawn at any magnitude, so that a capacity can bind.
      if (is_count(shape, f)) {
        range = range.clamp(Range{size, size});
      } else if (made % 2 == 0) {
        range.min += (range.max - range.min) / 2;
      } else if (shape.fields[f].kind == FieldKind::number) {
        recipe.fields[f].distribution = Distribution::log;
      }
    }
    if (auto instance = draw_instance(shape, recipe, random))
      cases.push_back(problem.case_for(std::move(*instance)));
  }
  return cases;
}

/// The failing instance with only its large columns drawn again. Its small numbers stay, since they
/// may be what lets the large ones add up, as a knapsack's weights and capacity do.
Cases large_numbers_like(const Problem& problem, const Instance& failing, std::size_t count) {
  const InstanceShape& shape = problem.spec().instance;
  Random random(1);
  Cases cases;
  for (std::size_t made = 0; made < count; ++made) {
    Instance instance = failing;
    for (std::size_t f = 0; f < shape.fields.size(); ++f) {
      const Range range = shape.fields[f].range;
      if (range.max < kLargestInt / 1000 || is_count(shape, f)) continue;
      for (std::int64_t& number : instance.fields[f])
        number = random.between(range.max - (range.max - range.min) / 2, range.max);
    }
    if (!shape.violation(instance)) cases.push_back(problem.case_for(std::move(instance)));
  }
  return cases;
}

/// The same instance with its numbers halved until 32 bits suffice, if that can be done.
std::optional<Case> scaled_down(const Problem& problem, Instance instance) {
  const InstanceShape& shape = problem.spec().instance;
  for (int halvings = 0; problem.oracle().magnitude(instance) >= kLargestInt / 2; ++halvings) {
    for (std::size_t f = 0; f < shape.fields.size(); ++f) {
      for (std::int64_t& number : instance.fields[f])
        number /= is_count(shape, f) || is_edge_end(shape, f) ? 1 : 2;
    }
    shape.clamp(instance);
    if (halvings > 62 || shape.violation(instance)) return std::nullopt;
  }
  return problem.case_for(std::move(instance));
}

}  // namespace

std::optional<Diagnosis> diagnose_overflow(Examiner& examiner, const Failure& failure) {
  const Problem& problem = examiner.problem();
  const InstanceShape& shape = problem.spec().instance;
  const Instance& instance = failure.failed.instance;
  const Int128 magnitude = problem.oracle().magnitude(instance);
  if (magnitude < kLargestInt) return std::nullopt;
  const auto fails = [&](const Case& one) {
    return examiner.try_alone(one, failure.cpu_seconds).has_value();
  };
  if (const auto smaller = scaled_down(problem, instance); smaller && fails(*smaller))
    return std::nullopt;

  // Lost precision also needs large numbers, but only rare ones. An overflow meets most of them.
  const std::int64_t rows = instance.scalar(shape.size_field());
  Cases large = large_numbers(problem, std::max<std::int64_t>(3 * rows, 12), rows < 100 ? 16 : 4);
  if (problem.spec().oracle.empty() && rows < 100) {
    std::ranges::move(large_numbers_like(problem, instance, 16), std::back_inserter(large));
  }
  std::size_t failures = 0;
  for (const Case& one : large) {
    if (!fails(one)) continue;
    const auto smaller = ++failures <= 4 ? scaled_down(problem, one.instance) : std::nullopt;
    if (smaller && fails(*smaller)) return std::nullopt;
  }
  if (failures == 0 || 8 * failures < large.size()) return std::nullopt;
  return Diagnosis{
      "int_overflow",
      fmt::format(
          "Your code is right until a sum or product passes 32 bits. On {} the numbers reach "
          "{}, and an int ends at {}. Look at the type of every total, product and table, "
          "and of a sum's starting value.",
          instance.cells() <= 12 ? instance_in_prose(shape, instance) : "the failing input",
          with_commas(magnitude), with_commas(kLargestInt))};
}

}  // namespace algograde

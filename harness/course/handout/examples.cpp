#include "harness/course/handout/examples.hpp"

#include "harness/base/support/error.hpp"

namespace algograde {
namespace {

constexpr std::size_t kExamples = 3;
constexpr std::size_t kCellsToRead = 60;
constexpr std::size_t kCellsOfLastResort = 5000;

Cases written_examples(const Problem& problem, std::size_t most_cells) {
  Recipe chosen{.name = "examples", .kind = Recipe::Kind::fixed};
  for (const GroupSpec& group : problem.spec().groups) {
    if (group.visibility != Visibility::everything) continue;
    for (const Recipe& recipe : group.recipes) {
      for (const FixedCase& one : recipe.fixed) {
        if (chosen.fixed.size() == kExamples || one.instance.cells() > most_cells ||
            (!one.answer && !problem.judge().can_solve()))
          continue;
        chosen.fixed.push_back(one);
        chosen.place = recipe.place;
      }
    }
  }
  return chosen.fixed.empty() ? Cases() : problem.cases_of(chosen);
}

Cases drawn_examples(const Problem& problem) {
  const InstanceShape& shape = problem.spec().instance;
  for (const std::int64_t width : {std::int64_t{12}, std::int64_t{1000}, std::int64_t{1} << 40}) {
    std::optional<Recipe> recipe =
        problem.small_cases(problem.spec().is_class() ? Range{6, 8} : Range{3, 5}, width);
    if (!recipe) break;
    recipe->name = "examples of the handout";
    recipe->count = shape.slots.empty() ? 1 : kExamples;
    if (shape.repeats()) recipe->slots.back().range = shape.slots.back().range.clamp(Range{2, 2});
    try {
      Cases cases = problem.cases_of(*recipe);
      if (cases.empty()) continue;
      std::erase_if(cases,
                    [](const Case& one) { return one.instance.cells() > kCellsOfLastResort; });
      return cases;
    } catch (const InputError&) {
      continue;  // The instance's relations need wider ranges.
    }
  }
  return {};
}

}  // namespace

Example solved(const Problem& problem, const Case& one) {
  return {one.instance, one.given_answer ? *one.given_answer : problem.judge().solve(one.instance)};
}

std::vector<Example> choose_examples(const Problem& problem) {
  if (!problem.spec().has_instance()) return {};
  Cases cases = written_examples(problem, kCellsToRead);
  if (cases.empty() && problem.judge().can_solve()) cases = drawn_examples(problem);
  if (cases.empty()) cases = written_examples(problem, kCellsOfLastResort);
  std::vector<Example> examples;
  for (const Case& one : cases) examples.push_back(solved(problem, one));
  return examples;
}

}  // namespace algograde

#include "harness/course/authoring/hole_search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>
#include <variant>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/grading/engine/group_runner.hpp"
#include "harness/grading/engine/shrinking.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/default_groups.hpp"
#include "harness/problem/spec/default_recipe.hpp"

namespace algograde {
namespace {

/// A mistake that needs one size or one value most often names it.
std::set<std::int64_t> numbers_in_source(const Sources& sources) {
  constexpr std::size_t kMostNumbers = 24;
  const std::string code =
      without_comments(sources.primary.content, language_of(sources.toolchain).comments());
  std::set<std::int64_t> numbers;
  for (std::size_t at = 0; at < code.size() && numbers.size() < kMostNumbers;) {
    const std::size_t end = code.find_first_not_of("0123456789e_'", at);
    const bool starts_number = is_digit(code[at]) && (at == 0 || !is_letter(code[at - 1]));
    const auto number =
        starts_number ? parse_spelled_integer(code.substr(at, end - at)) : std::nullopt;
    if (number && *number > 2 && *number < kLargestNumber) numbers.insert(*number);
    at = starts_number ? end : at + 1;
  }
  return numbers;
}

/// Each holds one quantity at and around one of the numbers.
std::vector<Recipe> recipes_around(const Spec& spec, const std::set<std::int64_t>& numbers) {
  constexpr Int128 kMostCellsOfRecipe = 400'000;
  std::vector<Recipe> recipes;
  for (const Slot& slot : spec.instance.slots) {
    for (const std::int64_t number : numbers) {
      for (const std::int64_t value : {number, -number}) {
        if (!slot.range.holds(value) || slot.decimals > 0 ||
            !(slot.is_count() || slot.is(Slot::Role::number)))
          continue;
        Recipe recipe = drawn_recipe(
            spec, {.name = fmt::format("{} near {}", slot.name, value), .width = 1000});
        recipe.slots[slot.slot] = {slot.range.clamp(Range{value - 1, value + 1})};
        recipe.is_optional = true;
        const Int128 cells = most_cells(spec.instance.type, spec.instance, recipe);
        recipe.count =
            static_cast<std::size_t>(std::clamp<Int128>(kMostCellsOfRecipe / (cells + 1), 3, 20));
        recipes.push_back(std::move(recipe));
      }
    }
  }
  return recipes;
}

std::optional<Hole> hole_among(Examiner& examiner, const Cases& cases) {
  const Spec& spec = examiner.problem().spec();
  if (cases.empty()) return std::nullopt;
  GroupOutcome outcome =
      case_runner().run(examiner, {.cpu_seconds = spec.limits.cpu_seconds}, cases);
  if (!outcome.failure) return std::nullopt;
  const Failure failure = shrink_failure(examiner, std::move(*outcome.failure));
  return Hole{format_instance(spec.instance, failure.failed.instance),
              failure.reason.empty() ? "It crashes." : failure.reason};
}

}  // namespace

HoleSearch::HoleSearch(const Spec& spec) {
  if (!spec.has_instance() || spec.instance.slots.empty()) return;
  Spec wide = spec;
  wide.groups = default_groups(spec, false);
  for (const char* seed : {"search 1", "search 2", "search 3"})
    problems_.push_back(std::make_unique<Problem>(wide, seed));
  if (!problems_[0]->judge().can_judge_any()) problems_.clear();
}

std::optional<Hole> HoleSearch::find(const Sources& sources) const {
  if (!is_possible()) return std::nullopt;
  const Spec& spec = problems_[0]->spec();
  const BuildResult built = build(request_for(spec, sources, Checks::grading));
  if (!std::holds_alternative<Executable>(built)) return std::nullopt;
  const auto search = [&](const Problem& problem, const auto& make_cases) -> std::optional<Hole> {
    try {
      Examiner examiner(problem, sources, std::get<Executable>(built));
      return hole_among(examiner, make_cases());
    } catch (const InputError&) {
      return std::nullopt;  // The spec's rules leave no room for such cases.
    } catch (const ProblemFault&) {
      return std::nullopt;  // The reference is not made for them.
    }
  };
  for (const auto& problem : problems_) {
    for (std::size_t group = 0; group < spec.groups.size(); ++group) {
      // Large cases take much memory, so they are drawn once.
      if (spec.groups[group].name == "large" && problem != problems_[0]) continue;
      if (auto hole = search(*problem, [&]() -> const Cases& { return problem->cases(group); }))
        return hole;
    }
  }
  // What a generator makes may have a property that drawn numbers lack.
  if (spec.generator && !spec.has_validity_rule()) return std::nullopt;
  for (const Recipe& recipe : recipes_around(spec, numbers_in_source(sources))) {
    if (auto hole = search(*problems_[0], [&] { return problems_[0]->cases_of(recipe); }))
      return hole;
  }
  return std::nullopt;
}

}  // namespace algograde

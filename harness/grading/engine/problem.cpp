#include "harness/grading/engine/problem.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <variant>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cases/sizes.hpp"
#include "harness/grading/engine/package/time_limit.hpp"
#include "harness/grading/engine/reference_tests.hpp"
#include "harness/grading/engine/test_runner.hpp"
#include "harness/grading/judges/course_domain.hpp"
#include "harness/grading/judges/package/validators.hpp"
#include "harness/problem/forms/instance_text.hpp"

namespace algograde {
namespace {

Cases smallest_first(Cases cases) {
  const auto size = [](const Case& one) { return one.instance.cells(); };
  if (!std::ranges::is_sorted(cases, {}, size)) std::ranges::stable_sort(cases, {}, size);
  return cases;
}

}  // namespace

Problem::Problem(Spec spec, std::string seed)
    : spec_(std::move(spec)),
      seed_(std::move(seed)),
      output_validator_(spec_.package ? std::make_shared<OutputValidator>(spec_) : nullptr),
      judge_(spec_.answer.is_verbatim ? make_package_judge(spec_, output_validator_)
                                      : make_judge(spec_)),
      domain_(domain_of(spec_)) {
  settle_time_limit(spec_);
  for (const GroupSpec& group : spec_.groups)
    groups_.emplace_back(
        std::async(std::launch::deferred, [this, &group] { return make_group(group); }));
  probes_ = std::async(std::launch::deferred, [this] { return make_probes(); });
  for (const Spec& one : spec_.functions)
    functions_.push_back(std::make_unique<Problem>(one, seed_ + " " + one.function.name));
  for (const GroupSpec& group : spec_.groups) {
    for (const SpecFile& file : group.suite.sources) {
      tests_[file.name] =
          std::async(std::launch::deferred, [this, &file]() -> std::optional<Words> {
            if (!spec_.reference) return std::nullopt;
            return tests_passed_by_reference(spec_, file.name, seed_of_tests(file.name));
          });
    }
  }
}

std::uint64_t Problem::seed_of_tests(const std::string& file) const {
  return Hash{seed_, spec_.id, file}.number();
}

std::size_t Problem::prepare(std::size_t group) const {
  const GroupSpec& wanted = spec_.groups[group];
  if (wanted.test_data != nullptr) {
    output_validator_->prepare();
    return wanted.test_data->cases().size();
  }
  std::size_t count = cases(group).size();
  for (const SpecFile& file : wanted.suite.sources) {
    count += std::ranges::count_if(
        tests_in(file.name).value_or(Words()),
        [&](const std::string& test) { return is_selected(test, wanted.suite.filter); });
  }
  if (count == 0 && wanted.has_tests() && spec_.reference) refuse_group_without_tests(wanted);
  for (std::size_t own = 0; !functions_.empty() && own < function(group).spec().groups.size();
       ++own)
    count += function(group).prepare(own);
  return count;
}

std::optional<std::string> Problem::adopt_given_answer(Case& one) const {
  const Assessment given = judge_->assess(one.instance, *one.given_answer);
  if (const auto* illegal = std::get_if<Illegal>(&given)) return illegal->reason;
  if (!one.best) one.best = std::get<Worth>(given);
  if (judge_->is_as_good(one.instance, std::get<Worth>(given), *one.best)) return std::nullopt;
  return "The reference gives " +
         excerpt(
             trim(replace_all(format_answer(spec_.answer, judge_->solve(one.instance)), "\n", " ")),
             200) +
         ".";
}

Cases Problem::judged_cases(const std::vector<Recipe>& recipes, const Hash& seed) const {
  Cases cases;
  std::map<std::size_t, const FixedCase*> answered;
  for (const Recipe& recipe : recipes) {
    std::vector<DrawnCase> drawn = source_of(recipe, domain_)->cases(seed);
    cases.reserve(cases.size() + drawn.size());
    for (std::size_t i = 0; i < drawn.size(); ++i) {
      if (recipe.kind == Recipe::Kind::fixed && recipe.fixed[i].answer)
        answered[cases.size()] = &recipe.fixed[i];
      cases.push_back(
          {.instance = drawn[i].value(), .recipe = recipe.name, .shrinks = std::move(drawn[i])});
    }
  }
  if (judge_->can_judge_any()) {
    std::vector<Worth> worths = judge_->best_worths(instances_of(cases));
    for (std::size_t i = 0; i < cases.size(); ++i) cases[i].best = std::move(worths[i]);
  }
  for (const auto& [index, fixed] : answered) {
    cases[index].given_answer = fixed->answer;
    if (const auto fault = adopt_given_answer(cases[index])) {
      throw ProblemFault(
          spec_.id,
          fmt::format(
              "the answer to {} disagrees with the reference or checker on: {}\nIt is {}. {}",
              printable(fixed->source), instance_on_a_line(spec_.instance, fixed->instance),
              excerpt(trim(replace_all(format_answer(spec_.answer, *fixed->answer), "\n", " ")),
                      200),
              *fault));
    }
  }
  return cases;
}

Cases Problem::make_group(const GroupSpec& group) const {
  if (!group.has_recipes() || !functions_.empty()) return {};
  // Each group draws from its own hash, so that a public case tells nothing of a hidden one.
  const Hash seed{seed_, spec_.id, group.name};
  std::vector<Recipe> sized;
  for (const Recipe& recipe : group.recipes) {
    for (const std::int64_t size :
         group.growth ? growth_sizes(spec_.instance, *group.growth) : Integers())
      sized.push_back(with_size(recipe, spec_.instance, size));
  }
  Cases cases =
      group.growth ? judged_cases(sized, seed) : smallest_first(judged_cases(group.recipes, seed));
  const auto refuse = [&](const std::string& cause) {
    throw InputError(group.place + ": " + cause);
  };
  // A growth group needs its largest sizes.
  const bool lacks_cases = std::ranges::none_of(cases, [&](const Case& one) {
    return !group.growth || spec_.generator ||
           spec_.instance.size_of(one.instance) >= group.growth->counted_up_to / 2;
  });
  if (lacks_cases && domain_.rule)
    refuse("the validity rule refuses what is drawn for the group `" + group.name +
           "`; give the spec a `generator`, or set the group to `none`");
  if (cases.empty())
    refuse("no case of the group `" + group.name +
           "` is within the spec's limits; give it others, or set it to `none`");
  if (!group.growth &&
      !std::ranges::all_of(cases, [](const Case& one) { return one.best.has_value(); }))
    refuse("without a `reference`, every case must come with its answer");
  return cases;
}

std::optional<Recipe> Problem::small_cases(Range counts, std::int64_t width) const {
  if (!domain_.is_fully_known && !domain_.generator) return std::nullopt;
  Recipe recipe = small_recipe(spec_.instance, counts, width);
  recipe.is_default = true;
  recipe.place = spec_.shape_node().place();
  if (domain_.generator) recipe.kind = Recipe::Kind::generated;
  recipe.generator_kinds = domain_.generator_kinds;
  return recipe;
}

Cases Problem::make_probes() const {
  constexpr std::size_t kProbesOfEachWidth = 70;
  std::vector<Recipe> recipes = spec_.probes;
  for (const std::int64_t width : {8, 60, 1000}) {
    std::optional<Recipe> recipe = spec_.probes.empty() ? small_cases({3, 7}, width) : std::nullopt;
    if (!recipe) break;
    recipe->name = fmt::format("probes up to {}", width);
    recipe->count = kProbesOfEachWidth;
    recipes.push_back(*recipe);
  }
  return smallest_first(judged_cases(recipes, Hash{"probes"}));
}

Cases Problem::cases_of(const Recipe& recipe) const {
  return judged_cases({recipe}, Hash{seed_, spec_.id});
}

Cases Problem::fixed_cases_of(const Recipe& recipe) const {
  return judged_cases({recipe}, Hash{"probes"});
}

Case Problem::case_for(Instance instance) const {
  Worth best = judge_->best_worth(instance);
  return {std::move(instance), std::move(best)};
}

Case Problem::case_for(Instance instance, const Answer& answer, const std::string& source) const {
  Case one = judge_->can_judge_any() ? case_for(std::move(instance)) : Case{std::move(instance)};
  one.given_answer = answer;
  if (const auto fault = adopt_given_answer(one))
    throw InputError(printable(source) + ": the expected answer is itself not right. " + *fault);
  return one;
}

Items instances_of(const Cases& cases) {
  Items instances;
  instances.reserve(cases.size());
  for (const Case& one : cases) instances.push_back(one.instance);
  return instances;
}

}  // namespace algograde

#include "harness/grading/engine/problem.hpp"

#include <fmt/core.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cases/generator.hpp"
#include "harness/problem/model/instance_text.hpp"

namespace algograde {
namespace {

void sort_by_size(Cases& cases) {
  std::ranges::stable_sort(cases, {}, [](const Case& one) { return one.instance.cells(); });
}

std::vector<Recipe> usual_probes(const InstanceShape& shape) {
  std::vector<Recipe> recipes;
  for (const std::int64_t width : {8, 60, 1000}) {
    Recipe& recipe = recipes.emplace_back(plain_recipe(shape));
    recipe.name = fmt::format("probes up to {}", width);
    recipe.count = 70;
    for (std::size_t f = 0; f < shape.fields.size(); ++f) {
      Range& range = recipe.fields[f].range;
      const std::int64_t least = range.clamp(-width / 2);
      // A single number is often a budget for several entries of a column.
      const std::int64_t most = least + (shape.fields[f].length ? width : 3 * width);
      if (is_edge_end(shape, f)) continue;
      range = range.clamp(is_count(shape, f) ? Range{3, 7} : Range{least, most});
    }
  }
  return recipes;
}

}  // namespace

Problem::Problem(Spec spec, std::string seed)
    : spec_(std::move(spec)), seed_(std::move(seed)), oracle_(make_oracle(spec_)) {
  for (const GroupSpec& group : spec_.groups) {
    groups_.emplace_back(
        std::async(std::launch::deferred, [this, &group] { return make_group(group); }));
  }
  probes_ = std::async(std::launch::deferred, [this] { return make_probes(); });
}

void Problem::add_cases(const Recipe& recipe, const Hash& seed, Cases& cases) const {
  std::size_t index = 0;
  for (Instance& instance : generate(spec_.instance, recipe, seed)) {
    Case& added = cases.emplace_back(Case{.instance = std::move(instance), .recipe = recipe.name});
    if (recipe.kind != Recipe::Kind::fixed) continue;
    const auto& [fixed, text, source] = recipe.fixed[index++];
    if (!text) continue;
    added.source = source;
    auto answer = parse_answer(spec_.answer, added.instance, *text, Prompts::reject);
    if (const auto* unreadable = std::get_if<Unreadable>(&answer)) {
      throw InputError(
          fmt::format("{}: answer {} of `{}` cannot be read. {}", recipe.place, index, recipe.name,
                      replace_all(unreadable->reason, "Your program printed", "It has")));
    }
    added.given_answer = std::get<Answer>(std::move(answer));
  }
}

void Problem::find_best(Cases& cases) const {
  std::vector<Worth> worths;
  if (oracle_->can_solve()) worths = oracle_->best_worths(instances_of(cases));
  for (std::size_t i = 0; i < cases.size(); ++i) {
    Case& one = cases[i];
    if (!worths.empty()) one.best = std::move(worths[i]);
    if (!one.given_answer) continue;
    const auto given = oracle_->assess(one.instance, *one.given_answer);
    const auto* illegal = std::get_if<Illegal>(&given);
    if (illegal != nullptr || (one.best && !is_same_worth(std::get<Worth>(given), *one.best))) {
      const auto shown = [&](const Answer& answer) {
        return excerpt(trim(replace_all(format_answer(spec_.answer, answer), "\n", " ")), 200);
      };
      throw ProblemFault(
          spec_.id,
          fmt::format(
              "the answer to {} disagrees with the reference or checker on: {}\nIt is {}. {}",
              printable(one.source), instance_on_a_line(spec_.instance, one.instance),
              shown(*one.given_answer),
              illegal != nullptr
                  ? illegal->reason
                  : "The reference gives " + shown(oracle_->solve(one.instance)) + "."));
    }
    if (!one.best) one.best = std::get<Worth>(given);
  }
}

Cases Problem::make_group(const GroupSpec& group) const {
  Cases cases;
  // Each group draws from its own hash, so that a public case tells nothing of a hidden one.
  const Hash seed{seed_, spec_.id, group.name};
  for (const Recipe& recipe : group.recipes) {
    if (!group.growth) {
      add_cases(recipe, seed, cases);
      continue;
    }
    for (const std::int64_t size : growth_sizes(spec_.instance, *group.growth)) {
      add_cases(with_size(recipe, spec_.instance, size), seed, cases);
    }
  }
  if (!group.growth) sort_by_size(cases);
  find_best(cases);
  if (cases.empty() || (!group.growth && !std::ranges::all_of(cases, [](const Case& one) {
        return one.best.has_value();
      }))) {
    spec_.document.at("groups")
        .at(group.name)
        .fail(cases.empty()
                  ? "no case of the group `" + group.name +
                        "` is within the spec's limits; give it others, or set it to `none`"
                  : "without a `reference`, every case must come with its answer");
  }
  return cases;
}

Cases Problem::make_probes() const {
  Cases cases;
  for (const Recipe& recipe : spec_.probes.empty() ? usual_probes(spec_.instance) : spec_.probes) {
    add_cases(recipe, Hash{"probes"}, cases);
  }
  sort_by_size(cases);
  find_best(cases);
  return cases;
}

Cases Problem::cases_of(const Recipe& recipe) const {
  Cases cases;
  add_cases(recipe, Hash{seed_, spec_.id}, cases);
  find_best(cases);
  return cases;
}

Case Problem::case_for(Instance instance) const {
  Worth best = oracle_->best_worth(instance);
  return {std::move(instance), std::move(best)};
}

std::vector<const Instance*> instances_of(const Cases& cases) {
  std::vector<const Instance*> instances;
  instances.reserve(cases.size());
  for (const Case& one : cases) instances.push_back(&one.instance);
  return instances;
}

}  // namespace algograde

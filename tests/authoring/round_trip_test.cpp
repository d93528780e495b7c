#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "harness/cases/case_source.hpp"
#include "harness/cases/shrinking/shrink_tree.hpp"
#include "harness/problem/forms/answer_text.hpp"
#include "harness/problem/forms/data_json.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/forms/wire.hpp"
#include "harness/problem/spec/recipe_writer.hpp"
#include "tests/authoring/reading.hpp"
#include "tests/support/random_types.hpp"

namespace algograde::test {
namespace {

void require_round_trips(const Spec& spec, const Instance& instance) {
  const InstanceShape& shape = spec.instance;
  RC_ASSERT(parse_instance(shape, format_instance(shape, instance), "text") == instance);
  RC_ASSERT(parse_json_instance(shape, format_json(shape.type, instance), "json") == instance);
  std::string bytes;
  put_value(bytes, shape.type, instance);
  RC_ASSERT(read_value(shape.type, bytes) == instance);

  Items answers = shape.split(instance);
  for (Data& answer : answers) answer = answer[2];
  const Answer answer = shape.repeats() ? Answer(answers) : answers[0];
  const auto read = parse_answer(spec.answer, shape, instance, format_answer(spec.answer, answer),
                                 Prompts::reject);
  RC_ASSERT(std::holds_alternative<Answer>(read));
  RC_ASSERT(std::get<Answer>(read) == answer);
}

RC_GTEST_PROP(RandomTypes, ValuesAndTheirShrinksSurviveEveryForm,
              (std::uint64_t seed, bool repeats)) {
  const std::string text = RandomTypes::spec_with(RandomTypes(seed).any(3)) +
                           (repeats ? "instances: {min: 1, max: 3}\n" : "");
  RC_LOG() << text;
  // A layout that could be read in two ways is refused. RapidCheck gives up if most are.
  const std::string fault = fault_in_spec(text);
  RC_PRE(fault.find("has no count") == std::string::npos &&
         fault.find("whole line") == std::string::npos &&
         fault.find("can be absent") == std::string::npos);
  const Spec spec = spec_from(text);
  const Domain domain(spec.instance);
  const std::vector<DrawnCase> cases =
      source_of(spec.groups[0].recipes[0], domain)->cases(Hash{std::to_string(seed)});
  for (const DrawnCase& one : cases) require_round_trips(spec, one.value());
  int tries = 0;
  const auto fails = [&](const Instance& smaller) {
    require_round_trips(spec, smaller);
    return tries % 3 == 0;
  };
  shrink(cases[0], {fails, [&] { return ++tries < 20; }});
}

TEST(Recipes, ReadBackAsTheyAreWritten) {
  for (const char* id :
       {"fractional_knapsack", "closest_pair", "weighted_intervals", "pattern_search"}) {
    const Spec spec = load_spec(id);
    const Domain domain(spec.instance);
    Yaml document = spec.document;
    for (const char* key : {"groups", "default_groups", "examples", "growth"}) document.erase(key);
    std::vector<Recipe> recipes = spec.groups[1].recipes;
    std::erase_if(recipes, [](const Recipe& recipe) { return recipe.kind == Recipe::Kind::fixed; });
    Yaml cases = yaml_map("cases");
    for (const Recipe& recipe : recipes)
      cases.children.push_back(recipe_as_yaml(recipe, spec.instance));
    document.children.push_back(
        yaml_map("groups", {yaml_map("all", {yaml_scalar("points", "1"), cases})}));
    const Spec again = read_spec(document);
    for (std::size_t r = 0; r < recipes.size(); ++r) {
      EXPECT_EQ(source_of(again.groups[0].recipes[r], domain)->cases({}).back().value(),
                source_of(recipes[r], domain)->cases({}).back().value())
          << id << " " << recipes[r].name;
    }
  }
}

}  // namespace

}  // namespace algograde::test

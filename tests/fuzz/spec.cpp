#include "harness/cases/shrinking/shrink_tree.hpp"
#include "harness/cases/sizes.hpp"
#include "harness/cases/type_generator.hpp"
#include "harness/problem/forms/in_words.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/recipe_writer.hpp"
#include "harness/problem/spec/runs_reader.hpp"
#include "harness/problem/spec/spec_reader.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace algograde::fuzz {
namespace {

bool is_quick_to_draw(const InstanceShape& shape, const Recipe& recipe) {
  const auto is_long = [&](const Slot& slot) {
    return (slot.is_count() || slot.is_length()) &&
           (recipe.slots[slot.slot].range.max > 30 || slot.at_least ||
            recipe.slots[slot.slot].share_of);
  };
  const auto has_long_part = [](const Type& type) {
    return (type.length.named && type.length.named->offset > 30) ||
           (type.length.is_fixed() && type.length.own.range.max > 30);
  };
  return recipe.kind == Recipe::Kind::drawn && std::ranges::none_of(shape.slots, is_long) &&
         !shape.type.holds(has_long_part) && most_cells(shape.type, shape, recipe) < 2000;
}

/// A spec that is accepted must also be safe to generate from and to shrink in.
void try_recipe(const InstanceShape& shape, const Recipe& recipe, std::uint64_t seed) {
  if (!is_quick_to_draw(shape, recipe)) return;
  recipe_as_yaml(recipe, shape);
  Random random(seed);
  const Domain domain(shape);
  const auto instance = draw_instance(domain, recipe, random);
  if (!instance) return;
  int tries = 0;
  const Instance smaller =
      shrink(shrink_tree(domain, *instance, Changes::any),
             {[&](const Instance&) { return random.index(2) == 0; }, [&] { return ++tries < 30; }});
  try {
    // A length that the layout leaves out and that nothing shows is read as its least.
    const std::string text = format_instance(shape, smaller);
    require(format_instance(shape, parse_instance(shape, text, "")) == text,
            "an instance is read back as it was");
  } catch (const InputError& error) {
    require(false, error.what());
  }
}

}  // namespace

void try_input(std::string_view bytes) {
  const Yaml document = Yaml::parse(bytes, "bundled:problems/knapsack_01/fuzzed.yaml");
  if (could_name_a_real_file(document)) return;
  const Spec whole = read_spec(document);
  const Spec& spec =
      whole.functions.empty() ? whole : whole.functions[bytes.size() % whole.functions.size()];
  runs_in_words(spec);
  limits_in_words(spec.instance.type, spec.instance);
  answer_in_words(spec.one_answer(), spec.instance);
  layout_in_words(spec.instance.type, spec.instance, "input");
  layout_in_words(spec.answer, spec.instance, "answer");
  const GroupSpec& group = spec.groups[bytes.size() % spec.groups.size()];
  if (!group.has_recipes()) return;
  try_recipe(spec.instance, group.recipes[bytes.size() / 8 % group.recipes.size()], bytes.size());
  if (group.growth)
    with_size(group.recipes[0], spec.instance, growth_sizes(spec.instance, *group.growth)[0]);
}

}  // namespace algograde::fuzz

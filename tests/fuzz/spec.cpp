#include "harness/cases/draw_instance.hpp"
#include "harness/cases/generator.hpp"
#include "harness/cases/shrinker.hpp"
#include "harness/problem/model/instance_text.hpp"
#include "harness/problem/spec/spec_reader.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace algograde::fuzz {
namespace {

bool is_quick_to_draw(const InstanceShape& shape, const Recipe& recipe) {
  for (std::size_t f = 0; f < shape.fields.size(); ++f) {
    const Field& field = shape.fields[f];
    if (is_count(shape, f) && (recipe.fields[f].range.max > 30 || field.at_least)) return false;
    if (field.length && field.length->offset > 30) return false;
  }
  return true;
}

/// A spec that is accepted must also be safe to generate from and to shrink in.
void try_recipe(const InstanceShape& shape, const Recipe& recipe, std::uint64_t seed) {
  Random random(seed);
  const auto instance =
      is_quick_to_draw(shape, recipe) ? draw_instance(shape, recipe, random) : std::nullopt;
  if (!instance) return;
  int tries = 0;
  const Instance smaller =
      shrink(shape, *instance,
             {[&](const Instance&) { return random.index(2) == 0; }, [&] { return ++tries < 30; }});
  try {
    require(parse_instance(shape, format_instance(shape, smaller), "") == smaller,
            "an instance is read back as it was");
  } catch (const InputError& error) {
    require(false, error.what());
  }
}

}  // namespace

void try_input(std::string_view bytes) {
  const Yaml document = Yaml::parse(bytes, "bundled:problems/knapsack_01/fuzzed.yaml");
  if (could_name_a_real_file(document)) return;
  const Spec spec = read_spec(document);
  const GroupSpec& group = spec.groups[bytes.size() % spec.groups.size()];
  try_recipe(spec.instance, group.recipes[bytes.size() / 8 % group.recipes.size()], bytes.size());
  if (group.growth)
    with_size(group.recipes[0], spec.instance, growth_sizes(spec.instance, *group.growth)[0]);
}

}  // namespace algograde::fuzz

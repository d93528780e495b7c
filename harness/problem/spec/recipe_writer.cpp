#include "harness/problem/spec/recipe_writer.hpp"

#include <cstdint>
#include <string>

#include "harness/problem/model/literal.hpp"
#include "harness/problem/spec/recipe_reader.hpp"

namespace algograde {
namespace {

Yaml range_as_yaml(const std::string& key, Range range, int decimals = 0) {
  const Type type{.kind = Type::Kind::real, .decimals = decimals};
  const auto text = [&](std::int64_t end) {
    return decimals == 0 ? std::to_string(end) : exact_decimal(type.from_number(end).real());
  };
  return range.min == range.max ? yaml_scalar(key, text(range.min))
                                : yaml_list(key, {text(range.min), text(range.max)});
}

template <typename Choice>
void add_choice(Yaml& map, const std::string& key, Choice choice, const Words& names) {
  if (choice != Choice{})
    map.children.push_back(yaml_scalar(key, names[static_cast<std::size_t>(choice)]));
}

Yaml slot_as_yaml(const SlotRecipe& recipe, const Slot& slot, const InstanceShape& shape) {
  Yaml map = yaml_map(slot.name);
  if (recipe.range != slot.range || slot.is(Slot::Role::instances))
    map.children.push_back(range_as_yaml("range", recipe.range, slot.decimals));
  add_choice(map, "shape", recipe.distribution, distribution_names());
  add_choice(map, "order", recipe.order, order_names());
  if (recipe.decimals)
    map.children.push_back(yaml_scalar("decimals", std::to_string(*recipe.decimals)));
  if (recipe.gap) map.children.push_back(range_as_yaml("gap", *recipe.gap));
  if (recipe.share_of) {
    map.children.push_back(yaml_scalar("share_of", shape.slots[*recipe.share_of].name));
    map.children.push_back(range_as_yaml("percent", recipe.percent));
  }
  return map;
}

}  // namespace

Yaml recipe_as_yaml(const Recipe& recipe, const InstanceShape& shape) {
  Yaml map = yaml_map(recipe.name, {yaml_scalar("count", recipe.kind == Recipe::Kind::every
                                                             ? "every"
                                                             : std::to_string(recipe.count))});
  if (recipe.kind == Recipe::Kind::generated && !shape.one().find("kind"))
    map.children.push_back(yaml_list("kind", recipe.generator_kinds));
  for (const Slot& slot : shape.slots) {
    add_choice(map, slot.name, recipe.slots[slot.slot].mix, mix_names());
    Yaml entry = slot_as_yaml(recipe.slots[slot.slot], slot, shape);
    if (!entry.children.empty()) map.children.push_back(std::move(entry));
  }
  if (recipe.graph) map.children.push_back(as_yaml(recipe_key("graph", shape), *recipe.graph));
  if (recipe.texts) map.children.push_back(as_yaml(recipe_key("texts", shape), *recipe.texts));
  if (recipe.repeats_rows)
    map.children.push_back(yaml_scalar(recipe_key("repeated_rows", shape), "true"));
  if (recipe.is_optional)
    map.children.push_back(yaml_scalar(recipe_key("optional", shape), "true"));
  if (recipe.ratios) {
    const auto name = [&](ColumnName column) {
      return shape.slots[entry_type(shape.one(), column).values.slot].name;
    };
    Yaml& ratios = map.children.emplace_back(yaml_map(
        "ratios", {yaml_list("of", {name(recipe.ratios->top), name(recipe.ratios->bottom)})}));
    add_choice(ratios, "shape", recipe.ratios->kind, ratio_shape_names());
    add_choice(ratios, "order", recipe.ratios->order, order_names());
  }
  return map;
}

}  // namespace algograde

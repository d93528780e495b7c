#include "harness/problem/spec/hard_shapes.hpp"

#include <type_traits>

#include "harness/problem/model/rows.hpp"

namespace algograde {
namespace {

// Each calls `visit` with every key, its value, and the names of its values in their order.

template <typename Visit>
void for_each_choice(GraphRecipe& recipe, Visit visit) {
  const Words sequences = {"any", "rising", "falling", "shuffled"};
  visit("shape", recipe.shape,
        {"any", "random", "path", "cycle", "star", "caterpillar", "binary_tree", "tree", "grid",
         "layers", "dense", "hub", "disconnected"});
  visit("labels", recipe.labels, sequences);
  visit("edges", recipe.edges, sequences);
  visit("direction", recipe.direction, {"any", "forward", "backward", "mixed", "both"});
  visit("other_edges", recipe.other_edges, {"any", "none", "near", "random"});
  visit("weights", recipe.weights, {"any", "as_drawn", "light_shape", "by_distance"});
  visit("ends", recipe.ends, {"any", "as_drawn", "far", "equal", "apart"});
}

template <typename Visit>
void for_each_choice(TextRecipe& recipe, Visit visit) {
  visit("shape", recipe.shape,
        {"any", "as_drawn", "one_letter", "two_letters", "periodic", "fibonacci_word", "thue_morse",
         "skewed"});
  visit("pair", recipe.pair,
        {"any", "separate", "equal", "cut", "shifted", "rotated", "disjoint", "complement",
         "edited"});
  visit("changed", recipe.changed, {"any", "none", "first", "middle", "last"});
  visit("halved", recipe.halved, {"none", "first", "second"});
}

template <typename Choices>
Choices read_choices(const Yaml& node) {
  Choices recipe;
  Words keys;
  for_each_choice(recipe, [&](const std::string& key, auto& choice, const Words& names) {
    keys.push_back(key);
    const Yaml* value = node.is_map() ? node.find(key) : key == "shape" ? &node : nullptr;
    if (value != nullptr)
      choice = static_cast<std::remove_reference_t<decltype(choice)>>(value->choice(names));
  });
  if (node.is_map()) node.allow_only(keys);
  return recipe;
}

template <typename Choices>
Yaml choices_as_yaml(const std::string& name, Choices recipe) {
  Yaml map = yaml_map(name);
  for_each_choice(recipe, [&](const std::string& key, auto choice, const Words& names) {
    const auto index = static_cast<std::size_t>(choice);
    if (index > 0 || key == "shape") map.children.push_back(yaml_scalar(key, names[index]));
  });
  return map;
}

}  // namespace

GraphRecipe read_graph_recipe(const Yaml& node, const Type& record) {
  if (!record.graph) node.fail("a graph's shape needs a spec with `graph`");
  const auto recipe = read_choices<GraphRecipe>(node);
  if (record.graph->connected && recipe.shape == GraphRecipe::Shape::disconnected)
    node.fail("the spec says that the graph is `connected`");
  if (record.graph->acyclic && recipe.shape == GraphRecipe::Shape::cycle)
    node.fail("the spec says that the graph is `acyclic`");
  return recipe;
}

TextRecipe read_text_recipe(const Yaml& node, const Type& record) {
  const std::size_t texts = free_texts(record).size();
  if (texts == 0)
    node.fail("`texts` needs a field that is one text, neither `sorted` nor `distinct`");
  const auto recipe = read_choices<TextRecipe>(node);
  if (texts == 1 &&
      (recipe.pair != TextRecipe::Pair::any || recipe.halved == TextRecipe::Halved::second))
    node.fail("this needs an instance with two texts");
  return recipe;
}

Yaml as_yaml(const std::string& key, GraphRecipe recipe) { return choices_as_yaml(key, recipe); }

Yaml as_yaml(const std::string& key, TextRecipe recipe) { return choices_as_yaml(key, recipe); }

}  // namespace algograde

#pragma once

#include <string>

#include "harness/problem/model/type.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

// What a recipe can say about the structure of an instance; docs/shapes.md describes each word.
// `any` stands for one of the others, chosen anew for each case.

struct GraphRecipe {
  enum class Shape {
    any,
    random,
    path,
    cycle,
    star,
    caterpillar,
    binary_tree,
    tree,
    grid,
    layers,
    dense,
    hub,
    disconnected,
  };
  enum class Sequence { any, rising, falling, shuffled };
  enum class Direction { any, forward, backward, mixed, both };
  enum class OtherEdges { any, none, near, random };
  enum class Weights { any, as_drawn, light_shape, by_distance };
  enum class Ends { any, as_drawn, far, equal, apart };

  Shape shape = Shape::any;
  Sequence labels = Sequence::any;
  Sequence edges = Sequence::any;
  Direction direction = Direction::any;
  OtherEdges other_edges = OtherEdges::any;
  Weights weights = Weights::any;
  Ends ends = Ends::any;
};

struct TextRecipe {
  enum class Shape {
    any,
    as_drawn,
    one_letter,
    two_letters,
    periodic,
    fibonacci_word,
    thue_morse,
    skewed,
  };
  enum class Pair { any, separate, equal, cut, shifted, rotated, disjoint, complement, edited };
  enum class Changed { any, none, first, middle, last };
  enum class Halved { none, first, second };

  Shape shape = Shape::any;
  Pair pair = Pair::any;
  Changed changed = Changed::any;
  Halved halved = Halved::none;
};

/// A word alone is the `shape`.
GraphRecipe read_graph_recipe(const Yaml& node, const Type& record);
TextRecipe read_text_recipe(const Yaml& node, const Type& record);

Yaml as_yaml(const std::string& key, GraphRecipe recipe);
Yaml as_yaml(const std::string& key, TextRecipe recipe);

}  // namespace algograde

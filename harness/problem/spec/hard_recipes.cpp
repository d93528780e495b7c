#include "harness/problem/spec/hard_recipes.hpp"

#include <algorithm>
#include <utility>

#include "harness/problem/model/rows.hpp"
#include "harness/problem/spec/default_recipe.hpp"

namespace algograde {
namespace {

class HardRecipes {
 public:
  HardRecipes(const Spec& spec, const std::string& group)
      : spec_(spec), shape_(spec.instance), group_(group) {}

  std::vector<Recipe> all() {
    if (shape_.one().graph) add_graphs();
    if (!free_texts(shape_.one()).empty()) add_texts();
    if (!shape_.one().graph) add_tables();
    if (shape_.repeats()) add_large_before_small();
    std::erase_if(recipes_, [](const Recipe& recipe) { return recipe.count == 0; });
    // Where the limits are very high, the first of the large ones must do.
    std::vector<Recipe> kept;
    Int128 cells = 0;
    for (Recipe& recipe : recipes_) {
      // A shape says itself where its source and target are.
      for (const std::size_t field : recipe.graph ? vertex_fields(shape_.one()) : Rows())
        recipe.slots[shape_.one().parts[field].type.values.slot].share_of.reset();
      const Int128 more = recipe.count * most_cells(shape_.type, shape_, recipe);
      if (group_ != "growth" && cells + more > kMostCellsOfHardRecipes) continue;
      cells += more;
      kept.push_back(std::move(recipe));
    }
    return kept;
  }

 private:
  using Part = DefaultRecipe::Part;
  using enum DefaultRecipe::Scale;

  /// One for another group gets the count 0.
  Recipe& add(const DefaultRecipe& wanted) {
    Recipe& recipe = recipes_.emplace_back(drawn_recipe(spec_, wanted));
    recipe.is_optional = true;
    if (wanted.group != group_) recipe.count = 0;
    return recipe;
  }

  void add_graphs() {
    using Shape = GraphRecipe::Shape;
    using Weights = GraphRecipe::Weights;
    using enum GraphRecipe::Sequence;
    const auto through = [](Shape shape, GraphRecipe::Sequence sequence, Weights weights) {
      return GraphRecipe{.shape = shape,
                         .labels = sequence,
                         .edges = sequence,
                         .direction = GraphRecipe::Direction::forward,
                         .other_edges = GraphRecipe::OtherEdges::near,
                         .weights = weights,
                         .ends = GraphRecipe::Ends::far};
    };
    const GraphRecipe falling_path = through(Shape::path, falling, Weights::as_drawn);
    const GraphRecipe hub = through(Shape::hub, shuffled, Weights::by_distance);
    add({"edge", "least_weights", 30, small, 0, Part::least}).graph.emplace();
    add({"edge", "largest_weights", 40, small, 0, Part::near_largest}).graph.emplace();
    add({"edge", "mixed_weights", 40, small, 0, Part::whole, Distribution::extremes})
        .graph.emplace();
    add({"small", "graph_shapes", 250, small, 9}).graph.emplace();
    add({"random", "graph_shapes", 120, medium, 30}).graph.emplace();
    add({"random", "heavy_graph_shapes", 60, medium}).graph.emplace();
    // A search that starts at the lowest vertex then goes down the whole path at once.
    GraphRecipe deep_path = falling_path;
    deep_path.labels = rising;
    add({"large", "longest_path", 1, largest, 0, Part::near_largest}).graph = deep_path;
    // In other graphs the near edges are shortcuts, which keep a search from going so deep.
    if (const Graph& rules = *shape_.one().graph; rules.acyclic || !rules.directed) {
      deep_path.other_edges = GraphRecipe::OtherEdges::none;
      add({"large", "bare_path", 1, largest}).graph = deep_path;
    }
    add({"large", "largest_hub", 1, largest}).graph = hub;
    add({"large", "graph_shapes", 16, thousands}).graph.emplace();
    add({"growth", "falling_path", 1, growing}).graph = falling_path;
    add({"growth", "hub", 1, growing}).graph = hub;
    add({"growth", "layers", 1, growing, 3}).graph =
        through(Shape::layers, shuffled, Weights::as_drawn);
  }

  void add_texts() {
    using Shape = TextRecipe::Shape;
    using Pair = TextRecipe::Pair;
    using Changed = TextRecipe::Changed;
    using Halved = TextRecipe::Halved;
    const bool is_pair = free_texts(shape_.one()).size() >= 2;
    const auto add_one = [&](const DefaultRecipe& wanted, TextRecipe texts) {
      if (!is_pair) texts = {.shape = texts.shape, .changed = texts.changed};
      add(wanted).texts = texts;
    };
    add_one({"small", "text_shapes", 250, small}, {});
    add_one({"random", "text_shapes", 150, medium}, {});
    add_one({"large", "text_shapes", 12, thousands}, {});
    add_one({"large", "one_letter", 1, largest}, {Shape::one_letter, Pair::equal, Changed::none});
    add_one({"large", "skewed_letters", 1, largest}, {Shape::skewed, Pair::edited, Changed::none});
    add_one({"large", "thue_morse", 1, largest},
            {Shape::thue_morse, Pair::complement, Changed::none});
    if (!is_pair) {
      add_one({"large", "fibonacci_word", 1, largest}, {Shape::fibonacci_word, {}, Changed::none});
      add_one({"growth", "one_letter", 1, growing}, {Shape::one_letter, {}, Changed::none});
      add_one({"growth", "last_changed", 1, growing}, {Shape::one_letter, {}, Changed::last});
      add_one({"growth", "fibonacci_word", 1, growing}, {Shape::fibonacci_word, {}, Changed::none});
      return;
    }
    add_one({"large", "shifted_copy", 2, largest}, {Shape::as_drawn, Pair::shifted, Changed::none});
    add_one({"large", "no_common_letter", 1, largest},
            {Shape::as_drawn, Pair::disjoint, Changed::none});
    // Which of the two is the pattern is not known. Where the limits say, the other gives no case.
    for (const auto& [name, halved] :
         {std::pair{"_first", Halved::first}, std::pair{"_second", Halved::second}}) {
      add_one({"large", std::string("fibonacci_word") + name, 1, largest},
              {Shape::fibonacci_word, Pair::cut, Changed::none, halved});
      add_one({"growth", std::string("one_letter") + name, 1, growing},
              {Shape::one_letter, Pair::cut, Changed::none, halved});
      add_one({"growth", std::string("middle_changed") + name, 1, growing},
              {Shape::one_letter, Pair::cut, Changed::middle, halved});
    }
  }

  template <typename Test>
  std::vector<Slot> first_slots_where(Test test) const {
    constexpr std::size_t kMostSlots = 3;
    std::vector<Slot> found;
    for (const Slot& slot : shape_.slots) {
      if (found.size() < kMostSlots && slot.range.min < slot.range.max && test(slot))
        found.push_back(slot);
    }
    return found;
  }

  void add_tables() {
    const std::vector<Slot> columns = first_slots_where(
        [](const Slot& slot) { return slot.is(Slot::Role::number) && !slot.is_single; });
    if (!columns.empty()) {
      add({"random", "clusters", 20, medium, 0, Part::whole, Distribution::clusters});
      add({"edge", "last_digit", 20, small, 0, Part::whole, Distribution::last_digit});
    }
    const bool has_wide_rows =
        columns.size() >= 2 ||
        std::ranges::any_of(free_lists(shape_.one()), [&](std::size_t field) {
          return !shape_.one().parts[field].type.item().is_number();
        });
    if (has_wide_rows) add({"edge", "repeated_rows", 20, small, 30}).repeats_rows = true;
    for (const Slot& slot : columns.size() >= 2 ? columns : std::vector<Slot>()) {
      for (const DefaultRecipe& wanted : {DefaultRecipe{"random", "one_" + slot.name, 10, medium},
                                          DefaultRecipe{"growth", "one_" + slot.name, 1, growing}})
        add(wanted).slots[slot.slot].distribution = Distribution::equal;
    }

    const std::vector<Slot> lengths =
        first_slots_where([](const Slot& slot) { return slot.is(Slot::Role::length); });
    for (const Slot& slot : lengths.size() >= 2 ? lengths : std::vector<Slot>()) {
      const std::int64_t one = slot.range.clamp(1);
      add({"edge", "short_" + slot.name, 15, medium, 30}).slots[slot.slot].range =
          slot.range.clamp(Range{one, one + 2});
      // The least size belongs to `edge`.
      const std::int64_t next = slot.range.min + 1;
      add({"large", "short_" + slot.name, 1, largest}).slots[slot.slot].range = {next, next};
    }
  }

  /// Shows what a program fails to reset between instances.
  void add_large_before_small() {
    for (const DefaultRecipe& wanted :
         {DefaultRecipe{"random", "large_before_small", 30, medium, 30},
          DefaultRecipe{"large", "large_before_small", 1, largest}}) {
      SlotRecipe& instances = add(wanted).slots.back();
      instances = {.range = shape_.slots.back().range.clamp(Range{3, 3}),
                   .order = Order::descending};
    }
  }

  const Spec& spec_;
  const InstanceShape& shape_;
  const std::string& group_;
  std::vector<Recipe> recipes_;
};

}  // namespace

std::vector<Recipe> hard_recipes(const Spec& spec, const std::string& group) {
  if (spec.generator || spec.is_class() || !spec.runs.empty()) return {};
  return HardRecipes(spec, group).all();
}

}  // namespace algograde

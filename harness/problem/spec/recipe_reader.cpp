#include "harness/problem/spec/recipe_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string_view>

#include "harness/base/support/text.hpp"
#include "harness/problem/spec/fixed_cases.hpp"
#include "harness/problem/spec/quantity_reader.hpp"

namespace algograde {
namespace {

/// The slots that a key of a recipe is about: the one of that name, or else the values within it.
std::vector<std::size_t> slots_named(const std::string& key, const InstanceShape& shape) {
  if (const auto slot = shape.find(key)) return {*slot};
  std::vector<std::size_t> within;
  for (const Slot& slot : shape.slots) {
    if (slot.name.starts_with(key + ".") && !slot.is_length() && !slot.is(Slot::Role::flag))
      within.push_back(slot.slot);
  }
  return within;
}

/// In the steps that the slot counts.
std::optional<std::int64_t> parse_amount(std::string_view text, int decimals) {
  if (decimals == 0) return parse_spelled_integer(text);
  const auto number = parse_spelled_real(text);
  if (!number || std::isnan(*number)) return std::nullopt;
  const auto largest = static_cast<double>(kLargestNumber);
  return std::llround(
      std::clamp(*number * static_cast<double>(power_of_ten(decimals)), -largest, largest));
}

/// A number, `min` or `max`; the words may be followed by +, - or / and a number.
std::int64_t read_end(const Yaml& node, Range limits, int decimals) {
  const std::string text = replace_all(node.text(), " ", "");
  if (!text.starts_with("min") && !text.starts_with("max")) {
    if (decimals == 0) return node.integer(-kLargestNumber, kLargestNumber);
    if (const auto amount = parse_amount(text, decimals)) return *amount;
  } else {
    const std::int64_t end = text.starts_with("min") ? limits.min : limits.max;
    if (text.size() == 3) return end;
    const auto operand = parse_amount(text.substr(4), text[3] == '/' ? 0 : decimals);
    if (operand && *operand > 0 && *operand <= kLargestNumber) {
      if (text[3] == '+') return end + *operand;
      if (text[3] == '-') return end - *operand;
      if (text[3] == '/') return end / *operand;
    }
  }
  node.fail(fmt::format("\"{}\" is not a number, nor like `max`, `max - 10` or `max / 2`",
                        excerpt(node.scalar)));
}

Range read_range(const Yaml& node, Range limits, int decimals = 0) {
  const std::vector<Yaml> ends = node.items();
  if (ends.empty() || ends.size() > 2) node.fail("a range is one number or [lowest, highest]");
  const Range range{read_end(ends.front(), limits, decimals),
                    read_end(ends.back(), limits, decimals)};
  const bool is_literal =
      parse_amount(ends.front().scalar, decimals) && parse_amount(ends.back().scalar, decimals);
  if (is_literal && range.min > range.max) node.fail("a range must give its lower end first");
  return limits.clamp(Range{std::min(range.min, range.max), range.max});
}

class RecipeReader {
 public:
  RecipeReader(Spec& spec, SpecFiles& files) : spec_(spec), shape_(spec.instance), files_(files) {}

  /// `recipe` is the default one of this name, or else a plain one.
  Recipe read(const Yaml& node, Recipe recipe) {
    node.allow_only(keys());
    recipe.name = node.key;
    recipe.place = node.place();
    if (has_fixed_cases(node)) {
      recipe.kind = Recipe::Kind::fixed;
      recipe.fixed = read_fixed_cases(node, spec_, files_);
      return recipe;
    }
    const Yaml* count = node.find("count");
    if (count != nullptr && !count->is_word("every"))
      recipe.count = count->integer(1, kMostCasesInRecipe);
    if (const Yaml* ratios = node.find("ratios")) recipe.ratios = read_ratios(*ratios);
    read_hard_shapes(node, recipe);
    bool sets_values = recipe.ratios || recipe.graph || recipe.texts || recipe.repeats_rows;
    for (const Yaml& entry : node.entries()) {
      for (const std::size_t slot : slots_named(entry.key, shape_)) {
        read_slot(entry, shape_.slots[slot], recipe.slots[slot]);
        sets_values = sets_values ||
                      (slot != shape_.size_slot() && !shape_.slots[slot].is(Slot::Role::instances));
      }
    }
    recipe.kind = count != nullptr && count->is_word("every") ? Recipe::Kind::every
                  : spec_.generator && !sets_values           ? Recipe::Kind::generated
                                                              : Recipe::Kind::drawn;
    if (recipe.kind == Recipe::Kind::every && shape_.type.holds([](const Type& type) {
          return type.is_linked || type.is(Type::Kind::choice);
        }))
      count->fail("calls and nodes cannot be listed with `count: every`; give a number");
    read_generator_kinds(node, recipe);
    if (node.find("instances") == nullptr) fit_instances(recipe, shape_);
    return recipe;
  }

 private:
  Words keys() const {
    Words keys = recipe_keys();
    if (spec_.generator) keys.emplace_back("kind");
    for (const char* key : {"graph", "texts", "repeated_rows", "optional"})
      keys.push_back(recipe_key(key, shape_));
    for (const Slot& slot : shape_.slots) {
      for (std::size_t end = 0; end != std::string::npos;)
        keys.push_back(slot.name.substr(0, end = slot.name.find('.', end + 1)));
    }
    return keys;
  }

  void read_hard_shapes(const Yaml& node, Recipe& recipe) const {
    if (const Yaml* graph = node.find(recipe_key("graph", shape_)))
      recipe.graph = read_graph_recipe(*graph, shape_.one());
    if (const Yaml* texts = node.find(recipe_key("texts", shape_)))
      recipe.texts = read_text_recipe(*texts, shape_.one());
    recipe.repeats_rows = node.flag(recipe_key("repeated_rows", shape_));
    recipe.is_optional = node.flag(recipe_key("optional", shape_));
  }

  void read_generator_kinds(const Yaml& node, Recipe& recipe) const {
    if (recipe.generator_kinds.empty()) recipe.generator_kinds = spec_.generator_kinds;
    const Yaml* kinds = shape_.one().find("kind") ? nullptr : node.find("kind");
    if (kinds == nullptr) return;
    if (recipe.kind != Recipe::Kind::generated)
      kinds->fail(
          "the generator is told only a kind and a size, so this recipe may set no other field");
    if (kinds->items().empty()) kinds->fail("`kind` cannot be an empty list");
    recipe.generator_kinds.clear();
    for (const Yaml& kind : kinds->items())
      recipe.generator_kinds.push_back(spec_.generator_kinds[kind.choice(spec_.generator_kinds)]);
  }

  void read_slot(const Yaml& node, const Slot& slot, SlotRecipe& recipe) {
    if (slot.is(Slot::Role::mix)) {
      recipe.mix = static_cast<Mix>(node.choice(mix_names()));
      return;
    }
    if (!node.is_map()) {
      recipe = {read_range(node, slot.range, slot.decimals)};
      return;
    }
    node.allow_only({"range", "shape", "order", "share_of", "percent", "gap", "decimals"});
    if (const Yaml* range = node.find("range"))
      recipe.range = read_range(*range, slot.range, slot.decimals);
    if (const Yaml* shape = node.find("shape"))
      recipe.distribution = static_cast<Distribution>(shape->choice(distribution_names()));
    if (const Yaml* order = node.find("order"))
      recipe.order = static_cast<Order>(order->choice(order_names()));
    if (const Yaml* decimals = node.find("decimals"))
      recipe.decimals = static_cast<int>(decimals->integer(0, slot.decimals));
    if (const Yaml* whole = node.find("share_of")) recipe.share_of = read_share(*whole, slot);
    if (const Yaml* percent = node.find("percent")) {
      recipe.percent = read_range(*percent, {0, 1000});
      if (!recipe.share_of)
        spec_.warnings.push_back(percent->place() + ": `percent` has no effect without `share_of`");
    }
    if (const Yaml* gap = node.find("gap")) {
      if (!slot.at_least) gap->fail("`gap` is for a field whose `min` names another field");
      recipe.gap = read_range(*gap, {0, kLargestNumber});
    }
  }

  std::size_t read_share(const Yaml& node, const Slot& slot) const {
    const auto whole = shape_.find(node.text());
    if (!whole) read_field_name(node, node.text(), shape_.one());
    if (!whole || shape_.slots[*whole].decimals > 0 ||
        shape_.slots[*whole].is(Slot::Role::instances))
      node.fail("`share_of` must name a field of integers");
    if (!is_top_integer(slot.name) || !slot.is_single)
      node.fail("`share_of` is for a single integer of the instance");
    if (slot.is_length() && (*whole >= slot.slot || !is_top_integer(node.text())))
      node.fail("a length can be a share only of an earlier single number");
    return *whole;
  }

  bool is_top_integer(const std::string& name) const {
    const auto field = shape_.one().find(name);
    return field && shape_.one().parts[*field].type.is(Type::Kind::integer);
  }

  RatioRecipe read_ratios(const Yaml& node) const {
    node.allow_only({"of", "shape", "order"});
    const auto [top, bottom] = read_column_pair(node.at("of"), shape_.one());
    if (entry_type(shape_.one(), bottom).values.range.min < 1 ||
        entry_type(shape_.one(), top).values.range.min < 0)
      node.fail("`ratios` needs a first column that is not negative and a second that is positive");
    RatioRecipe recipe{top, bottom};
    if (const Yaml* kind = node.find("shape"))
      recipe.kind = static_cast<RatioRecipe::Kind>(kind->choice(ratio_shape_names()));
    if (const Yaml* order = node.find("order"))
      recipe.order = static_cast<Order>(order->choice(order_names()));
    return recipe;
  }

  Spec& spec_;
  const InstanceShape& shape_;
  SpecFiles& files_;
};

}  // namespace

const std::vector<std::string>& recipe_keys() {
  static const Words keys = {"count", "input", "folder", "case_file", "ratios"};
  return keys;
}

const std::vector<std::string>& distribution_names() {
  static const Words names = {"uniform",  "log",       "equal",     "few",
                              "extremes", "fibonacci", "powers",    "alternating",
                              "skewed",   "clusters",  "last_digit"};
  return names;
}

const std::vector<std::string>& order_names() {
  static const Words names = {"as_drawn", "shuffled", "ascending", "descending", "peak", "valley"};
  return names;
}

const std::vector<std::string>& mix_names() {
  static const Words names = {"any", "even", "waves", "filling", "adding", "steady", "two_objects"};
  return names;
}

const std::vector<std::string>& ratio_shape_names() {
  static const Words names = {"any", "equal", "close"};
  return names;
}

std::vector<Recipe> read_recipes(const Yaml& cases, Spec& spec, SpecFiles& files,
                                 std::vector<Recipe> defaults) {
  std::vector<Recipe> recipes = std::move(defaults);
  for (const Yaml& node : cases.entries()) {
    auto recipe = std::ranges::find(recipes, node.key, &Recipe::name);
    if (recipe == recipes.end()) recipe = recipes.insert(recipe, plain_recipe(spec.instance));
    if (node.is_word("none")) {
      recipes.erase(recipe);
    } else {
      // A spec may be older than a hard shape, and use its name for something else.
      if (recipe->is_optional)
        spec.warnings.push_back(fmt::format(
            "{}: `{}` replaces the default recipe of that name, with its hard shape; to keep that "
            "one too, choose another name",
            node.place(), node.key));
      *recipe = RecipeReader(spec, files)
                    .read(node, recipe->is_optional ? plain_recipe(spec.instance) : *recipe);
    }
  }
  return recipes;
}

}  // namespace algograde

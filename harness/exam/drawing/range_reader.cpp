#include <fmt/format.h>

#include <cmath>

#include "harness/exam/drawing/question_reader.hpp"
#include "harness/problem/spec/recipe_reader.hpp"
#include "harness/problem/spec/spec_files.hpp"

namespace algograde {
namespace {

/// The most that anyone should be asked to calculate with by hand.
constexpr std::int64_t kLargestOnPaper = 9'999;
constexpr std::int64_t kLongestTextOnPaper = 60;
constexpr std::int64_t kLettersInDrawnWord = 3;

/// Probabilities are in hundredths.
Range read_number_range(const Yaml& node, bool are_probabilities, std::int64_t size) {
  if (node.is_word("probabilities")) return {1, std::min<std::int64_t>(250 / size, 99)};
  const std::vector<Yaml> ends = node.items();
  if (ends.size() != 2) node.fail("`numbers` is [lowest, highest]");
  const auto read = [&](const Yaml& end) -> std::int64_t {
    if (!are_probabilities) return end.integer(-kLargestOnPaper, kLargestOnPaper);
    const double hundredths = 100 * end.number(0.01, 1);
    if (std::abs(hundredths - std::round(hundredths)) > 1e-9)
      end.fail("a probability has two decimal places");
    return std::llround(hundredths);
  };
  const Range range = {read(ends[0]), read(ends[1])};
  if (are_probabilities && (size * range.min > 100 || size * range.max < 100))
    node.fail(fmt::format("{} such probabilities cannot add up to 1", size));
  if (range.min > range.max) node.fail("a range must give its lower end first");
  return range;
}

std::int64_t longest_on_paper(const InstanceShape& shape, std::size_t length) {
  const bool heads_a_table = shape.type.holds([&](const Type& type) {
    return type.is(Type::Kind::list) &&
           (type.length.named ? type.length.named->slot : type.length.own.slot) == length;
  });
  return heads_a_table ? static_cast<std::int64_t>(kMostRowsShown) : kLongestTextOnPaper;
}

/// The rank of the last word that is short enough to draw.
std::int64_t last_short_word(const Type& type, std::size_t slot) {
  if (type.values.slot == slot)
    return type.rank_of(std::string(kLettersInDrawnWord, type.alphabet.back())).value_or(1);
  std::int64_t rank = 0;
  for (const Field& part : type.parts) rank = std::max(rank, last_short_word(part.type, slot));
  return rank;
}

/// For a slot that `ranges` does not name.
SlotRecipe usual_numbers(const InstanceShape& shape, const Slot& slot, std::int64_t size,
                         Range numbers) {
  // A graph with as many edges as vertices is little more than a tree.
  if (slot.counts_edges) size += size / 2;
  if (slot.is_count() || slot.slot == shape.size_slot())
    return {slot.range.clamp(Range{size, size})};
  if (slot.is(Slot::Role::row_length)) return {slot.range.clamp(Range{0, kLettersInDrawnWord})};
  if (slot.is(Slot::Role::word))
    return {slot.range.clamp(Range{1, last_short_word(shape.type, slot.slot)})};
  if (!slot.is(Slot::Role::number)) return {slot.range};
  const std::int64_t one = power_of_ten(slot.decimals);
  return {.range = slot.range.clamp(Range{numbers.min * one, numbers.max * one}),
          .decimals = std::min(slot.decimals, 1)};
}

void check_given_range(const Yaml& node, const InstanceShape& shape, const Slot& slot,
                       const SlotRecipe& recipe) {
  const Range range = recipe.range;
  if (slot.is_count() &&
      (range.min != range.max || range.max > longest_on_paper(shape, slot.slot))) {
    node.fail(fmt::format("`{}` is a count, which all papers share: give one number up to {}",
                          node.key, longest_on_paper(shape, slot.slot)));
  }
  const bool is_unbounded =
      !recipe.share_of && !recipe.gap && (slot.is(Slot::Role::number) || slot.is_length());
  if (is_unbounded &&
      std::max(-range.min, range.max) > kLargestOnPaper * power_of_ten(slot.decimals)) {
    node.fail(fmt::format("`{}` is worked with by hand: give it a `range` within {}", node.key,
                          with_commas(kLargestOnPaper)));
  }
}

}  // namespace

Recipe read_exam_recipe(const Yaml& settings, Spec spec, const IndexBase& notation) {
  const InstanceShape& shape = spec.instance;
  const Yaml ranges =
      settings.find("ranges") != nullptr ? settings.at("ranges") : yaml_map("ranges");
  Words names;
  for (const Slot& slot : shape.slots) names.push_back(slot.name);
  ranges.allow_only(names);
  SpecFiles no_files(ranges.file);
  Recipe recipe = read_recipes(yaml_map("", {ranges}), spec, no_files).at(0);

  const Slot& size_slot = shape.slots[shape.size_slot()];
  const Range sizes = size_slot.range.clamp(
      Range{2, size_slot.is_length() ? longest_on_paper(shape, size_slot.slot) : kLargestOnPaper});
  const Yaml& size_node = settings.at("size");
  const bool is_general = size_node.file.starts_with("harness/");
  const std::int64_t size = is_general ? sizes.clamp(size_node.integer(1, kLargestOnPaper))
                                       : size_node.integer(sizes.min, sizes.max);
  const Range numbers = read_number_range(settings.at("numbers"), notation.decimals > 0, size);
  for (const Slot& slot : shape.slots) {
    if (const Yaml* given = ranges.find(slot.name)) {
      check_given_range(*given, shape, slot, recipe.slots[slot.slot]);
    } else {
      recipe.slots[slot.slot] = usual_numbers(shape, slot, size, numbers);
    }
  }
  const std::int64_t rows = recipe.slots[shape.size_slot()].range.max;
  if (notation.names && std::ssize(*notation.names) < rows)
    settings.at("names").fail(
        fmt::format("the question has {} rows, and needs as many names", rows));
  return recipe;
}

}  // namespace algograde

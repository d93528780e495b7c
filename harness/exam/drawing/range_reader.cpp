#include <fmt/core.h>

#include "harness/exam/drawing/question_reader.hpp"
#include "harness/problem/spec/recipe_reader.hpp"
#include "harness/problem/spec/spec_files.hpp"

namespace algograde {
namespace {

/// The most that anyone should be asked to calculate with by hand.
constexpr std::int64_t kLargestOnPaper = 9'999;
constexpr std::int64_t kLongestTextOnPaper = 60;
constexpr std::int64_t kLettersInDrawnWord = 3;

Range read_number_range(const Yaml& node) {
  const std::vector<Yaml> ends = node.items();
  if (ends.size() != 2) node.fail("`numbers` is [lowest, highest]");
  const Range range = {ends[0].integer(-kLargestOnPaper, kLargestOnPaper),
                       ends[1].integer(-kLargestOnPaper, kLargestOnPaper)};
  if (range.min > range.max) node.fail("a range must give its lower end first");
  return range;
}

std::int64_t longest_on_paper(const InstanceShape& shape, std::size_t length) {
  const bool heads_a_table = std::ranges::any_of(shape.fields, [&](const Field& field) {
    return field.length && field.length->field == length && field.kind != FieldKind::text;
  });
  return heads_a_table ? static_cast<std::int64_t>(kMostRowsShown) : kLongestTextOnPaper;
}

/// The range of a field that `ranges` does not name.
Range usual_range(const InstanceShape& shape, std::size_t f, std::int64_t size, Range numbers) {
  const Field& field = shape.fields[f];
  // A graph with as many edges as vertices is little more than a tree.
  if (shape.graph && f == shape.fields[shape.graph->from].length->field) size += size / 2;
  if (is_count(shape, f) || f == shape.size_field()) return field.range.clamp(Range{size, size});
  if (is_edge_end(shape, f) || field.kind == FieldKind::text || field.prefix_free)
    return field.range;
  if (field.kind == FieldKind::words) {
    const std::string last(kLettersInDrawnWord, field.alphabet.back());
    return field.range.clamp(Range{1, field.rank_of(last).value_or(1)});
  }
  return field.range.clamp(numbers);
}

void check_given_range(const Yaml& node, const InstanceShape& shape, std::size_t f,
                       const FieldRecipe& recipe) {
  const Range range = recipe.range;
  if (is_count(shape, f) && (range.min != range.max || range.max > longest_on_paper(shape, f))) {
    node.fail(fmt::format("`{}` is a count, which all papers share: give one number up to {}",
                          node.key, longest_on_paper(shape, f)));
  }
  const bool is_unbounded =
      !recipe.share_of && !recipe.gap && !is_edge_end(shape, f) && shape.fields[f].alphabet.empty();
  if (is_unbounded && std::max(-range.min, range.max) > kLargestOnPaper) {
    node.fail(fmt::format("`{}` is worked with by hand: give it a `range` within {}", node.key,
                          with_commas(kLargestOnPaper)));
  }
}

}  // namespace

Recipe read_exam_recipe(const Yaml& settings, const InstanceShape& shape) {
  Recipe recipe = plain_recipe(shape);
  const Yaml* ranges = settings.find("ranges");
  if (ranges != nullptr) {
    std::vector<std::string> names;
    for (const Field& field : shape.fields) names.push_back(field.name);
    ranges->allow_only(names);
    SpecFiles no_files(ranges->file);
    recipe = read_recipes({.kind = Yaml::Kind::map, .children = {*ranges}}, shape, no_files).at(0);
  }
  const std::size_t size_field = shape.size_field();
  const Range sizes = shape.fields[size_field].range.clamp(Range{
      2, shape.is_length(size_field) ? longest_on_paper(shape, size_field) : kLargestOnPaper});
  const Yaml& size_node = settings.at("size");
  const bool is_general = size_node.file.starts_with("harness/");
  const std::int64_t size = is_general ? sizes.clamp(size_node.integer(1, kLargestOnPaper))
                                       : size_node.integer(sizes.min, sizes.max);
  const Range numbers = read_number_range(settings.at("numbers"));
  for (std::size_t f = 0; f < shape.fields.size(); ++f) {
    const Yaml* given = ranges != nullptr ? ranges->find(shape.fields[f].name) : nullptr;
    if (given != nullptr) {
      check_given_range(*given, shape, f, recipe.fields[f]);
    } else {
      recipe.fields[f].range = usual_range(shape, f, size, numbers);
    }
  }
  return recipe;
}

}  // namespace algograde

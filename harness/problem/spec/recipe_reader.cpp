#include "harness/problem/spec/recipe_reader.hpp"

#include <fmt/core.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/model/instance_text.hpp"
#include "harness/problem/spec/case_file.hpp"
#include "harness/problem/spec/shape_reader.hpp"
#include "harness/problem/spec/spec_files.hpp"

namespace algograde {
namespace {

/// A number, `min` or `max`; the words may be followed by +, - or / and a number.
std::int64_t read_end(const Yaml& node, Range limits) {
  const std::string text = replace_all(node.text(), " ", "");
  if (!text.starts_with("min") && !text.starts_with("max")) {
    return node.integer(-kLargestNumber, kLargestNumber);
  }
  const std::int64_t end = text.starts_with("min") ? limits.min : limits.max;
  if (text.size() == 3) return end;
  const auto operand = parse_spelled_integer(text.substr(4));
  if (operand && *operand > 0 && *operand <= kLargestNumber) {
    if (text[3] == '+') return end + *operand;
    if (text[3] == '-') return end - *operand;
    if (text[3] == '/') return end / *operand;
  }
  node.fail(fmt::format("\"{}\" is not a number, nor like `max`, `max - 10` or `max / 2`",
                        excerpt(node.scalar)));
}

Range read_range(const Yaml& node, Range limits) {
  const std::vector<Yaml> ends = node.items();
  if (ends.empty() || ends.size() > 2) node.fail("a range is one number or [lowest, highest]");
  const Range range{read_end(ends.front(), limits), read_end(ends.back(), limits)};
  const bool is_literal = parse_spelled_integer(ends.front().scalar).has_value() &&
                          parse_spelled_integer(ends.back().scalar).has_value();
  if (is_literal && range.min > range.max) node.fail("a range must give its lower end first");
  return limits.clamp(Range{std::min(range.min, range.max), range.max});
}

Order read_order(const Yaml& node) {
  return static_cast<Order>(
      node.choice({"as_drawn", "shuffled", "ascending", "descending", "peak", "valley"}));
}

FieldRecipe read_field_recipe(const Yaml& node, const Field& field, const InstanceShape& shape) {
  if (!node.is_map()) return {read_range(node, field.range)};
  node.allow_only({"range", "shape", "order", "share_of", "percent", "gap"});
  FieldRecipe recipe{field.range};
  if (const Yaml* range = node.find("range")) recipe.range = read_range(*range, field.range);
  if (const Yaml* distribution = node.find("shape")) {
    recipe.distribution = static_cast<Distribution>(distribution->choice(
        {"uniform", "log", "equal", "few", "extremes", "fibonacci", "powers", "alternating"}));
  }
  if (const Yaml* order = node.find("order")) recipe.order = read_order(*order);
  if (const Yaml* column = node.find("share_of")) {
    if (field.kind != FieldKind::number || shape.is_length(*shape.find(field.name))) {
      column->fail("`share_of` is for a single number that is not a length");
    }
    recipe.share_of = read_field_name(*column, column->text(), shape);
  }
  if (const Yaml* percent = node.find("percent")) recipe.percent = read_range(*percent, {0, 1000});
  if (const Yaml* gap = node.find("gap")) {
    if (!field.at_least) gap->fail("`gap` is for a field whose `min` names another field");
    recipe.gap = read_range(*gap, {0, kLargestNumber});
  }
  return recipe;
}

RatioRecipe read_ratio_recipe(const Yaml& node, const InstanceShape& shape) {
  node.allow_only({"of", "shape", "order"});
  const auto [top, bottom] = read_column_pair(node.at("of"), shape);
  if (shape.fields[bottom].range.min < 1 || shape.fields[top].range.min < 0) {
    node.fail("`ratios` needs a first column that is not negative and a second that is positive");
  }
  RatioRecipe recipe{top, bottom};
  if (const Yaml* kind = node.find("shape")) {
    recipe.kind = static_cast<RatioRecipe::Kind>(kind->choice({"any", "equal", "close"}));
  }
  if (const Yaml* order = node.find("order")) recipe.order = read_order(*order);
  return recipe;
}

std::vector<FixedCase> read_fixed_cases(const Yaml& node, const InstanceShape& shape,
                                        SpecFiles& files) {
  std::vector<FixedCase> cases;
  const auto add = [&](const Yaml& origin, const std::string& source, const std::string& input,
                       std::optional<std::string> answer, std::size_t line = 1) {
    try {
      cases.push_back({parse_instance(files.shape_at(origin, shape), input, source),
                       std::move(answer), line > 1 ? fmt::format("{}:{}", source, line) : source});
    } catch (const InputError& error) {
      if (!files.is_inherited(origin)) {
        origin.fail(replace_all(error.what(), source + ":1:", fmt::format("{}:{}:", source, line)));
      }
    }
  };
  if (const Yaml* inputs = node.find("input")) {
    node.allow_only({"input"});
    for (const Yaml& input : inputs->items()) add(input, "input", input.text(), std::nullopt);
    return cases;
  }
  if (const Yaml* file = node.find("case_file")) {
    node.allow_only({"case_file"});
    for (CaseText& one : parse_case_file(*file, files.read(*file).content)) {
      add(*file, file->text(), one.input, std::move(one.answer), one.line);
    }
    return cases;
  }
  node.allow_only({"folder"});
  const Yaml& folder = node.at("folder");
  const std::vector<std::string> names = SpecFiles::list(folder);
  for (const std::string& name : names) {
    if (!lower_case(name).ends_with(".in")) continue;
    std::optional<std::string> answer;
    for (const char* extension : {"ans", "ANS", "out", "OUT"}) {
      const std::string file = name.substr(0, name.size() - 2) + extension;
      if (!answer && std::ranges::binary_search(names, file))
        answer = files.read(folder, file).content;
    }
    add(folder, name, files.read(folder, name).content, answer);
  }
  if (cases.empty() && !files.is_inherited(folder)) folder.fail("the folder has no .in files");
  return cases;
}

Recipe read_recipe(const Yaml& node, const InstanceShape& shape, SpecFiles& files) {
  std::vector<std::string> keys = recipe_keys();
  for (const Field& field : shape.fields) keys.push_back(field.name);
  node.allow_only(keys);

  Recipe recipe = plain_recipe(shape);
  recipe.name = node.key;
  recipe.place = fmt::format("{}:{}", printable(node.file), node.line);
  if (node.find("input") != nullptr || node.find("folder") != nullptr ||
      node.find("case_file") != nullptr) {
    recipe.kind = Recipe::Kind::fixed;
    recipe.fixed = read_fixed_cases(node, shape, files);
    return recipe;
  }
  if (const Yaml* count = node.find("count")) {
    if (count->is_word("every")) {
      recipe.kind = Recipe::Kind::every;
    } else {
      recipe.count = count->integer(1, kMostCasesInRecipe);
    }
  }
  if (const Yaml* ratios = node.find("ratios")) recipe.ratios = read_ratio_recipe(*ratios, shape);
  for (std::size_t f = 0; f < shape.fields.size(); ++f) {
    if (const Yaml* field = node.find(shape.fields[f].name)) {
      recipe.fields[f] = read_field_recipe(*field, shape.fields[f], shape);
    }
  }
  return recipe;
}

}  // namespace

const std::vector<std::string>& recipe_keys() {
  static const std::vector<std::string> keys = {"count", "input", "folder", "case_file", "ratios"};
  return keys;
}

std::vector<Recipe> read_recipes(const Yaml& cases, const InstanceShape& shape, SpecFiles& files) {
  std::vector<Recipe> recipes;
  for (const Yaml& node : cases.entries()) {
    if (!node.is_word("none")) recipes.push_back(read_recipe(node, shape, files));
  }
  return recipes;
}

}  // namespace algograde

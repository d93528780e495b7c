#include "harness/problem/spec/shape_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <set>

#include "harness/base/support/text.hpp"
#include "harness/problem/spec/layout_reader.hpp"
#include "harness/problem/spec/readability.hpp"
#include "harness/problem/spec/recipe_reader.hpp"
#include "harness/problem/spec/type_reader.hpp"

namespace algograde {
namespace {

/// Of one field. A flat list is held to kLongestList already.
constexpr Int128 kMostCellsInField = 4'000'000;
constexpr std::int64_t kMostInstances = 100'000;

void check_fields(const Yaml& instance, const InstanceShape& shape) {
  for (const auto& [name, type] : shape.type.parts) {
    if (std::ranges::count(recipe_keys(), name) > 0)
      instance.at(name).fail(
          fmt::format("`{}` cannot name a field: use none of {}", name, join(recipe_keys(), ", ")));
    if (const Int128 cells = most_cells(type, shape, plain_recipe(shape));
        cells > kMostCellsInField) {
      instance.at(name).fail(
          fmt::format("`{}` can hold {} numbers and letters, and the limit is {}; lower a length, "
                      "or give an inner one a `total`",
                      name, with_commas(cells), with_commas(kMostCellsInField)));
    }
  }
}

Range read_instance_count(const Yaml& node, const InstanceShape& one) {
  if (one.slots.empty()) node.fail("`instances` needs an `instance` with fields");
  if (one.type.find("instances")) node.fail("with this key, no field may be named `instances`");
  node.allow_only({"min", "max"});
  const std::int64_t least = node.at("min").integer(1, kMostInstances);
  return {least, node.at("max").integer(least, kMostInstances)};
}

}  // namespace

InstanceShape read_instance_shape(const Yaml& spec, Words& warnings) {
  const Yaml& instance = spec.at("instance");
  InstanceShape shape;
  if (!instance.is_word("none") && !instance.entries().empty())
    shape = InstanceShape(TypeReader(warnings).read_record(instance, spec));
  for (const char* key : {"layout", "graph"}) {
    if (shape.slots.empty() && spec.find(key) != nullptr)
      spec.at(key).fail(fmt::format("`{}` needs an `instance` with fields", key));
  }
  check_fields(instance, shape);
  if (const Yaml* count = spec.find("instances"))
    shape = repeated(shape, read_instance_count(*count, shape));
  require_readable(spec.find("layout") != nullptr ? spec.at("layout") : instance, shape.type,
                   "instance");
  return shape;
}

Type read_answer_type(const Yaml& answer, const InstanceShape& shape, Words& warnings) {
  Type type = TypeReader(warnings, shape).read(answer, "answer");
  if (shape.repeats()) {
    type = list_of(std::move(type));
    type.length = shape.type.parts[1].type.length;
    type.has_item_per_instance = true;
  }
  std::set<std::size_t> known;
  for (const Slot& slot : shape.slots) known.insert(slot.slot);
  require_readable(answer, type, "answer", known);
  return type;
}

Tolerance read_tolerance(const Yaml& node) {
  const auto read = [](const Yaml* bound) {
    if (bound == nullptr) return 0.0;
    const auto number = parse_spelled_real(bound->text());
    if (!number || !(*number >= 1e-11 && *number <= 1e6))
      bound->fail(fmt::format("a tolerance is a number from 1e-11 to 1e6, not \"{}\"",
                              excerpt(bound->scalar)));
    return *number;
  };
  if (!node.is_map()) return {read(&node), read(&node)};
  node.allow_only({"absolute", "relative"});
  if (node.entries().empty()) node.fail("`tolerance` needs `absolute`, `relative` or both");
  return {read(node.find("absolute")), read(node.find("relative"))};
}

}  // namespace algograde

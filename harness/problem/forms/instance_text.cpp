#include "harness/problem/forms/instance_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <optional>
#include <variant>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/in_words.hpp"
#include "harness/problem/forms/layout.hpp"
#include "harness/problem/forms/text_reader.hpp"
#include "harness/problem/forms/text_writer.hpp"
#include "harness/problem/model/literal.hpp"
#include "harness/problem/model/violation.hpp"

namespace algograde {
namespace {

std::string wanted_in_input(const Type& type) {
  if (!type.is_number()) return form_in_words(type);
  if (type.is(Type::Kind::boolean)) return type.words[0] + " or " + type.words[1];
  if (type.is(Type::Kind::real)) return "a number";
  if (type.values.slot == kNoSlot) return "a whole number";
  return fmt::format("a whole number from {} to {}", type.values.range.min, type.values.range.max);
}

std::string fault_in_input(const InstanceShape& shape, const TextFault& fault) {
  const std::string token = excerpt(fault.token);
  if (fault.kind == TextFault::Kind::bad_token && token.empty())
    return fmt::format("{} is missing; it must be {}", fault.position,
                       wanted_in_input(*fault.type));
  if (fault.kind == TextFault::Kind::bad_token)
    return fmt::format("\"{}\" is not {}, as {} needs", token, wanted_in_input(*fault.type),
                       fault.position);
  if (fault.kind == TextFault::Kind::bad_length) {
    const Range range =
        fault.type->is_length ? fault.type->values.range : fault.type->length.own.range;
    return fmt::format("{} is {}; it must be from {} to {}", fault.position, fault.found, range.min,
                       range.max);
  }
  if (fault.kind == TextFault::Kind::missing_constant)
    return fmt::format("\"{}\" is missing here", excerpt(fault.constant));
  if (fault.kind == TextFault::Kind::extra_text) {
    const bool has_length = !shape.slots.empty() && shape.slots[shape.size_slot()].is_length();
    return fmt::format("\"{}\" comes after the end of the instance{}", token,
                       has_length ? "; is " + shape.slots[shape.size_slot()].name + " right?" : "");
  }
  if (fault.kind == TextFault::Kind::too_large)
    return "the input has more entries than any instance may";
  return "the input ends before " + fault.position;
}

std::string field_in_prose(const Type& type, const Data& value) {
  const bool is_plain = type.is_flat() && is_one_token(type.is_scalar() ? type : type.item());
  if (!is_plain || type.is_bytes) return literal_of(type, value);
  Type bare = type;
  bare.length.count = Length::Count::absent;
  return std::string(trim(write_text(bare, value, Digits::exact)));
}

}  // namespace

std::string format_instance(const InstanceShape& shape, const Instance& instance) {
  return write_text(shape.type, instance, Digits::exact);
}

Instance parse_instance(const InstanceShape& shape, std::string_view text, std::string_view source,
                        std::size_t first_line) {
  const auto refusal = [&](std::size_t line, const std::string& cause) {
    return InputError(fmt::format("{}:{}: {}", printable(source), first_line + line - 1, cause));
  };
  LinesBySlot lines(shape.slots.size());
  const auto read = read_text(shape.type, text, {}, &lines);
  const auto* instance = std::get_if<Instance>(&read);
  const auto violation = instance != nullptr ? violation_in(shape, *instance) : std::nullopt;
  if (instance != nullptr && !violation) return *instance;

  // People leave empty lines between the parts of an input.
  const auto again = read_text(shape.type, text, {.skips_blank_lines = true});
  if (const auto* other = std::get_if<Instance>(&again);
      other != nullptr && !violation_in(shape, *other))
    return *other;

  if (!violation)
    throw refusal(std::get<TextFault>(read).line, fault_in_input(shape, std::get<TextFault>(read)));
  const bool has_line =
      violation->slot < lines.size() && violation->occurrence < lines[violation->slot].size();
  const std::size_t last_line = std::max<std::size_t>(split_lines(text).size(), 1);
  throw refusal(has_line ? lines[violation->slot][violation->occurrence] : last_line,
                violation->message);
}

bool needs_its_lines(const InstanceShape& shape, const Instance& instance) {
  const std::string text = format_instance(shape, instance);
  const auto read = read_text(shape.type, fmt::format("{}", fmt::join(split_words(text), " ")), {});
  return !std::holds_alternative<Instance>(read) || std::get<Instance>(read) != instance;
}

std::string instance_on_a_line(const InstanceShape& shape, const Instance& instance) {
  const std::string text = format_instance(shape, instance);
  return excerpt(replace_all(trim(text), "\n", needs_its_lines(shape, instance) ? " / " : " "),
                 400);
}

std::string instance_in_prose(const InstanceShape& shape, const Instance& instance) {
  Words instances;
  for (const Instance& one : shape.split(instance)) {
    Words named;
    std::string cells;
    for (std::size_t f = 0; f < shape.one().parts.size(); ++f) {
      const auto& [name, type] = shape.one().parts[f];
      if (type.is_length) continue;
      cells = field_in_prose(type, one[f]);
      named.push_back(fmt::format("{} {}", name, cells));
    }
    instances.push_back(named.size() == 1 ? cells : join(named, "; "));
  }
  return join(instances, ", and then ");
}

}  // namespace algograde

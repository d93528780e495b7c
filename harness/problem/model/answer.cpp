#include "harness/problem/model/answer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "harness/base/support/text.hpp"
#include "harness/problem/model/linked.hpp"
#include "harness/problem/model/literal.hpp"
#include "harness/problem/model/position.hpp"
#include "harness/problem/model/scope.hpp"

namespace algograde {
namespace {

bool can_be_malformed(const Type& type) {
  return type.is_index || type.is_length || type.is_linked || type.is(Type::Kind::real) ||
         !type.length.is_free();
}

class AnswerInspector {
 public:
  AnswerInspector(Scope scope, const IndexBase& base) : scope_(std::move(scope)), base_(base) {}

  std::optional<std::string> fault_in(const Type& type, const Data& value, const Position& at) {
    if (type.is(Type::Kind::choice)) return fault_in(type.chosen(value), value, at);
    if (const auto fault = type.is_linked ? fault_in_links(type, value) : std::nullopt)
      return fmt::format("{} {}.", as_subject(at.words()), *fault);
    if (type.is_index) return fault_in_index(type, value.integer());
    if (type.is(Type::Kind::real)) {
      if (std::isnan(value.real()))
        return "Your answer holds NaN, \"not a number\". 0.0 / 0 gives that.";
      if (std::isinf(value.real()))
        return "Your answer holds an infinity. Dividing by 0 gives that.";
    }
    if (type.is_length && !Range{0, kLongestList}.holds(value.integer()))
      return fmt::format("{} is {}, which cannot be a length.", as_subject(at.words()),
                         value.integer());
    if (type.is_number()) return std::nullopt;
    if (const auto wanted = scope_.length(type.length);
        wanted && *wanted != static_cast<std::int64_t>(value.size())) {
      return fmt::format("{} has {}; it should have {}.", as_subject(at.words()),
                         counted(value.size(), "entry", "entries"), with_commas(*wanted));
    }
    return type.is(Type::Kind::text) ? std::nullopt : fault_in_parts(type, value, at);
  }

 private:
  std::optional<std::string> fault_in_parts(const Type& type, const Data& value,
                                            const Position& at) {
    const bool is_record = type.is(Type::Kind::record);
    if (!is_record && !type.item().holds(can_be_malformed)) return std::nullopt;
    if (type.is_list_of(Type::Kind::integer) && !has_stray_index(type.item(), value.integers()))
      return std::nullopt;
    for (std::size_t i = 0, size = value.size(); i < size; ++i) {
      const auto& [name, part] = type.parts[is_record ? i : 0];
      const Data item = value[i];
      if (auto fault = fault_in(part, item,
                                is_record                   ? at.at(name)
                                : type.is(Type::Kind::list) ? at.at(i)
                                                            : at))
        return fault;
      if (is_record) scope_.note(part, item);
    }
    return std::nullopt;
  }

  Range indices(const Type& type) const {
    return {base_.first, base_.first + scope_.value(type.into) - 1};
  }

  /// A quick look at a long list.
  bool has_stray_index(const Type& type, const Integers& numbers) const {
    if (!type.is_index) return false;
    return !std::ranges::all_of(
        numbers, [valid = indices(type)](std::int64_t index) { return valid.holds(index); });
  }

  std::optional<std::string> fault_in_index(const Type& type, std::int64_t index) const {
    const Range valid = indices(type);
    if (valid.holds(index) || (type.allows_no_index && index == kNoIndex)) return std::nullopt;
    return fmt::format("Index {} is out of range: indices run from {} to {}{}.", index, valid.min,
                       valid.max, type.allows_no_index ? ", and -1 stands for none" : "");
  }

  Scope scope_;
  IndexBase base_;
};

}  // namespace

std::optional<std::string> why_malformed(const Type& type, const InstanceShape& shape,
                                         const Instance& instance, const Answer& answer,
                                         const IndexBase& base) {
  return AnswerInspector(Scope::of(shape.type, instance), base).fault_in(type, answer, {});
}

bool has_indices(const Type& type) {
  return type.holds([](const Type& part) { return part.is_index; });
}

Answer rebased(const Type& type, const Answer& answer, const IndexBase& from, const IndexBase& to) {
  if (from.first == to.first || !has_indices(type)) return answer;
  if (type.is_index) {
    const std::int64_t index = answer.integer();
    return index >= 0 && index < INT64_MAX ? index + (to.first - from.first) : index;
  }
  Items items = answer.items();
  for (std::size_t i = 0; i < items.size(); ++i)
    items[i] = rebased(type.parts[type.is(Type::Kind::record) ? i : 0].type, items[i], from, to);
  return items;
}

Int128 largest_number_in(const Type& type, const Answer& answer) {
  if (type.is(Type::Kind::choice)) return largest_number_in(type.chosen(answer), answer);
  if (type.is(Type::Kind::integer))
    return std::max(Int128{answer.integer()}, -Int128{answer.integer()});
  Int128 largest = 0;
  for (std::size_t i = 0; !type.is_scalar() && i < answer.size(); ++i)
    largest = std::max(
        largest,
        largest_number_in(type.parts[type.is(Type::Kind::record) ? i : 0].type, answer[i]));
  return largest;
}

std::string IndexBase::name(std::int64_t index) const {
  const bool is_named = names && index >= 0 && index < std::ssize(*names);
  return is_named ? (*names)[index] : std::to_string(index + first);
}

double IndexBase::scaled(double weight) const {
  return weight / static_cast<double>(power_of_ten(decimals));
}

std::string IndexBase::amount(const Value& weight) const {
  return decimals == 0 ? to_decimal(weight) : to_decimal(scaled(as_double(weight)));
}

}  // namespace algograde

#include "harness/problem/model/answer_shape.hpp"

#include <fmt/core.h>

#include <cmath>

#include "harness/base/support/text.hpp"

namespace algograde {

std::optional<std::size_t> AnswerShape::size_for(const Instance& instance) const {
  if (!is_list) return 1;
  return length ? std::optional<std::size_t>(length->in(instance)) : std::nullopt;
}

Answer AnswerShape::empty() const {
  if (item == ItemType::real) return Reals{};
  if (item == ItemType::word) return Words{};
  return Integers{};
}

std::optional<std::string> AnswerShape::why_malformed(const Instance& instance,
                                                      const Answer& answer, IndexBase base) const {
  if (const auto wanted = size_for(instance); wanted && *wanted != size_of(answer)) {
    return fmt::format("Your answer has {}; it should have {}.",
                       counted(size_of(answer), "entry", "entries"), with_commas(*wanted));
  }
  if (item == ItemType::index) {
    const Range valid{base.first, base.first + instance.scalar(index_into) - 1};
    for (const std::int64_t index : std::get<Integers>(answer)) {
      if (valid.holds(index) || (allows_no_index && index == kNoIndex)) continue;
      return fmt::format("Index {} is out of range: indices run from {} to {}{}.", index, valid.min,
                         valid.max, allows_no_index ? ", and -1 stands for none" : "");
    }
  }
  if (item == ItemType::real) {
    for (const double number : std::get<Reals>(answer)) {
      if (std::isnan(number)) return "Your answer holds NaN, which comes of dividing 0 by 0.";
      if (std::isinf(number)) return "Your answer holds an infinity, which comes of dividing by 0.";
    }
  }
  return std::nullopt;
}

Answer AnswerShape::rebased(Answer answer, IndexBase from, IndexBase to) const {
  if (item != ItemType::index || from.first == to.first) return answer;
  for (std::int64_t& index : std::get<Integers>(answer)) {
    if (index >= 0 && index < INT64_MAX) index += to.first - from.first;
  }
  return answer;
}

}  // namespace algograde

#pragma once

#include <optional>
#include <string>

#include "harness/problem/model/answer.hpp"
#include "harness/problem/model/shape.hpp"

namespace algograde {

enum class ItemType { integer, index, real, word };

/// What the answers to a problem look like.
struct AnswerShape {
  ItemType item = ItemType::integer;
  bool is_list = false;
  std::optional<Relative> length;  ///< a list without one has its count first in the text form
  std::size_t index_into = 0;      ///< indices are below this field's value
  bool allows_no_index = false;

  bool is_counted() const { return is_list && !length; }

  /// How many items an answer must have, where the instance fixes that.
  std::optional<std::size_t> size_for(const Instance& instance) const;

  /// An answer of the right type with no items.
  Answer empty() const;

  /// What is wrong with an answer whatever the problem: its length, an index out of range, NaN.
  std::optional<std::string> why_malformed(const Instance& instance, const Answer& answer,
                                           IndexBase base) const;

  /// Renumbers the indices, if it has any. kNoIndex stays.
  Answer rebased(Answer answer, IndexBase from, IndexBase to) const;
};

}  // namespace algograde

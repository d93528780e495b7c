#pragma once

#include <cstdint>

#include "harness/base/support/random.hpp"
#include "harness/problem/spec/recipe.hpp"

namespace algograde {

// Each takes an instance whose fields were drawn one by one, and gives it a structure. The result
// may break a relation of the spec's; it is checked afterwards.

Data with_graph_shape(const InstanceShape& shape, Data fields, const Recipe& recipe,
                      Random& random);
Data with_text_shapes(const InstanceShape& shape, Data fields, const Recipe& recipe,
                      Random& random);
Data with_repeated_rows(const Type& record, Data fields, Random& random);

/// Replaces `any`, the first value of a choice, by one of those from there to `last`.
template <typename Choice>
void settle(Choice& choice, Choice last, Random& random) {
  const auto drawn = static_cast<Choice>(random.between(1, static_cast<std::int64_t>(last)));
  if (choice == Choice::any) choice = drawn;
}

/// The same, but `usual` is taken half of the time.
template <typename Choice>
void settle(Choice& choice, Choice last, Choice usual, Random& random) {
  if (random.index(2) == 0 && choice == Choice::any) choice = usual;
  settle(choice, last, random);
}

/// How many rows a list or a text of the instance can lose within its limits.
std::int64_t rows_to_spare(const InstanceShape& shape, const Data& fields, std::size_t field);

}  // namespace algograde

#pragma once

#include <cstdint>
#include <vector>

#include "harness/problem/model/type.hpp"

namespace algograde {

using Rows = std::vector<std::size_t>;

/// These rows of a list, or these letters of a text. A row may be left out or repeated.
Data rearranged(const Data& column, const Rows& rows);

/// Takes the rows from all within `value` that has the named length, and lowers that length.
Data without_named_rows(const Type& type, const Data& value, std::size_t slot, std::int64_t first,
                        std::int64_t count);

/// Takes rows from one field of a record, and from all that share its length.
Data without_rows_of(const Type& record, const Data& fields, std::size_t field, std::int64_t first,
                     std::int64_t count);

/// The fields of a record that are texts whose letters may stand in any order.
std::vector<std::size_t> free_texts(const Type& record);

/// The fields that are lists whose rows may repeat.
std::vector<std::size_t> free_lists(const Type& record);

/// The single numbers beside a graph that have the range of its vertices, such as a source.
std::vector<std::size_t> vertex_fields(const Type& record);

}  // namespace algograde

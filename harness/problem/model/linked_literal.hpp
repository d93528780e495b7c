#pragma once

#include <optional>
#include <string>
#include <string_view>
#include "harness/problem/model/type.hpp"

namespace algograde {

/// Each node is its fields in parentheses, as in `(2 (1) (3 null (4)))`. Back links are left out,
/// and so are null links at a node's end. A link that breaks the structure shows as `<again>` or
/// `<wild>`.
std::string linked_literal(const Type& linked, const Data& nodes);

/// Nothing unless the text is one such structure.
std::optional<Data> parse_linked(const Type& linked, std::string_view text);

}  // namespace algograde

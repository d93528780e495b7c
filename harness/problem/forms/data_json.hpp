#pragma once

#include <string>
#include <string_view>

#include "harness/problem/model/shape.hpp"

namespace algograde {

// The form in which a value is stored without loss, whatever its layout. A record is an object, a
// list an array, and an absent value null. On one line, with no line end.

std::string format_json(const Type& type, const Data& value);

/// A record may also be an array, and an object may leave out the lengths of its lists. Throws
/// InputError, starting with `place`.
Data parse_json(const Type& type, std::string_view text, const std::string& place);

/// Also refuses an instance that breaks the limits.
Instance parse_json_instance(const InstanceShape& shape, std::string_view text,
                             const std::string& place);

}  // namespace algograde

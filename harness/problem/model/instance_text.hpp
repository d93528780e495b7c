#pragma once

#include <string>
#include <string_view>

#include "harness/problem/model/shape.hpp"

namespace algograde {

/// The most that an instance file may hold.
constexpr std::size_t kMostInstanceBytes = std::size_t{64} << 20;

/// The instance as a program reads it.
std::string format_instance(const InstanceShape& shape, const Instance& instance);

/// Any white space separates tokens. Throws InputError with `source` and the line, also for an
/// instance that breaks the limits.
Instance parse_instance(const InstanceShape& shape, std::string_view text, std::string_view source);

/// The start of its text on one line, for a message.
std::string instance_on_a_line(const InstanceShape& shape, const Instance& instance);

/// The columns on one line for use in a sentence: "2 3 2", or "weights 1 2, lengths 3 4".
std::string instance_in_prose(const InstanceShape& shape, const Instance& instance);

}  // namespace algograde

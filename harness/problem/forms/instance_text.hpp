#pragma once

#include <string>
#include <string_view>

#include "harness/problem/model/shape.hpp"

namespace algograde {

/// The most that an instance file may hold.
constexpr std::size_t kMostInstanceBytes = std::size_t{64} << 20;

/// The instance as a program reads it.
std::string format_instance(const InstanceShape& shape, const Instance& instance);

/// Throws InputError with `source` and the line, also for an instance that breaks the limits. The
/// text starts at `first_line` of its source.
Instance parse_instance(const InstanceShape& shape, std::string_view text, std::string_view source,
                        std::size_t first_line = 1);

/// Whether its text could be read as another instance, or as none, if it were all on one line.
bool needs_its_lines(const InstanceShape& shape, const Instance& instance);

/// The start of its text on one line, for a message.
std::string instance_on_a_line(const InstanceShape& shape, const Instance& instance);

/// For use in a sentence: "2 3 2", or "weights 1 2; lengths 3 4".
std::string instance_in_prose(const InstanceShape& shape, const Instance& instance);

}  // namespace algograde

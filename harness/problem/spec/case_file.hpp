#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// A case file holds many fixed cases, each on an `in` line with an optional `ans` line after it:
///
///     format 1
///     in 4 1 4 5 4
///     ans 2 1 3
///
/// Empty lines and those that start with # are skipped.
struct CaseText {
  std::string input;
  std::optional<std::string> answer;
  std::size_t line = 0;
};

/// `name` is the node that names the file. Throws InputError, also for a file without cases.
std::vector<CaseText> parse_case_file(const Yaml& name, std::string_view text);

std::string format_case_file(const std::vector<CaseText>& cases);

}  // namespace algograde

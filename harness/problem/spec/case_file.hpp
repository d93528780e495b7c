#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/problem/spec/recipe.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// A case file holds many fixed cases, each on an `in` line with an optional `ans` line after it.
/// Empty lines and those that start with # are skipped. In format 1 a line has the case's text, and
/// in format 2 its JSON form, which can also hold line ends and empty words:
///
///     format 1               format 2
///     in 4 1 4 5 4           in {"n":4,"weights":[1,4,5,4]}
///     ans 2 1 3              ans [1,3]
struct CaseText {
  std::string input;
  std::optional<std::string> answer;
  std::size_t line = 1;
  bool is_json = false;
};

/// `name` is the node that names the file. Throws InputError, also for a file without cases.
std::vector<CaseText> parse_case_file(const Yaml& name, std::string_view text);

constexpr std::string_view kCaseFileStart = "format 2\n";
/// The lines of one case, to follow kCaseFileStart.
std::string case_file_entry(const InstanceShape& shape, const Type& answer, const FixedCase& one);

}  // namespace algograde

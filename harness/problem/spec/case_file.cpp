#include "harness/problem/spec/case_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/text.hpp"
#include "harness/problem/forms/data_json.hpp"

namespace algograde {

std::vector<CaseText> parse_case_file(const Yaml& name, std::string_view text) {
  std::vector<CaseText> cases;
  std::size_t number = 0;
  std::string format;
  const auto refuse = [&](const std::string& cause) {
    name.fail(
        fmt::format("{}:{}: {}", printable(name.text()), std::max<std::size_t>(number, 1), cause));
  };
  for (std::string_view line : split_lines(text)) {
    ++number;
    line = trim(line);
    if (line.empty() || line.starts_with('#')) continue;
    const std::string tag = lower_case({line.begin(), std::ranges::find_if(line, is_space)});
    const std::string rest(trim(line.substr(tag.size())));
    if (format.empty()) {
      if ((tag != "format" && tag != "format:") || (rest != "1" && rest != "2"))
        refuse("this algograde reads case files that start with `format 1` or `format 2`");
      format = rest;
    } else if (tag == "in") {
      if (cases.size() == kMostCasesInRecipe)
        refuse(fmt::format("a case file holds at most {} cases", kMostCasesInRecipe));
      cases.push_back({rest, std::nullopt, number, format == "2"});
    } else if (tag == "ans" && !cases.empty() && !cases.back().answer) {
      cases.back().answer = rest;
    } else {
      refuse("a case is a line that starts with `in`, and then at most one that starts with `ans`");
    }
  }
  if (cases.empty()) refuse("the file has no cases");
  return cases;
}

std::string case_file_entry(const InstanceShape& shape, const Type& answer, const FixedCase& one) {
  return "in " + format_json(shape.type, one.instance) + "\n" +
         (one.answer ? "ans " + format_json(answer, *one.answer) + "\n" : "");
}

}  // namespace algograde

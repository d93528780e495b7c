#include "harness/problem/spec/case_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/base/support/text.hpp"
#include "harness/problem/spec/recipe.hpp"

namespace algograde {
namespace {

std::string case_file_line(std::string_view tag, std::string_view text) {
  std::string line(tag);
  for (const std::string_view word : split_words(text)) line.append(" ").append(word);
  return line + "\n";
}

}  // namespace

std::vector<CaseText> parse_case_file(const Yaml& name, std::string_view text) {
  std::vector<CaseText> cases;
  std::size_t number = 0;
  bool has_format = false;
  const auto refuse = [&](const std::string& cause) {
    name.fail(fmt::format("{}:{}: {}", printable(name.text()), number, cause));
  };
  for (std::string_view line : split_lines(text)) {
    ++number;
    line = trim(line);
    if (line.empty() || line.starts_with('#')) continue;
    const std::string tag = lower_case({line.begin(), std::ranges::find_if(line, is_space)});
    const std::string rest(trim(line.substr(tag.size())));
    if (!has_format) {
      has_format = (tag == "format" || tag == "format:") && rest == "1";
      if (!has_format) refuse("this algograde reads case files that start with `format 1`");
    } else if (tag == "in") {
      if (cases.size() == kMostCasesInRecipe)
        refuse(fmt::format("a case file holds at most {} cases", kMostCasesInRecipe));
      cases.push_back({rest, std::nullopt, number});
    } else if (tag == "ans" && !cases.empty() && !cases.back().answer) {
      cases.back().answer = rest;
    } else {
      refuse("a case is a line that starts with `in`, and then at most one that starts with `ans`");
    }
  }
  if (cases.empty()) name.fail(printable(name.text()) + " has no cases");
  return cases;
}

std::string format_case_file(const std::vector<CaseText>& cases) {
  std::string text = "format 1\n";
  for (const CaseText& one : cases) {
    text += case_file_line("in", one.input);
    if (one.answer) text += case_file_line("ans", *one.answer);
  }
  return text;
}

}  // namespace algograde

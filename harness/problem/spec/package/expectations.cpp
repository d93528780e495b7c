#include <fnmatch.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "harness/base/support/text.hpp"
#include "harness/problem/spec/package/package_reading.hpp"

namespace algograde {
namespace {

std::optional<Expectation> expectation_of_folder(const std::string& folder, bool is_legacy) {
  using enum Judgement;
  if (folder == "accepted") return Expectation{.permitted = {accepted}};
  if (folder == "partially_accepted") return Expectation{.is_partial = true};
  if (folder == "rejected")
    return Expectation{.required = {wrong_answer, too_slow, run_time_error}};
  if (folder == "wrong_answer") return Expectation{"", {accepted, wrong_answer}, {wrong_answer}};
  if (folder == "brute_force")
    return Expectation{"", {accepted, too_slow, run_time_error}, {too_slow, run_time_error}};
  if (folder == "time_limit_exceeded")
    return is_legacy ? Expectation{"", {accepted, wrong_answer, too_slow}, {too_slow}}
                     : Expectation{"", {accepted, too_slow}, {too_slow}};
  if (folder == "run_time_error")
    return is_legacy ? Expectation{.required = {run_time_error}}
                     : Expectation{"", {accepted, run_time_error}, {run_time_error}};
  return std::nullopt;
}

std::vector<Judgement> read_judgements(const Yaml& node) {
  std::vector<Judgement> judgements;
  for (const Yaml& item : node.items())
    judgements.push_back(static_cast<Judgement>(item.choice(judgement_names())));
  return judgements;
}

/// Returns whether the rule asks for anything.
bool read_expectation(const Yaml& rule, Expectation& expectation) {
  if (const Yaml* node = rule.find("permitted")) expectation.permitted = read_judgements(*node);
  if (const Yaml* node = rule.find("required")) expectation.required = read_judgements(*node);
  if (const Yaml* node = rule.find("message")) expectation.message = node->text();
  if (const Yaml* node = rule.find("score")) {
    const std::vector<Yaml> ends = node->items();
    if (ends.empty() || ends.size() > 2) node->fail("`score` is a number, or a list of two");
    expectation.score = {ends.front().number(0, HUGE_VAL), ends.back().number(0, HUGE_VAL)};
  }
  return !expectation.permitted.empty() || !expectation.required.empty() ||
         !expectation.message.empty() || expectation.score || expectation.is_partial;
}

bool must_be_in_time(const Expectation& expectation) {
  return expectation.pattern.empty() && !expectation.permitted.empty() &&
         std::ranges::count(expectation.permitted, Judgement::too_slow) == 0;
}

}  // namespace

bool matches_pattern(const std::string& pattern, const std::string& path) {
  // Each pair of braces multiplies the work.
  constexpr std::ptrdiff_t kMostCommas = 32;
  const std::size_t close = pattern.find('}');
  const std::size_t open = pattern.rfind('{', close);
  if (close == std::string::npos || open == std::string::npos ||
      std::ranges::count(pattern, ',') > kMostCommas || std::ranges::count(pattern, '{') > 8)
    return fnmatch(pattern.c_str(), path.c_str(), FNM_PATHNAME | FNM_LEADING_DIR) == 0;
  for (std::size_t start = open + 1; start <= close;) {
    const std::size_t end = std::min(pattern.find(',', start), close);
    if (matches_pattern(pattern.substr(0, open) + pattern.substr(start, end - start) +
                            pattern.substr(close + 1),
                        path))
      return true;
    start = end + 1;
  }
  return false;
}

ExampleSubmission with_expectations(PackageProgram program, const Yaml& rules, bool is_legacy) {
  const std::string folder = program.name.substr(0, program.name.find('/'));
  ExampleSubmission submission{std::move(program)};
  std::vector<Expectation>& all = submission.expectations;
  // A rule that is named just like the folder changes the folder's own. Others add to it.
  Expectation usual = expectation_of_folder(folder, is_legacy).value_or(Expectation());
  const Yaml* changes = rules.find(folder);
  if (read_expectation(changes != nullptr ? *changes : yaml_map(""), usual)) all.push_back(usual);
  std::string use_for_limit;
  for (const Yaml& rule : rules.entries()) {
    if (!matches_pattern(rule.key, submission.program.name)) continue;
    if (Expectation own; &rule != changes && read_expectation(rule, own)) all.push_back(own);
    if (const Yaml* use = rule.find("use_for_time_limit")) use_for_limit = lower_case(use->text());
    for (const Yaml& part : rule.entries()) {
      Expectation own{part.key};
      if (part.is_map() && part.key != "authors" && read_expectation(part, own)) all.push_back(own);
    }
  }
  submission.bounds_time_limit =
      use_for_limit == "lower" ||
      (use_for_limit != "false" &&
       (is_legacy ? submission.is_accepted() : std::ranges::any_of(all, must_be_in_time)));
  return submission;
}

}  // namespace algograde

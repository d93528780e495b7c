#include "harness/problem/spec/package/group_settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

constexpr double kMostPackageScore = 1e15;

ArgumentsByName read_input_validator_arguments(const Yaml& node) {
  if (!node.is_map()) return {{"", node.words()}};
  if (node.find("name") != nullptr && node.find("flags") != nullptr)
    return {{node.at("name").text(), node.at("flags").words()}};
  ArgumentsByName arguments;
  for (const Yaml& entry : node.entries()) arguments[entry.key] = entry.words();
  return arguments;
}

Words read_grader_flags(const Yaml& node) {
  const Words known = {
      "worst_error", "no_errors", "first_error", "always_accept", "sum",
      "avg",         "min",       "max",         "ignore_sample", "accept_if_any_accepted"};
  Words flags = node.words();
  for (const std::string& flag : flags) {
    if (std::ranges::count(known, flag) == 0)
      node.fail(fmt::format("the default grader has no flag `{}`; the nearest is `{}`",
                            excerpt(flag), nearest(flag, known).value_or("")));
  }
  return flags;
}

double read_end_of_range(const Yaml& node) {
  const Words ends = node.words();
  const std::optional<double> end = ends.size() == 2 ? parse_real(ends[1]) : std::nullopt;
  if (!end || std::isnan(*end)) node.fail("`range` is two numbers, such as `0 100`");
  return *end;
}

void read_legacy_scoring(const Yaml& file, GroupSettings& settings) {
  if (const Yaml* node = file.find("grading"); node != nullptr && !node->is_word("default"))
    node->fail("custom graders are not supported");
  if (const Yaml* node = file.find("on_reject"))
    settings.stops_at_rejection = node->choice({"break", "continue"}) == 0;
  if (const Yaml* node = file.find("grader_flags"))
    settings.grader_flags = read_grader_flags(*node);
  if (const Yaml* node = file.find("accept_score"))
    settings.accept_score = node->number(0, kMostPackageScore);
  if (const Yaml* node = file.find("reject_score"))
    settings.reject_score = node->number(-kMostPackageScore, kMostPackageScore);
  if (const Yaml* node = file.find("range")) settings.end_of_range = read_end_of_range(*node);
}

/// The drafts of the current format had these under `scoring`, and with shorter names.
void read_current_scoring(const Yaml& map, GroupSettings& settings) {
  using enum TestData::Aggregation;
  for (const Yaml& node : map.entries()) {
    if (node.key == "scoring") read_current_scoring(node, settings);
    if (node.key == "max_score" || (node.key == "score" && map.find("max_score") == nullptr))
      settings.max_score = node.is_word("unbounded") ? HUGE_VAL : node.number(0, kMostPackageScore);
    if (node.key == "score_aggregation" || node.key == "aggregation")
      settings.aggregation =
          std::array{pass_fail, sum, least}[node.choice({"pass-fail", "sum", "min"})];
    if (node.key == "require_pass" || node.key == "require-pass") settings.needs = node.words();
    if (node.key == "static_validation_score") node.fail("static validators are not supported");
  }
}

}  // namespace

GroupSettings GroupSettings::with(const Yaml& file) const {
  GroupSettings settings = *this;
  settings.max_score.reset();
  settings.aggregation.reset();
  settings.needs.clear();
  for (const Yaml& node : file.entries()) {
    if (node.key == "args") settings.arguments = node.words();
    if (node.key == "input_validator_args" || node.key == "input_validator_flags")
      settings.input_validator_arguments = read_input_validator_arguments(node);
    if (node.key == "output_validator_args" || node.key == "output_validator_flags") {
      settings.validator_arguments = (node.is_map() ? node.at("flags") : node).words();
      settings.place = node.place();
    }
  }
  read_legacy_scoring(file, settings);
  read_current_scoring(file, settings);
  return settings;
}

bool GroupSettings::has_flag(const char* flag) const {
  return std::ranges::count(grader_flags, flag) > 0;
}

void GroupSettings::configure_grader(TestData& group) const {
  using enum TestData::Aggregation;
  using enum TestData::Acceptance;
  group.aggregation = sum;
  // Of two flags that contradict each other, the last counts.
  for (const std::string& flag : grader_flags) {
    if (flag == "sum") group.aggregation = sum;
    if (flag == "avg") group.aggregation = average;
    if (flag == "min") group.aggregation = least;
    if (flag == "max") group.aggregation = greatest;
    if (flag == "always_accept") group.acceptance = always;
    if (contains(flag, "_error")) group.acceptance = if_all;
  }
  if (group.acceptance == if_all && has_flag("accept_if_any_accepted")) group.acceptance = if_any;
  group.stops_at_rejection = stops_at_rejection;
  group.most = end_of_range;
}

bool scores_as_legacy(const Yaml& file) {
  return std::ranges::any_of(std::array{"on_reject", "grader_flags", "accept_score", "range"},
                             [&](const char* key) { return file.find(key) != nullptr; });
}

}  // namespace algograde

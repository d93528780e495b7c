#include "harness/exam/drawing/textbook_instance.hpp"

#include <algorithm>
#include <cmath>

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/written.hpp"
#include "harness/problem/compiled/exam_rules.hpp"

namespace algograde {

std::optional<TextbookInstance> read_textbook_instance(const Spec& spec, std::string_view text) {
  constexpr int kMostDecimals = 6;
  const ExamRules* rules = exam_rules_of(spec.oracle);
  if (rules == nullptr || spec.instance.type.parts.size() != 2) return std::nullopt;
  Words entries = read_written_words(replace_all(replace_all(text, ":", " "), "=", " "));
  const auto is_name = [](const std::string& entry) { return !parse_real(entry); };
  const bool has_names = std::ranges::any_of(entries, is_name);
  const auto rows_after_count = static_cast<std::int64_t>(entries.size() - 1) / (has_names ? 2 : 1);
  if (!entries.empty() && parse_integer(entries[0]) == rows_after_count)
    entries.erase(entries.begin());

  Words names;
  Reals weights;
  IndexBase notation{spec.index_base.first};
  for (const std::string& entry : entries) {
    if (is_name(entry) != (has_names && names.size() == weights.size())) return std::nullopt;
    if (is_name(entry)) {
      names.push_back(excerpt(entry, 20));
      continue;
    }
    weights.push_back(parse_real(entry).value_or(0));
    if (contains(entry, "."))
      notation.decimals =
          std::max(notation.decimals, static_cast<int>(entry.size() - entry.find('.') - 1));
  }
  const auto is_weight = [](double weight) { return std::abs(weight) < 1e12; };
  if ((has_names ? names.size() != weights.size() : notation.decimals == 0) ||
      notation.decimals > (rules->takes_probabilities ? kMostDecimals : 0) ||
      !std::ranges::all_of(weights, is_weight))
    return std::nullopt;
  if (has_names) notation.names = std::make_shared<const Words>(names);
  std::string plain = std::to_string(weights.size());
  for (const double weight : weights)
    plain += " " + std::to_string(
                       std::llround(weight * static_cast<double>(power_of_ten(notation.decimals))));
  return TextbookInstance{plain, notation};
}

}  // namespace algograde

#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/question_reader.hpp"
#include "harness/exam/drawing/written.hpp"

namespace algograde {
namespace {

Words read_row_names(const Yaml& node) {
  Words names;
  if (node.is_word("letters")) {
    for (std::size_t row = 0; row < kMostRowsShown; ++row) names.push_back(option_letter(row));
    return names;
  }
  if (!node.is_list()) node.fail("`names` is `letters`, or a list with a name for each row");
  for (const Yaml& item : node.items()) {
    const std::string& name = item.text();
    const auto is_same = [&](const std::string& other) {
      return lower_case(other) == lower_case(name);
    };
    if (read_written_words(name) != Words{name} || name.size() > 20 || means_no_row(name) ||
        std::ranges::any_of(names, is_same))
      item.fail(fmt::format("`{}` cannot be told apart in an answer; use short, distinct words",
                            excerpt(name)));
    names.push_back(name);
  }
  return names;
}

}  // namespace

IndexBase read_notation(const Yaml& settings, const Spec& spec, std::int64_t first) {
  IndexBase notation{first};
  if (const Yaml* names = settings.find("names"))
    notation.names = std::make_shared<const Words>(read_row_names(*names));
  const Yaml& numbers = settings.at("numbers");
  const auto is_fraction = [](const Yaml& end) {
    return contains(end.text(), ".") && end.number(-1e9, 1e9) < 1;
  };
  if (!numbers.is_word("probabilities") && std::ranges::none_of(numbers.items(), is_fraction))
    return notation;
  const ExamRules* rules = exam_rules_of(spec.oracle);
  if (rules == nullptr || !rules->takes_probabilities)
    numbers.fail(fmt::format("the weights of `{}` are whole numbers, not probabilities", spec.id));
  if (const Yaml* ranges = settings.find("ranges"))
    ranges->fail("probabilities take their range from `numbers`");
  notation.decimals = 2;
  return notation;
}

}  // namespace algograde

#include "harness/execution/submission/file_names.hpp"

#include <algorithm>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

std::string without_separators(std::string_view name) {
  std::string plain = lower_case(name);
  std::erase_if(plain, [](char c) { return c == '_' || c == '-' || c == ' '; });
  return plain;
}

bool is_uuid(std::string_view text) {
  return text.size() == 36 && text[8] == '-' &&
         text.find_first_not_of("0123456789abcdef-") == std::string_view::npos;
}

/// Takes one suffix off the name, such as browsers, Canvas and file managers add, and gives its
/// number.
std::optional<std::int64_t> take_copy_suffix(std::string& name) {
  // Canvas numbers seven copies and gives later ones a UUID.
  if (name.size() > 37 && is_uuid(name.substr(name.size() - 36))) {
    name.resize(name.size() - 37);
    return 8;
  }
  for (const std::string_view word : {"- copy", " copy"}) {
    if (!name.ends_with(word)) continue;
    name = trim(name.substr(0, name.size() - word.size()));
    return 1;
  }
  const bool is_bracketed = name.ends_with(')');
  const std::size_t at = name.find_last_of(is_bracketed ? "(" : "- ");
  if (at == std::string::npos) return std::nullopt;
  const auto number = parse_integer(name.substr(at + 1, name.size() - at - (is_bracketed ? 2 : 1)));
  if (!number || *number < 0 || *number > 999) return std::nullopt;
  name = trim(name.substr(0, at));
  return number;
}

}  // namespace

bool is_same_name(std::string_view first, std::string_view second) {
  return without_separators(first) == without_separators(second);
}

bool has_id_in_name(const fs::path& file, const std::string& id) {
  const std::string name = file.stem().string();
  // A word ends at a separator, at a digit, and where the letters turn to upper case.
  const auto is_between_words = [&](std::size_t at) {
    return at == 0 || at == name.size() || !is_letter(name[at - 1]) || !is_letter(name[at]) ||
           (name[at - 1] >= 'a' && name[at] < 'a');
  };
  for (std::size_t first = 0; first < name.size() && !id.empty(); ++first) {
    for (std::size_t end = first + 1;
         is_between_words(first) && end <= std::min(name.size(), first + 2 * id.size()); ++end) {
      // `hw1` is not in `hw12`.
      const bool cuts_number = end < name.size() && is_digit(name[end - 1]) && is_digit(name[end]);
      if (is_between_words(end) && !cuts_number &&
          is_same_name(name.substr(first, end - first), id))
        return true;
    }
  }
  return false;
}

std::optional<NameMatch> match_name(const fs::path& file, const std::string& id,
                                    const std::vector<std::string>& ancestors) {
  constexpr std::int64_t kFirstCopyRank = 1'000'000;
  std::string name = lower_case(file.stem().string());
  for (std::int64_t copy_rank = 0;;) {
    for (std::size_t i = 0; i <= ancestors.size(); ++i) {
      if (!name.empty() &&
          without_separators(name) == without_separators(i == 0 ? id : ancestors[i - 1])) {
        return NameMatch{i, copy_rank};
      }
    }
    const auto number = take_copy_suffix(name);
    if (!number) return std::nullopt;
    copy_rank = (copy_rank == 0 ? kFirstCopyRank : copy_rank) - *number;
  }
}

}  // namespace algograde

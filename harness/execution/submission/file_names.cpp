#include "harness/execution/submission/file_names.hpp"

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

#include "harness/course/platforms/name_keys.hpp"

#include <algorithm>
#include <cwctype>
#include <vector>

#include "harness/base/archive/utf8_locale.hpp"
#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// A key is only ever compared, so a letter beyond ASCII is written as its number.
std::vector<std::string> folded_words(std::string_view name) {
  const Utf8LocaleScope utf8;
  name = cut_at_character(name, 300);
  std::vector<std::string> words(1);
  while (!name.empty()) {
    const CodePoint next = first_code_point(name).value_or(CodePoint{0xFFFD, 1});
    name.remove_prefix(next.bytes);
    const std::wint_t letter = std::towlower(next.value);
    if (std::iswalnum(letter) == 0) {
      if (!words.back().empty()) words.emplace_back();
    } else if (letter < 0x80) {
      words.back() += static_cast<char>(letter);
    } else {
      words.back() += "<" + std::to_string(letter) + ">";
    }
  }
  return words;
}

}  // namespace

std::string name_key(std::string_view name) { return join(folded_words(name), ""); }

std::set<std::string> rotated_name_keys(std::string_view name) {
  std::vector<std::string> words = folded_words(name);
  std::set<std::string> keys;
  for (std::size_t turn = 0; turn < words.size(); ++turn) {
    keys.insert(join(words, ""));
    std::rotate(words.begin(), words.begin() + 1, words.end());
  }
  keys.erase("");
  return keys;
}

}  // namespace algograde

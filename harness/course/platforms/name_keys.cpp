#include "harness/course/platforms/name_keys.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <vector>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

bool is_part_of_word(char32_t character) {
  const auto category = utf8proc_category(static_cast<utf8proc_int32_t>(character));
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
}

}  // namespace

std::string folded(std::string_view text) {
  const std::string valid = is_utf8(text) ? std::string(text) : printable(text);
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> plain(
      utf8proc_NFKC_Casefold(reinterpret_cast<const utf8proc_uint8_t*>(valid.c_str())), std::free);
  return plain ? reinterpret_cast<const char*>(plain.get()) : valid;
}

std::vector<std::string> folded_words(std::string_view name) {
  const std::string text = folded(cut_at_character(name, 300));
  std::vector<std::string> words(1);
  for (std::string_view rest = text; !rest.empty();) {
    const CodePoint next = first_code_point(rest).value_or(CodePoint{0xFFFD, 1});
    if (is_part_of_word(next.value)) {
      words.back() += rest.substr(0, next.bytes);
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
    rest.remove_prefix(next.bytes);
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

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

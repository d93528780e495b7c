#include "harness/course/platforms/hand_in.hpp"

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {

std::string safe_key(const std::string& text) {
  constexpr std::size_t kMaxKeyBytes = 200;  // leaves room for an extension
  if (!text.empty() && text.size() <= kMaxKeyBytes && !text.starts_with('.') &&
      text.find_first_of("/\\\t\n") == std::string::npos && printable(text) == text) {
    return text;
  }
  return name_for_key(text) + "_" + Hash({text}).hex().substr(0, 8);
}

std::string name_for_key(std::string_view name) {
  std::string spaced = printable(cut_at_character(name, 60));
  for (char& c : spaced) {
    if ((c & 0x80) == 0 && !is_letter(c) && !is_digit(c)) c = ' ';
  }
  const std::vector<std::string_view> words = split_words(spaced);
  return words.empty() ? "student" : join({words.begin(), words.end()}, "_");
}

}  // namespace algograde

#include "harness/problem/spec/alphabet.hpp"

#include <set>
#include <string_view>

#include "harness/base/support/text.hpp"
#include "harness/problem/model/type.hpp"

namespace algograde {
namespace {

/// `+-*` is three signs: a range rises within the digits, the small letters or the capitals.
std::string with_ranges_written_out(std::string_view text) {
  const auto is_range = [](char first, char last) {
    const auto within = [&](char low, char high) {
      return low <= first && first < last && last <= high;
    };
    return within('0', '9') || within('a', 'z') || within('A', 'Z');
  };
  std::string letters;
  for (std::size_t at = 0; at < text.size(); ++at) {
    letters += text[at];
    if (at + 2 >= text.size() || text[at + 1] != '-' || !is_range(text[at], text[at + 2])) continue;
    for (at += 2; letters.back() != text[at];) letters += static_cast<char>(letters.back() + 1);
  }
  return letters;
}

}  // namespace

std::string read_alphabet(const Yaml& node) {
  if (node.is_word("ascii")) return std::string(kPrintableAscii);
  std::string alphabet;
  for (const Yaml& item : node.items()) alphabet += with_ranges_written_out(item.text());
  const std::set<char> letters(alphabet.begin(), alphabet.end());
  if (letters.size() < 2 || letters.size() != alphabet.size() || *letters.begin() < ' ' ||
      *letters.rbegin() > '~')
    node.fail(
        "an alphabet is two or more different ASCII characters, or ranges of them such as a-z");
  return alphabet;
}

bool spell_out_alphabets(Yaml& node, Hyphen hyphen) {
  bool has_range = false;
  for (Yaml& child : node.children) has_range = spell_out_alphabets(child, hyphen) || has_range;
  if (node.key != "alphabet" || node.kind != Yaml::Kind::scalar || node.scalar.size() < 3 ||
      !contains(node.scalar, "-"))
    return has_range;
  const std::string written_out = with_ranges_written_out(node.scalar);
  Yaml list{.kind = Yaml::Kind::list, .key = node.key, .file = node.file, .line = node.line};
  for (const char letter : hyphen == Hyphen::makes_range ? written_out : node.scalar)
    list.children.push_back(
        {Yaml::Kind::scalar, node.key, std::string(1, letter), {}, node.file, node.line});
  has_range = written_out != node.scalar;
  node = list;
  return has_range;
}

}  // namespace algograde

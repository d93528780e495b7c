#include "harness/course/authoring/mutants.hpp"

#include <algorithm>
#include <map>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

bool is_word_character(char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '.'; }

/// The length of the comment, directive or literal that starts `text`, or 0.
std::size_t length_to_skip(std::string_view text, Comments comments) {
  if (text[0] == '#') return std::min(text.find('\n'), text.size());
  return length_of_comment_or_literal(text, comments);
}

/// The length of a Python block: its first line, and all that are indented or empty after it.
std::size_t length_of_indented(std::string_view text) {
  std::size_t end = text.find('\n');
  while (end < text.size() - 1 && contains(" \t\r\n#", text.substr(end + 1, 1)))
    end = text.find('\n', end + 1);
  return std::min(end, text.size());
}

/// The length of a C++ function, up to the brace that closes it, or of its declaration.
std::size_t length_of_braced(std::string_view text) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size();) {
    const char c = text[at];
    at += std::max<std::size_t>(length_to_skip(text.substr(at), Comments::slashes), 1);
    if (c == '{') ++depth;
    if (c == '}' ? --depth == 0 : c == ';' && depth == 0) return at;
  }
  return text.size();
}

/// The length of the `main` that starts at `at`, or 0.
std::size_t length_of_main(std::string_view source, std::size_t at, Comments comments) {
  const std::string_view text = source.substr(at);
  if (comments != Comments::hash) {
    const bool is_main = text.starts_with("int main(") || text.starts_with("int main (") ||
                         text.starts_with("void main(");
    return is_main ? length_of_braced(text) : 0;
  }
  const bool is_main = text.starts_with("def main(") || text.starts_with("if __name__ ==");
  return is_main && (at == 0 || source[at - 1] == '\n') ? length_of_indented(text) : 0;
}

std::string_view first_token(std::string_view text) {
  if (text.starts_with("long long")) return text.substr(0, 9);
  for (const std::string_view pair :
       {"<=", ">=", "==", "!=", "&&", "||", "++", "--", "+=", "-=", "<<", ">>", "->"}) {
    if (text.starts_with(pair)) return pair;
  }
  const auto is_part = [&](char c) {
    return is_word_character(c) && (c != '.' || is_digit(text[0]));
  };
  return text.substr(
      0, std::max<std::size_t>(std::ranges::find_if_not(text, is_part) - text.begin(), 1));
}

std::vector<std::string> replacements_for(std::string_view token, Comments comments) {
  static const std::map<std::string_view, std::vector<std::string>> swaps = {
      {"<", {"<=", ">"}},
      {"<=", {"<"}},
      {">", {">=", "<"}},
      {">=", {">"}},
      {"==", {"!="}},
      {"!=", {"=="}},
      {"&&", {"||"}},
      {"||", {"&&"}},
      {"and", {"or"}},
      {"or", {"and"}},
      {"+", {"-"}},
      {"-", {"+"}},
      {"+=", {"="}},
      {"-=", {"+="}},
      {"min", {"max"}},
      {"max", {"min"}},
      {"long long", {"int"}},
      {"long", {"int"}},
      {"int64_t", {"int32_t"}},
      {"int", {"short"}},
      {"double", {"float"}},
      {"LLONG_MAX", {"INT_MAX"}}};
  if (const auto number = is_digit(token[0]) ? parse_integer(token) : std::nullopt;
      number && *number < INT32_MAX) {
    return {std::to_string(*number + 1), std::to_string(*number - 1)};
  }
  const auto found = swaps.find(token);
  if (found == swaps.end() || (comments == Comments::hash && token == "int")) return {};
  return found->second;
}

/// Angle brackets around a type are no comparisons.
class TypeBrackets {
 public:
  bool holds(std::string_view text, std::size_t at, std::string_view token) {
    if (token == "<" && at > 0 && is_word_character(text[at - 1])) {
      const std::size_t end = text.find_first_of(">;()&|=\n", at);
      if (end != std::string_view::npos && text[end] == '>' && text[end - 1] != '-')
        return ++depth_ > 0;
    }
    if (depth_ == 0 || (token != ">" && token != ">>")) return false;
    depth_ -= std::min(depth_, token.size());
    return true;
  }

 private:
  std::size_t depth_ = 0;
};

}  // namespace

std::vector<Mutant> mutants_of(const std::string& source, Comments comments, bool runs_main) {
  const std::string_view text = source;
  std::vector<Mutant> mutants;
  TypeBrackets brackets;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t skipped = std::max(length_to_skip(text.substr(at), comments),
                                         runs_main ? 0 : length_of_main(text, at, comments));
    if (skipped > 0) {
      at += skipped;
      continue;
    }
    const std::string_view token = first_token(text.substr(at));
    if (comments == Comments::hash || !brackets.holds(text, at, token)) {
      for (const std::string& replacement : replacements_for(token, comments)) {
        mutants.push_back(
            {static_cast<std::size_t>(std::ranges::count(text.substr(0, at), '\n')) + 1,
             std::string(token), replacement,
             std::string(source).replace(at, token.size(), replacement)});
      }
    }
    at += token.size();
  }
  return mutants;
}

}  // namespace algograde

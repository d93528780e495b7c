#include "harness/execution/languages/source_text.hpp"

#include <algorithm>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

bool is_in_name(char c) {
  return is_letter(c) || is_digit(c) || c == '_' || c == '$' || (c & 0x80) != 0;
}

/// Where the name or number at `at` ends. A quote in a number, as in 1'000, starts no literal.
std::size_t end_of_word(std::string_view source, std::size_t at) {
  const bool is_number = is_digit(source[at]);
  std::size_t end = at;
  while (end < source.size() && (is_in_name(source[end]) || (is_number && source[end] == '\'')))
    ++end;
  return end;
}

}  // namespace

std::size_t length_of_comment_or_literal(std::string_view text, Comments comments) {
  const auto through = [&](std::string_view end, std::size_t from) {
    const std::size_t at = text.find(end, from);
    return at == std::string_view::npos ? text.size() : at + end.size();
  };
  if (text.starts_with(comments == Comments::hash ? "#" : "//"))
    return std::min(text.find('\n'), text.size());
  if (comments == Comments::slashes && text.starts_with("/*")) return through("*/", 2);
  if (text.starts_with(R"(""")") || text.starts_with("'''")) return through(text.substr(0, 3), 3);
  if (!text.starts_with('"') && !text.starts_with('\'')) return 0;
  std::size_t end = 1;
  while (end < text.size() && text[end] != text[0] && text[end] != '\n')
    end += text[end] == '\\' ? 2 : 1;
  return std::min(end + 1, text.size());
}

std::string without_comments(std::string_view source, Comments comments) {
  std::string code(source);
  for (std::size_t at = 0; at < code.size();) {
    const std::size_t end = at + length_of_comment_or_literal(source.substr(at), comments);
    if (end == at) at = std::max(at + 1, end_of_word(source, at));
    for (; at < end; ++at) code[at] = source[at] == '\n' ? '\n' : ' ';
  }
  return code;
}

std::string with_lines_joined(std::string_view source) {
  return replace_all(replace_all(source, "\\\r\n", ""), "\\\n", "");
}

bool is_name_token(std::string_view token) { return is_letter(token[0]) || token[0] == '_'; }

std::vector<std::string_view> tokens_of(std::string_view code) {
  std::vector<std::string_view> tokens;
  while (!code.empty()) {
    const auto size =
        std::max<std::size_t>(std::ranges::find_if_not(code, is_in_name) - code.begin(), 1);
    if (!is_space(code[0])) tokens.push_back(code.substr(0, size));
    code.remove_prefix(size);
  }
  return tokens;
}

}  // namespace algograde

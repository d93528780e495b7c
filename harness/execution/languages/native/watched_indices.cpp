#include "harness/execution/languages/native/watched_indices.hpp"

#include <map>
#include <optional>
#include <vector>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/source_text.hpp"

namespace algograde {
namespace {

using LineTokens = std::vector<std::string_view>;

/// The bracket that belongs to this one, looking in the direction `step`.
std::optional<std::size_t> partner_of(const LineTokens& tokens, std::size_t at, int step) {
  for (int depth = 0; at < tokens.size(); at += step) {
    depth += static_cast<int>(tokens[at] == "[") - static_cast<int>(tokens[at] == "]");
    if (depth == 0) return at;
  }
  return std::nullopt;
}

/// Where `a.b[i]->c` starts, given the token after its end.
std::optional<std::size_t> start_of_operand(const LineTokens& tokens, std::size_t end) {
  while (end > 0) {
    if (tokens[--end] == "]") {
      end = partner_of(tokens, end, -1).value_or(0);
    } else if (!is_name_token(tokens[end])) {
      break;
    } else if (end > 0 && tokens[end - 1] == ".") {
      --end;
    } else if (end > 1 && tokens[end - 2] == "-" && tokens[end - 1] == ">") {
      end -= 2;
    } else {
      return end;
    }
  }
  return std::nullopt;
}

/// Not a declaration, an address or a qualified name.
bool is_access(const LineTokens& tokens, std::size_t start) {
  if (tokens[start] == "return" || tokens[start] == "delete") return false;
  if (start == 0) return true;
  const std::string_view before = tokens[start - 1];
  if (is_name_token(before)) return before == "return" || before == "else";
  const bool is_doubled = start > 1 && tokens[start - 2] == before;
  return before == "&" ? is_doubled : before != ":" || !is_doubled;
}

}  // namespace

std::string_view watched_index_header() {
  return bundled("harness/execution/languages/native/drivers/watched_index.h");
}

std::string with_indices_watched(std::string_view source, std::int64_t line) {
  constexpr std::size_t kLongestLine = 1000;
  const std::string code = without_comments(source, Comments::slashes);
  const std::vector<std::string_view> lines = split_lines(code);
  std::string watched(source);
  if (line > std::ssize(lines) || lines[line - 1].size() > kLongestLine) return watched;
  const LineTokens tokens = tokens_of(lines[line - 1]);
  const auto offset_of = [&](std::size_t token) -> std::size_t {
    return tokens[token].data() - code.data();
  };
  std::map<std::size_t, std::string, std::greater<>> insertions;
  for (std::size_t open = 0; open < tokens.size(); ++open) {
    if (tokens[open] != "[") continue;
    const auto close = partner_of(tokens, open, 1);
    const auto start = start_of_operand(tokens, open);
    if (!close || *close == open + 1 || !start || !is_access(tokens, *start)) continue;
    const std::string_view operand =
        source.substr(offset_of(*start), offset_of(open) - offset_of(*start));
    // It is about to be evaluated twice.
    if (contains(operand, "(") || contains(operand, "++") || contains(operand, "--") ||
        contains(operand, "="))
      continue;
    insertions[offset_of(open) + 1] = "ALGOGRADE_WATCH(" + std::string(operand) + ", ";
    insertions[offset_of(*close)] = ")";
  }
  for (const auto& [offset, text] : insertions) watched.insert(offset, text);
  return watched;
}

}  // namespace algograde

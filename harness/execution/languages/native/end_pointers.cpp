#include "harness/execution/languages/native/end_pointers.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/source_text.hpp"

namespace algograde {
namespace {

using CodeTokens = std::span<const std::string_view>;

/// So that no source can make the search slow.
constexpr std::size_t kTokensInSight = 200;

/// Whether an `&` after these tokens takes an address. `mask & v[i]` reads, and must stay checked.
bool awaits_operand(CodeTokens before) {
  if (before.size() < 2) return false;
  const std::string_view last = before.back();
  const std::string_view earlier = before[before.size() - 2];
  if (last == ")") return earlier == "*";  // a cast
  if (last == "+" || last == "-") return earlier != last;
  return last == "return" || (last.size() == 1 && contains("(,={?:<", last));
}

/// It writes through the address that it gets.
bool is_in_scanf(CodeTokens before) {
  for (auto token = before.rbegin(); token != before.rend() && !contains(";{}", *token); ++token) {
    if (token->ends_with("scanf")) return true;
  }
  return false;
}

/// For tokens that start like `a.b[i][j]`, the position of the last `[`. Otherwise 0.
std::size_t last_subscript(CodeTokens tokens) {
  const auto is_at = [&](std::size_t at, std::string_view token) {
    return at < tokens.size() && tokens[at] == token;
  };
  const auto is_name = [&](std::size_t at) {
    return at < tokens.size() && is_name_token(tokens[at]);
  };
  if (!is_name(0)) return 0;
  std::size_t last = 0;
  for (std::size_t at = 1;;) {
    const bool is_arrow =
        (is_at(at, "-") && is_at(at + 1, ">")) || (is_at(at, ":") && is_at(at + 1, ":"));
    if (is_at(at, "[")) {
      last = at;
      int depth = 0;
      do {
        depth += static_cast<int>(is_at(at, "[")) - static_cast<int>(is_at(at, "]"));
      } while (++at < tokens.size() && depth > 0);
    } else if (is_at(at, ".") || is_arrow) {
      last = 0;
      at += is_arrow ? 3 : 2;
    } else {
      return is_at(at, "(") ? 0 : last;
    }
  }
}

}  // namespace

std::string_view end_pointer_header() {
  return bundled("harness/execution/languages/native/drivers/end_pointer.h");
}

std::string with_end_pointers_allowed(std::string_view source) {
  const std::string code = without_comments(source, Comments::slashes);
  const std::vector<std::string_view> tokens = tokens_of(code);
  const CodeTokens all = tokens;
  std::string marked;
  std::size_t copied = 0;
  const auto insert_before = [&](std::size_t token, std::string_view text) {
    const std::size_t at = all[token].data() - code.data();
    marked.append(source.substr(copied, at - copied)).append(text);
    copied = at;
  };
  for (std::size_t at = 0; at < all.size(); ++at) {
    if (all[at] != "&" || !awaits_operand(all.first(at))) continue;
    const std::size_t subscript =
        last_subscript(all.subspan(at + 1, std::min(all.size() - at - 1, kTokensInSight)));
    if (subscript == 0 || is_in_scanf(all.first(at).last(std::min(at, kTokensInSight)))) continue;
    insert_before(at + 1, "(::algograde_end::Allowed(), ");
    at += 1 + subscript;
    insert_before(at, ")");
  }
  return marked.append(source.substr(copied));
}

}  // namespace algograde

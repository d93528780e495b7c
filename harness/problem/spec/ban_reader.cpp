#include "harness/problem/spec/ban_reader.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostBans = 200;

bool is_made_of(std::string_view text, std::string_view signs) {
  return std::ranges::any_of(text, is_letter) && std::ranges::all_of(text, [&](char c) {
           return is_letter(c) || is_digit(c) || signs.find(c) != std::string_view::npos;
         });
}

/// A name that could never match would let all pass without a word.
void check_ban(const Yaml& node, const std::string& language) {
  const std::string& ban = node.text();
  if (language != "cpp" && language != "c") {
    if (is_made_of(ban, "_.*") && !ban.ends_with('.') && (language != "java" || contains(ban, ".")))
      return;
    node.fail(fmt::format("\"{}\" is not a full name like {}", excerpt(ban),
                          language == "java" ? "java.util.TreeSet or java.util.Arrays.sort"
                                             : "heapq, sorted or list.sort"));
  }
  const bool is_header = ban.starts_with('<') && ban.ends_with('>') &&
                         is_made_of(ban.substr(1, ban.size() - 2), "_.*/+-");
  if (!is_header && (!is_made_of(ban, "_:*") || ban.ends_with(':')))
    node.fail(fmt::format("\"{}\" is not a name like std::sort or qsort, nor a header like <queue>",
                          excerpt(ban)));
}

}  // namespace

std::map<std::string, Words> read_bans(const Yaml& node) {
  std::map<std::string, Words> bans;
  if (node.is_word("none")) return bans;
  node.allow_only(ids_of(read_toolchains()));
  for (const Yaml& language : node.entries()) {
    if (language.items().size() > kMostBans)
      language.fail(fmt::format("a language has at most {} bans", kMostBans));
    for (const Yaml& ban : language.items()) {
      check_ban(ban, language.key);
      bans[language.key].push_back(ban.scalar);
    }
  }
  return bans;
}

}  // namespace algograde

#include "harness/problem/model/linked_literal.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <vector>
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/model/linked.hpp"
#include "harness/problem/model/literal.hpp"

namespace algograde {
namespace {

/// A node whose closing parenthesis has not come yet.
struct OpenNode {
  std::int64_t node = 0;
  std::size_t next_field = 0;
};

std::string field_literal(const Type& type, const Data& value) {
  if (type.is(Type::Kind::boolean)) return type.words.at(value.integer());
  if (!type.is(Type::Kind::text)) return literal_of(type, value);
  std::string text = "\"";
  for (const char& letter : value.text()) {
    const bool is_plain = letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
    text += is_plain ? std::string(1, letter) : "\\x" + in_hex({&letter, 1});
  }
  return text + "\"";
}

std::size_t fields_to_show(const Type& node_type, const Data& node) {
  std::size_t end = node.size();
  for (; end > 0; --end) {
    const Type::Link link = node_type.parts[end - 1].type.link;
    if (link == Type::Link::none || (link == Type::Link::forward && node[end - 1] != kNullLink))
      break;
  }
  return end;
}

class LinkedParser {
 public:
  LinkedParser(const Type& linked, std::string_view text) : linked_(linked), rest_(text) {}

  std::optional<Data> parse() {
    if (!read_link()) return std::nullopt;
    while (!open_.empty()) {
      if (!read_field() || std::ssize(nodes_) > kLongestList) return std::nullopt;
    }
    if (!trim(rest_).empty()) return std::nullopt;
    return relinked(linked_, Items(nodes_.begin(), nodes_.end()), nodes_.empty() ? kNullLink : 0);
  }

 private:
  bool take(std::string_view word) {
    rest_ = trim(rest_);
    return take_prefix(rest_, word);
  }

  std::optional<std::int64_t> read_link() {
    if (take("null")) return kNullLink;
    if (!take("(")) return std::nullopt;
    open_.push_back({std::ssize(nodes_)});
    nodes_.emplace_back(linked_.item().parts.size(), kNullLink);
    return open_.back().node;
  }

  bool read_field() {
    const std::int64_t node = open_.back().node;
    const std::size_t field = open_.back().next_field++;
    if (field == linked_.item().parts.size()) {
      open_.pop_back();
      return take(")");
    }
    const Type& type = linked_.item().parts[field].type;
    if (type.link == Type::Link::back ||
        (type.link == Type::Link::forward && trim(rest_).starts_with(')')))
      return true;
    const std::optional<Data> value = type.link == Type::Link::forward
                                          ? std::optional<Data>(read_link())
                                      : type.is(Type::Kind::text) ? read_quoted()
                                                                  : read_plain(type);
    if (value) nodes_[node][field] = *value;
    return value.has_value();
  }

  std::optional<Data> read_quoted() {
    if (!take("\"")) return std::nullopt;
    std::string text;
    while (!rest_.empty() && rest_[0] != '"') {
      const auto byte = rest_.starts_with("\\x") && rest_.size() > 4 ? from_hex(rest_.substr(2, 2))
                                                                     : std::nullopt;
      text += byte.value_or(std::string(1, rest_[0]));
      rest_.remove_prefix(byte ? 4 : 1);
    }
    return take("\"") ? std::optional<Data>(text) : std::nullopt;
  }

  std::optional<Data> read_plain(const Type& type) {
    rest_ = trim(rest_);
    const std::string_view word = rest_.substr(0, rest_.find_first_of(" \t()"));
    rest_.remove_prefix(word.size());
    if (type.is(Type::Kind::real)) return parse_real(word);
    if (type.is(Type::Kind::integer)) return parse_integer(word);
    const auto truth = std::ranges::find(type.words, word);
    return truth != type.words.end() ? std::optional<Data>(truth - type.words.begin())
                                     : std::nullopt;
  }

  const Type& linked_;
  std::string_view rest_;
  std::vector<Items> nodes_;
  std::vector<OpenNode> open_;
};

}  // namespace

std::string linked_literal(const Type& linked, const Data& nodes) {
  std::string text;
  std::vector<OpenNode> open;
  std::vector<bool> is_shown(nodes.size());
  const auto follow = [&](std::int64_t link) {
    if (link < 0 || link >= std::ssize(is_shown)) {
      text += link == kNullLink ? "null" : "<wild>";
    } else if (is_shown[link]) {
      text += "<again>";
    } else {
      text += '(';
      is_shown[link] = true;
      open.push_back({link});
    }
  };
  const bool has_wild_root =
      nodes.size() == 1 && nodes[0][forward_links(linked).at(0)].integer() == kWildRoot;
  follow(nodes.size() == 0 ? kNullLink : has_wild_root ? kWildLink : 0);
  while (!open.empty()) {
    const Data node = nodes[open.back().node];
    const std::size_t field = open.back().next_field++;
    if (field >= fields_to_show(linked.item(), node)) {
      text += ')';
      open.pop_back();
      continue;
    }
    const Type& type = linked.item().parts[field].type;
    if (type.link == Type::Link::back) continue;
    if (text.back() != '(') text += ' ';
    if (type.link == Type::Link::forward) {
      follow(node[field].integer());
    } else {
      text += field_literal(type, node[field]);
    }
  }
  return text;
}

std::optional<Data> parse_linked(const Type& linked, std::string_view text) {
  return LinkedParser(linked, text).parse();
}

}  // namespace algograde

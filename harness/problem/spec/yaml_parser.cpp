// Builds a Yaml tree from yaml-cpp's events. Its own node type keeps repeated keys, follows aliases
// without limit and loses the line of an empty value, so it is not used.

#include <fmt/format.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {
namespace {

[[noreturn]] void fail_at(const std::string& file, std::size_t line, const std::string& cause) {
  Yaml{.file = file, .line = static_cast<int>(line)}.fail(cause);
}

class TreeBuilder : public YAML::EventHandler {
 public:
  explicit TreeBuilder(const std::string& file) : root_{.file = file} {}

  Yaml& root() { return root_; }

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t /*anchor*/) override {
    finish(start(Yaml::Kind::empty, mark));
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t /*anchor*/) override {
    fail_at(root_.file, mark.line + 1, "aliases (*name) are not supported; write the value out");
  }
  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t /*anchor*/,
                const std::string& value) override {
    if (expects_key()) return take_key(mark, value);
    Yaml node = start(Yaml::Kind::scalar, mark);
    node.scalar = value;
    finish(std::move(node));
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/,
                       YAML::anchor_t /*anchor*/, YAML::EmitterStyle::value /*style*/) override {
    open(Yaml::Kind::list, mark);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t /*anchor*/,
                  YAML::EmitterStyle::value /*style*/) override {
    open(Yaml::Kind::map, mark);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct OpenNode {
    Yaml node;
    std::map<std::string, int> key_lines;
    std::optional<std::string> key;  ///< read, and waiting for its value
  };

  bool expects_key() const {
    return !open_.empty() && open_.back().node.is_map() && !open_.back().key;
  }

  void take_key(const YAML::Mark& mark, const std::string& key) {
    const auto [first, is_new] = open_.back().key_lines.emplace(key, mark.line + 1);
    if (!is_new) {
      fail_at(root_.file, mark.line + 1,
              fmt::format("the key `{}` is repeated (a duplicate of line {})", excerpt(key),
                          first->second));
    }
    open_.back().key = key;
  }

  Yaml start(Yaml::Kind kind, const YAML::Mark& mark) {
    Yaml node{.kind = kind, .file = root_.file, .line = std::max(mark.line, 0) + 1};
    if (expects_key()) node.fail("a key is missing here");
    if (open_.empty()) return node;
    OpenNode& parent = open_.back();
    node.key = parent.key.value_or(parent.node.key.substr(0, 80));
    if (parent.key) node.line = parent.key_lines[*parent.key];
    parent.key.reset();
    return node;
  }

  void finish(Yaml node) {
    if (open_.empty()) {
      root_ = std::move(node);
    } else {
      open_.back().node.children.push_back(std::move(node));
    }
  }

  void open(Yaml::Kind kind, const YAML::Mark& mark) {
    Yaml node = start(kind, mark);
    if (open_.size() == kMostYamlDepth) {
      node.fail(fmt::format("nested more than {} levels deep", kMostYamlDepth));
    }
    open_.push_back({std::move(node)});
  }

  void close() {
    Yaml node = std::move(open_.back().node);
    open_.pop_back();
    finish(std::move(node));
  }

  Yaml root_;
  std::vector<OpenNode> open_;
};

/// The comment at the end makes yaml-cpp notice an unclosed quote, which it otherwise lets swallow
/// the rest of the file.
Yaml parse_document(std::string_view text, const std::string& file) {
  std::istringstream stream(std::string(text) + "\n#");
  YAML::Parser parser(stream);
  TreeBuilder first(file);
  TreeBuilder second(file);
  parser.HandleNextDocument(first);
  if (parser.HandleNextDocument(second) && second.root().kind != Yaml::Kind::empty) {
    second.root().fail("a second YAML document starts here; a file may hold only one");
  }
  return std::move(first.root());
}

/// The last line that opens a quote and does not close it.
std::optional<std::size_t> line_of_open_quote(std::string_view text) {
  const std::vector<std::string_view> lines = split_lines(text);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::string_view line = lines[i];
    for (std::size_t at = 0; at < line.size() && line[at] != '#'; ++at) {
      if (line[at] != '"' && line[at] != '\'') continue;
      const std::string_view before = trim(line.substr(0, at));
      if (!before.empty() && !contains(":-[{,", before.substr(before.size() - 1))) continue;
      at = line.find(line[at], at + 1);
      if (at == std::string_view::npos) return i + 1;
    }
  }
  return std::nullopt;
}

void refuse_stray_characters(std::string_view text, const std::string& file) {
  std::size_t number = 0;
  for (const std::string_view line : split_lines(text)) {
    ++number;
    if (contains(line, std::string_view("\0", 1))) {
      fail_at(file, number, "a NUL byte; this is not a text file");
    }
  }
}

}  // namespace

Yaml Yaml::parse(std::string_view bytes, const std::string& file) {
  Yaml document = parse_or_empty(bytes, file);
  if (document.kind == Kind::empty) fail_at(file, 1, "the file is empty");
  return document;
}

Yaml Yaml::parse_or_empty(std::string_view bytes, const std::string& file) {
  if (bytes.size() > kMostYamlBytes) {
    fail_at(file, 1, "the file is larger than " + with_commas(kMostYamlBytes) + " bytes");
  }
  // Text pasted from a web page has no-break spaces, which YAML would take as part of a key.
  const std::string text = replace_all(decode_text(bytes), "\u00A0", " ");
  refuse_stray_characters(text, file);
  try {
    return parse_document(text, file);
  } catch (const YAML::Exception& error) {
    const std::vector<std::string_view> lines = split_lines(text);
    const std::size_t line = std::min<std::size_t>(std::max(error.mark.line, 0) + 1, lines.size());
    if (const auto opened = line_of_open_quote(text); opened && *opened <= line) {
      fail_at(file, *opened, "the quote that opens on this line is not closed");
    }
    const bool has_tab = line > 0 && lines[line - 1].starts_with('\t');
    const std::string advice =
        error.msg == YAML::ErrorMsg::UNKNOWN_TOKEN || error.msg == YAML::ErrorMsg::MAP_VALUE
            ? "; put text that holds ? or : in quotes"
            : "";
    fail_at(file, std::max<std::size_t>(line, 1),
            "not valid YAML: " +
                (has_tab ? "indent with spaces, not tabs" : printable(error.msg) + advice));
  }
}

}  // namespace algograde

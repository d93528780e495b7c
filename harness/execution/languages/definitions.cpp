#include "harness/execution/languages/definitions.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

using Statement = std::span<const std::string_view>;

bool is_one_of(std::string_view token, std::string_view words) {
  return std::ranges::count(split_words(words), token) > 0;
}

std::string plain_type(Statement tokens) {
  std::string type;
  for (const std::string_view token : tokens) {
    if (is_one_of(token, "const & std : static inline constexpr final public private protected"))
      continue;
    const bool needs_space =
        !type.empty() && is_name_token(token) && !contains("<[", type.substr(type.size() - 1));
    type.append(needs_space ? " " : "").append(token);
  }
  return type;
}

/// `tokens` start after the opening bracket.
std::vector<std::string> parameter_types(Statement tokens) {
  std::vector<std::string> types;
  int depth = 0;
  for (std::size_t first = 0, at = 0; at < tokens.size() && depth >= 0; ++at) {
    depth += static_cast<int>(contains("(<[", tokens[at])) -
             static_cast<int>(contains(")>]", tokens[at]));
    if (depth > 0 || (depth == 0 && tokens[at] != ",")) continue;
    std::vector<std::string_view> own(tokens.begin() + std::ssize(tokens.first(first)),
                                      tokens.begin() + std::ssize(tokens.first(at)));
    first = at + 1;
    own.erase(std::ranges::find(own, "="), own.end());
    if (own.empty() || (own.size() == 1 && own[0] == "void")) continue;
    const auto name = std::find_if(own.rbegin(), own.rend(), is_name_token);
    if (name != own.rend() && name + 1 != own.rend()) own.erase(name.base() - 1);
    types.push_back(plain_type(own));
  }
  return types;
}

class DefinitionReader {
 public:
  DefinitionReader(std::string_view source, Comments comments)
      : code_(without_comments(source, comments)) {}

  std::vector<Definition> by_indentation() {
    std::vector<std::pair<std::size_t, std::string>> around;
    for (const std::string_view line : split_lines(code_)) {
      const std::vector<std::string_view> tokens = tokens_of(line);
      if (found_.size() >= kMostOfAnything) break;
      if (tokens.empty() || tokens[0] == ")") continue;
      const std::size_t indent = tokens[0].data() - line.data();
      while (!around.empty() && around.back().first >= indent) around.pop_back();
      if (tokens.size() < 3 || !is_one_of(tokens[0], "def class")) continue;
      Definition& one =
          add(tokens[1].substr(0, kLongestName), around.empty() ? "" : around.back().second);
      one.is_class = tokens[0] == "class";
      if (!one.is_class) {
        const std::size_t after = tokens[2].data() - code_.data() + 1;
        one.parameters.resize(
            parameter_types(tokens_of(std::string_view(code_).substr(after, kLongestHead))).size());
      }
      around.emplace_back(indent, (one.is_class ? "the class " : "the function ") + one.name);
    }
    return std::move(found_);
  }

  std::vector<Definition> by_braces() {
    std::vector<std::string> around = {""};
    std::vector<std::string_view> head;
    for (const std::string_view line : split_lines(code_)) {
      if (trim(line).starts_with('#')) continue;
      for (const std::string_view token : tokens_of(line)) {
        if (std::max(found_.size(), around.size()) >= kMostOfAnything) return std::move(found_);
        if (token == "{") around.push_back(read_head(head, around.back()));
        if (token == "}" && around.size() > 1) around.pop_back();
        contains("{};", token) ? head.clear() : head.push_back(token.substr(0, kLongestName));
      }
    }
    return std::move(found_);
  }

 private:
  // So that no source can make the reading slow.
  static constexpr std::size_t kLongestHead = 2000;
  static constexpr std::size_t kMostOfAnything = 2000;
  static constexpr std::size_t kLongestName = 200;

  Definition& add(std::string_view name, std::string inside) {
    const std::string_view passed =
        std::string_view(code_).substr(counted_, name.data() - code_.data() - counted_);
    line_ += std::ranges::count(passed, '\n');
    counted_ += passed.size();
    return found_.emplace_back(
        Definition{.name = std::string(name), .line = line_, .inside = std::move(inside)});
  }

  /// `head` is what stands before a brace. Returns what its block is inside of.
  std::string read_head(Statement head, const std::string& outer) {
    const std::size_t bracket = std::ranges::find(head, "(") - head.begin();
    if (bracket < head.size()) {
      if (bracket < 2 || outer.starts_with("the function") || !is_name_token(head[bracket - 1]))
        return outer;
      // As in `int Solver::solve(`.
      const bool is_member = bracket > 3 && head[bracket - 2] == ":" && head[bracket - 3] == ":";
      Definition& one = add(head[bracket - 1], is_member ? std::string(head[bracket - 4]) : outer);
      one.is_static = std::ranges::count(head, "static") > 0;
      one.result = plain_type(head.first(bracket - 1));
      one.parameters = parameter_types(head.subspan(bracket + 1));
      return "the function " + one.name;
    }
    for (std::size_t at = head.size(); at >= 2; --at) {
      if (!is_one_of(head[at - 2], "class struct namespace") || !is_name_token(head[at - 1]))
        continue;
      if (head[at - 2] != "namespace") add(head[at - 1], outer).is_class = true;
      return "the " + std::string(head[at - 2]) + " " + std::string(head[at - 1]);
    }
    return outer;
  }

  std::string code_;
  std::vector<Definition> found_;
  std::size_t counted_ = 0;  ///< how much of the code `line_` is for
  std::int64_t line_ = 1;
};

}  // namespace

std::vector<Definition> definitions_in(std::string_view source, Comments comments) {
  DefinitionReader reader(source, comments);
  return comments == Comments::hash ? reader.by_indentation() : reader.by_braces();
}

}  // namespace algograde

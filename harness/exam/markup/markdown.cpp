#include <cmark.h>

#include <memory>
#include <stdexcept>
#include <vector>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/base/templating/escape.hpp"
#include "harness/exam/markup/latex_text.hpp"
#include "harness/exam/markup/rich_text.hpp"

namespace algograde {
namespace {

/// Stands on both sides of a formula's number while the Markdown is read.
constexpr std::string_view kFormulaMark = "\uE000";
constexpr int kMostMarkdownDepth = 12;

RichText escaped(std::string_view text) { return {escape_markup(text), escape_latex(text)}; }

/// The length of the formula that `text` starts with, or 0. "$5 and $6" has none.
std::size_t formula_length(std::string_view text) {
  const std::string_view sign = text.starts_with("$$") ? "$$" : "$";
  std::size_t end = sign.size();
  while (end < text.size() && !text.substr(end).starts_with(sign)) end += text[end] == '\\' ? 2 : 1;
  if (end >= text.size() || end == sign.size() || contains(text.substr(0, end), "`")) return 0;
  const bool is_tight = !is_space(text[1]) && !is_space(text[end - 1]) &&
                        (end + 1 == text.size() || !is_digit(text[end + 1]));
  return sign.size() == 2 || is_tight ? end + sign.size() : 0;
}

class MarkdownWriter {
 public:
  MarkdownWriter(std::string_view text, Flow flow) : flow_(flow) {
    std::string rest;
    for (std::size_t at = 0; at < text.size();) {
      const std::size_t length = text[at] == '$' ? formula_length(text.substr(at)) : 0;
      const std::size_t taken = length > 0 ? length : text[at] == '\\' ? 2 : 1;
      if (length > 0) {
        rest.append(kFormulaMark).append(std::to_string(formulas_.size())).append(kFormulaMark);
        formulas_.push_back(text.substr(at, length));
      } else {
        rest += text.substr(at, taken);
      }
      at += taken;
    }
    document_.reset(cmark_parse_document(rest.data(), rest.size(), CMARK_OPT_DEFAULT));
  }

  RichText write() const { return children_of(document_.get(), 0); }

 private:
  /// In code, a formula is only its own letters.
  RichText text_of(std::string_view text, bool is_code) const {
    RichText out;
    for (bool is_formula = false; !text.empty(); is_formula = !is_formula) {
      const std::string_view piece = text.substr(0, text.find(kFormulaMark));
      text.remove_prefix(std::min(text.size(), piece.size() + kFormulaMark.size()));
      const auto number = static_cast<std::size_t>(parse_integer(piece).value_or(-1));
      if (!is_formula || number >= formulas_.size()) {
        out += escaped(piece);
        continue;
      }
      const std::string_view formula = formulas_[number];
      const std::size_t sign = formula.starts_with("$$") ? 2 : 1;
      out += is_code ? escaped(formula)
                     : from_mathematics(formula.substr(sign, formula.size() - 2 * sign), sign == 2);
    }
    return out;
  }

  RichText code_block(std::string_view code) const {
    RichText out = {"<pre>", "\\begin{listing}\n"};
    for (const std::string_view line : split_lines(code)) {
      const RichText one = text_of(replace_all(line, "\t", "    "), true);
      out += {one.html + "\n", "\\strut{}" + replace_all(one.latex, " ", "\\ ") + "\\par\n"};
    }
    return out += {"</pre>", "\\end{listing}\n"};
  }

  RichText children_of(cmark_node* parent, int depth) const {
    if (depth > kMostMarkdownDepth)
      throw std::invalid_argument("the Markdown is nested too deeply");
    RichText out;
    for (cmark_node* node = cmark_node_first_child(parent); node != nullptr;
         node = cmark_node_next(node))
      out += written(node, depth);
    return out;
  }

  RichText written(cmark_node* node, int depth) const {
    const auto within = [&](const std::string& tag, const std::string& before, const char* after) {
      const RichText inner = children_of(node, depth + 1);
      return RichText{"<" + tag + ">" + inner.html + "</" + tag + ">",
                      before + inner.latex + after};
    };
    switch (cmark_node_get_type(node)) {
      case CMARK_NODE_PARAGRAPH: {
        const bool opens_line =
            depth == 0 && flow_ == Flow::in_line && cmark_node_previous(node) == nullptr;
        const bool is_lone_item = depth > 0 && cmark_node_next(node) == nullptr;
        return opens_line || is_lone_item ? children_of(node, depth + 1)
                                          : within("p", "\\par ", "\\par\n");
      }
      case CMARK_NODE_HEADING:
        return within("h4", "\\par\\textbf{", "}\\par\\nopagebreak\n");
      case CMARK_NODE_BLOCK_QUOTE:
        return within("blockquote", "\\begin{quote}", "\\end{quote}\n");
      case CMARK_NODE_LIST:
        return cmark_node_get_list_type(node) == CMARK_ORDERED_LIST
                   ? within("ol", "\\begin{enumerate}\\tight\n", "\\end{enumerate}\n")
                   : within("ul", "\\begin{itemize}\\tight\n", "\\end{itemize}\n");
      case CMARK_NODE_ITEM:
        return within("li", "\\item{} ", "\n");
      case CMARK_NODE_EMPH:
        return within("em", "\\emph{", "}");
      case CMARK_NODE_STRONG:
        return within("b", "\\textbf{", "}");
      case CMARK_NODE_CODE_BLOCK:
        return code_block(cmark_node_get_literal(node));
      case CMARK_NODE_CODE: {
        const RichText code = text_of(cmark_node_get_literal(node), true);
        return {"<code>" + code.html + "</code>", "\\texttt{" + code.latex + "}"};
      }
      case CMARK_NODE_TEXT:
      case CMARK_NODE_HTML_INLINE:
      case CMARK_NODE_HTML_BLOCK:
        return text_of(cmark_node_get_literal(node), false);
      case CMARK_NODE_SOFTBREAK:
        return {" ", " "};
      case CMARK_NODE_LINEBREAK:
        return {"<br>", "\\newline{}"};
      case CMARK_NODE_THEMATIC_BREAK:
        return {"<hr>", "\\par\\hrule\n"};
      case CMARK_NODE_IMAGE:
        throw std::invalid_argument("a paper cannot hold an image");
      default:
        return children_of(node, depth + 1);
    }
  }

  Flow flow_;
  std::vector<std::string_view> formulas_;
  std::unique_ptr<cmark_node, void (*)(cmark_node*)> document_{nullptr, cmark_node_free};
};

}  // namespace

RichText from_plain_text(std::string_view text, Flow flow) {
  if (flow == Flow::in_line) return escaped(text);
  RichText out;
  for (const std::string_view line : split_lines(text)) {
    if (trim(line).empty()) continue;
    const RichText one = escaped(trim(line));
    out += {"<p>" + one.html + "</p>", one.latex + "\\par\n"};
  }
  return out;
}

RichText from_markdown(std::string_view text, Flow flow) {
  return MarkdownWriter(text, flow).write();
}

}  // namespace algograde

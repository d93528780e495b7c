#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <stdexcept>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/base/templating/escape.hpp"
#include "harness/exam/markup/latex_text.hpp"
#include "harness/exam/markup/rich_text.hpp"
#include "harness/exam/markup/symbols.hpp"

// The LaTeX is written anew from what was read, so that no unknown command reaches the engine.

namespace algograde {
namespace {

constexpr int kMostFormulaDepth = 40;
constexpr std::string_view kFunctions = "log lg ln exp gcd deg sin cos det Pr";
constexpr std::string_view kFunctionsWithLimits = "min max lim arg";

std::string element(std::string_view tag, std::string_view inner,
                    std::string_view attributes = "") {
  return fmt::format("<{0}{1}>{2}</{0}>", tag, attributes, inner);
}

std::string utf8_of(char32_t character) {
  std::string text;
  append_utf8(text, character);
  return text;
}

std::string gap_of(std::string_view width) {
  return fmt::format("<mspace width=\"{}em\"></mspace>", width);
}

class FormulaReader {
 public:
  explicit FormulaReader(std::string_view tex) : whole_(tex), rest_(tex) {}

  RichText read() {
    RichText all = row();
    if (!rest_.empty()) fail("`" + excerpt(rest_, 12) + "` does not belong here");
    return all;
  }

 private:
  struct Atom {
    RichText text;
    bool takes_limits = false;
    bool is_function = false;
  };

  [[noreturn]] void fail(const std::string& cause) const {
    throw std::invalid_argument(fmt::format("in ${}$: {}", excerpt(whole_), cause));
  }

  bool take(std::string_view start) {
    rest_ = trim(rest_);
    return take_prefix(rest_, start);
  }

  void need(std::string_view start) {
    if (!take(start)) fail(fmt::format("`{}` is missing", start));
  }

  /// The name after a backslash, or nothing.
  std::string_view next_command() const {
    if (rest_.size() < 2 || rest_[0] != '\\') return {};
    const std::size_t letters =
        std::find_if_not(rest_.begin() + 1, rest_.end(), is_letter) - rest_.begin() - 1;
    return rest_.substr(1, std::max<std::size_t>(letters, 1));
  }

  bool is_at_end_of_row() {
    rest_ = trim(rest_);
    const std::string_view command = next_command();
    return rest_.empty() || rest_[0] == '}' || rest_[0] == '&' || command == "\\" ||
           command == "right" || command == "end";
  }

  RichText row() {
    RichText out;
    while (!is_at_end_of_row()) out += with_scripts();
    return {element("mrow", out.html), out.latex};
  }

  RichText with_scripts() {
    Atom base = rest_[0] == '^' || rest_[0] == '_' ? Atom{{"<mrow></mrow>", "{}"}} : atom(false);
    std::optional<RichText> low;
    std::optional<RichText> high;
    for (bool is_low = false; (is_low = take("_")) || take("^");) {
      if (is_low ? low : high) fail("two scripts of one kind need braces");
      (is_low ? low : high) = argument();
    }
    RichText out = std::move(base.text);
    if (low) out += {low->html, "_{" + low->latex + "}"};
    if (high) out += {high->html, "^{" + high->latex + "}"};
    if (low || high) {
      const char* beside = low && high ? "msubsup" : low ? "msub" : "msup";
      const char* around = low && high ? "munderover" : low ? "munder" : "mover";
      out.html = element(base.takes_limits ? around : beside, out.html);
    }
    if (base.is_function && !trim(rest_).starts_with('(')) out.html += gap_of(".17");
    return out;
  }

  RichText argument() {
    if (is_at_end_of_row()) fail("an argument is missing");
    return atom(true).text;
  }

  std::string_view words_in_braces() {
    need("{");
    const std::string_view words = rest_.substr(0, rest_.find('}'));
    rest_.remove_prefix(words.size());
    need("}");
    return words;
  }

  Atom atom(bool is_one_character) {
    if (++depth_ > kMostFormulaDepth) fail("it is nested too deeply");
    Atom read = next_command().empty() ? plain_atom(is_one_character) : command_atom();
    --depth_;
    return read;
  }

  Atom plain_atom(bool is_one_character) {
    if (take("{")) {
      const RichText inner = row();
      need("}");
      return {{inner.html, "{" + inner.latex + "}"}};
    }
    const CodePoint next = first_code_point(rest_).value_or(CodePoint{0xFFFD, 1});
    std::size_t length = next.bytes;
    const bool is_number = is_digit(rest_[0]);
    const auto has_digit_at = [&](std::size_t at) {
      return at < rest_.size() && is_digit(rest_[at]);
    };
    while (is_number && !is_one_character &&
           (has_digit_at(length) || (has_digit_at(length + 1) && rest_[length] == '.')))
      ++length;
    const std::string text(rest_.substr(0, length));
    rest_.remove_prefix(length);
    if (is_number || is_letter(text[0])) return {{element(is_number ? "mn" : "mi", text), text}};
    if (const Symbol* symbol = symbol_written(next.value)) return symbol_atom(*symbol);
    if (text == "-" || text == "−") return {{element("mo", "−"), "-"}};
    if (text == "'") return {{element("mi", "′"), "{}'"}};
    if (contains("/.|!", text)) return {{element("mi", text), text}};
    if (contains("+*=<>,;:?()[]", text))
      return {{element("mo", escape_markup(text), " stretchy=\"false\""), text}};
    if (next.value < 0x80) fail("`" + excerpt(text) + "` needs a backslash, or cannot be used");
    return {{element("mtext", escape_markup(text)), "\\text{" + escape_latex(text) + "}"}};
  }

  static Atom symbol_atom(const Symbol& symbol) {
    const std::string character = utf8_of(symbol.character);
    const bool is_upright = symbol.character >= U'Α' && symbol.character <= U'Ω';
    const std::string html =
        symbol.kind == Symbol::Kind::letter
            ? element("mi", character, is_upright ? " mathvariant=\"normal\"" : "")
            : element("mo", character,
                      symbol.kind == Symbol::Kind::bracket ? " stretchy=\"false\"" : "");
    return {{html, fmt::format("\\{} ", symbol.command)}, symbol.kind == Symbol::Kind::large};
  }

  Atom command_atom() {
    static const std::map<std::string_view, std::string_view> gaps = {
        {",", ".17"}, {":", ".22"},  {";", ".28"},  {" ", ".33"},
        {"!", "0"},   {"quad", "1"}, {"qquad", "2"}};
    const std::string name(next_command());
    rest_.remove_prefix(name.size() + 1);
    const std::string latex = "\\" + name + " ";
    const auto is_among = [&](std::string_view names) {
      return std::ranges::count(split_words(names), name) > 0;
    };
    if (const Symbol* symbol = symbol_called(name)) return symbol_atom(*symbol);
    if (gaps.contains(name)) return {{gap_of(gaps.at(name)), latex}};
    if (is_among("{ } % & # _ $"))
      return {{element("mo", escape_markup(name), " stretchy=\"false\""), latex}};
    if (name == "bmod") return {{element("mo", "mod"), latex}};
    if (is_among(kFunctionsWithLimits))
      return {{element("mo", name, " movablelimits=\"true\" lspace=\".17em\" rspace=\"0\""), latex},
              true,
              true};
    if (is_among(kFunctions))
      return {{element("mo", name, " lspace=\".17em\" rspace=\"0\""), latex}, false, true};
    if (is_among("text textrm mathrm operatorname mathit mathbf mathtt texttt"))
      return {styled_words(name)};
    if (name == "mathbb") return {double_struck()};
    if (is_among("frac dfrac tfrac binom")) return {fraction(name)};
    if (is_among("sqrt overline bar hat")) return {under_sign(name)};
    if (name == "left") return {bracketed()};
    if (name == "begin") return {cases()};
    fail("`\\" + excerpt(name) + "` is not among the commands that docs/exams.md lists");
  }

  RichText styled_words(const std::string& command) {
    const std::string_view words = words_in_braces();
    if (words.find_first_of("\\${") != std::string_view::npos)
      fail("`\\" + command + "` takes plain words");
    const auto [style, latex] =
        command == "mathit"       ? std::pair(" style=\"font-style:italic\"", "textit")
        : command == "mathbf"     ? std::pair(" style=\"font-weight:bold\"", "textbf")
        : command.ends_with("tt") ? std::pair(" style=\"font-family:monospace\"", "texttt")
                                  : std::pair("", "textnormal");
    return {element("mtext", replace_all(escape_markup(words), " ", "&nbsp;"), style),
            fmt::format("\\{}{{{}}}", latex, escape_latex(words))};
  }

  RichText double_struck() {
    constexpr std::string_view kLetters = "NZQR";
    const std::string_view letter = words_in_braces();
    const std::size_t at = letter.size() == 1 ? kLetters.find(letter) : kLetters.size();
    if (at >= kLetters.size()) fail("`\\mathbb` takes N, Z, Q or R");
    return {element("mi", utf8_of(U"ℕℤℚℝ"[at])), fmt::format("\\mathbb{{{}}}", letter)};
  }

  RichText fraction(const std::string& command) {
    const RichText top = argument();
    const RichText bottom = argument();
    const std::string both = top.html + bottom.html;
    return {command == "binom"
                ? element("mrow", "<mo>(</mo>" + element("mfrac", both, " linethickness=\"0\"") +
                                      "<mo>)</mo>")
                : element("mfrac", both),
            fmt::format("\\{}{{{}}}{{{}}}", command, top.latex, bottom.latex)};
  }

  RichText under_sign(const std::string& command) {
    if (take("[")) fail("write a root as a power, such as n^{1/3}");
    const RichText inner = argument();
    return {command == "sqrt"
                ? element("msqrt", inner.html)
                : element("mover", inner.html + element("mo", command == "hat" ? "^" : "‾"),
                          " accent=\"true\""),
            fmt::format("\\{}{{{}}}", command, inner.latex)};
  }

  RichText bracket() {
    if (take(".")) return {"", "."};
    for (const std::string sign : {"(", ")", "[", "]", "|", "\\{", "\\}"}) {
      if (take(sign)) return {element("mo", sign.substr(sign.size() - 1)), sign};
    }
    const Symbol* symbol = symbol_called(next_command());
    if (symbol == nullptr || symbol->kind != Symbol::Kind::bracket)
      fail("`\\left` and `\\right` need a bracket");
    rest_.remove_prefix(symbol->command.size() + 1);
    return {element("mo", utf8_of(symbol->character)), fmt::format("\\{} ", symbol->command)};
  }

  RichText bracketed() {
    const RichText left = bracket();
    const RichText inner = row();
    need("\\right");
    const RichText right = bracket();
    return {element("mrow", left.html + inner.html + right.html),
            "\\left" + left.latex + inner.latex + "\\right" + right.latex};
  }

  RichText cases() {
    if (words_in_braces() != "cases") fail("`cases` is the only environment");
    constexpr std::string_view kLeft = " style=\"text-align:left;text-align:-webkit-left\"";
    RichText out;
    do {
      const RichText value = row();
      const RichText condition = take("&") ? row() : RichText{};
      out += {
          element("mtr", element("mtd", value.html, kLeft) + element("mtd", condition.html, kLeft)),
          (out.latex.empty() ? "" : "\\\\{}") + value.latex + "&" + condition.latex};
    } while (take("\\\\") && !trim(rest_).starts_with("\\end"));
    need("\\end{cases}");
    return {element("mrow", "<mo>{</mo>" + element("mtable", out.html)),
            "\\begin{cases}" + out.latex + "\\end{cases}"};
  }

  std::string_view whole_;
  std::string_view rest_;
  int depth_ = 0;
};

}  // namespace

RichText from_mathematics(std::string_view tex, bool is_displayed) {
  const RichText formula = FormulaReader(tex).read();
  return {element("math", formula.html, is_displayed ? " display=\"block\"" : ""),
          is_displayed ? "\\[" + formula.latex + "\\]" : "\\(" + formula.latex + "\\)"};
}

}  // namespace algograde

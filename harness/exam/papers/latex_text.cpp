#include <fmt/core.h>

#include <map>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/papers/latex.hpp"

namespace algograde {
namespace {

/// The Latin letters and punctuation that LaTeX reads as UTF-8 and the T1 encoding can set.
bool is_in_latex_font(char32_t c) {
  constexpr std::u32string_view kMissing = U"ĦħĸĿŀŉŦŧſ";
  constexpr std::u32string_view kOthers = U"ȘșȚț‘’‚“”„–—…€";
  const bool is_latin = c >= 0xA1 && c <= 0x17F && c != 0xAD;
  return is_latin ? kMissing.find(c) == std::u32string_view::npos
                  : kOthers.find(c) != std::u32string_view::npos;
}

const std::map<char32_t, std::string_view>& latex_spellings() {
  static const std::map<char32_t, std::string_view> spellings = {
      {'#', "\\#"},
      {'$', "\\$"},
      {'%', "\\%"},
      {'&', "\\&"},
      {'_', "\\_"},
      {'{', "\\{"},
      {'}', "\\}"},
      {'\\', "\\textbackslash{}"},
      {'~', "\\textasciitilde{}"},
      {'^', "\\textasciicircum{}"},
      {'<', "\\textless{}"},
      {'>', "\\textgreater{}"},
      {'|', "\\textbar{}"},
      {'`', "\\textasciigrave{}"},
      {'"', "\\textquotedbl{}"},
      // After the end of a table's row these would be read as its arguments.
      {'[', "{[}"},
      {']', "{]}"},
      {'*', "{*}"},
      {'\n', " "},
      {'\t', " "},
      {0xA0, "~"},
      {U'×', "$\\times$"},
      {U'−', "$-$"},
      {U'≤', "$\\le$"},
      {U'≥', "$\\ge$"},
      {U'≠', "$\\ne$"},
      {U'→', "$\\to$"},
      {U'Σ', "$\\Sigma$"}};
  return spellings;
}

/// Calls `visit` with each character's LaTeX, or with an empty view and the character's number.
template <typename Visit>
void spell_for_latex(std::string_view text, Visit visit) {
  for (char previous = 0; !text.empty();) {
    const auto is_plain = [](char c) {
      return is_letter(c) || is_digit(c) || c == ' ' || c == '.';
    };
    if (const std::size_t run = std::ranges::find_if_not(text, is_plain) - text.begin(); run > 0) {
      visit(text.substr(0, run), 0);
      text.remove_prefix(run);
      previous = 0;
      continue;
    }
    const char first = text[0];
    const CodePoint c = first_code_point(text).value_or(CodePoint{0xFFFD, 1});
    const auto spelled = latex_spellings().find(c.value);
    if (spelled != latex_spellings().end()) {
      visit(spelled->second, c.value);
    } else if ((c.value >= ' ' && c.value < 0x7F) || is_in_latex_font(c.value)) {
      // Two of these would join into a dash or a quotation mark.
      if (first == previous && (first == '-' || first == ',' || first == '\''))
        visit("\\/", c.value);
      visit(text.substr(0, c.bytes), c.value);
    } else {
      visit("", c.value);
    }
    previous = first;
    text.remove_prefix(c.bytes);
  }
}

}  // namespace

std::string escape_latex(std::string_view text) {
  std::string escaped;
  spell_for_latex(text, [&](std::string_view latex, char32_t c) {
    escaped += latex;
    if (latex.empty()) escaped += fmt::format("\\lacking{{{:04X}}}", static_cast<unsigned>(c));
  });
  return escaped;
}

bool latex_can_print(std::string_view text) {
  bool can_print = true;
  spell_for_latex(text, [&](std::string_view latex, char32_t) { can_print &= !latex.empty(); });
  return can_print;
}

}  // namespace algograde

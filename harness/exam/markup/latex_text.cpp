#include "harness/exam/markup/latex_text.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <memory>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/markup/symbols.hpp"

namespace algograde {
namespace {

/// The Latin letters and punctuation that LaTeX reads as UTF-8 and the T1 encoding can set.
bool is_in_latex_font(char32_t c) {
  constexpr std::u32string_view kMissing = U"ĦħĸĿŀŉŦŧſ";
  constexpr std::u32string_view kOthers = U"ȘșȚț‘’‚“”„–—…€";
  const bool is_latin = c >= 0xA1 && c <= 0x17F && c != 0xAD && c != U'×';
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
      {U'−', "\\ensuremath{-}"}};
  return spellings;
}

/// Empty for a character that is no symbol of mathematics.
std::string as_mathematics(char32_t c) {
  constexpr std::u32string_view kLow = U"₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₙ";
  constexpr std::u32string_view kHigh = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱʲᵏⁿ";
  constexpr std::string_view kPlain = "0123456789+-ijkn";
  if (const std::size_t at = kLow.find(c); at < kPlain.size())
    return fmt::format("\\textsubscript{{{}}}", kPlain[at]);
  if (const std::size_t at = kHigh.find(c); at < kPlain.size())
    return fmt::format("\\textsuperscript{{{}}}", kPlain[at]);
  const Symbol* symbol = symbol_written(c);
  if (symbol == nullptr) return "";
  const bool is_greek = c >= U'Α' && c <= U'ω';
  return is_greek
             ? fmt::format("\\greek{{{:04X}}}{{\\{}}}", static_cast<unsigned>(c), symbol->command)
             : fmt::format("\\ensuremath{{{{\\{}}}}}", symbol->command);
}

/// macOS may save "ü" as "u" and an accent, and LaTeX's fonts have only the whole letter.
std::string with_accents_joined(std::string_view text) {
  if (std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; })) return std::string(text);
  utf8proc_uint8_t* joined = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text),
                   &joined, static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(joined, std::free);
  return size < 0 ? std::string(text) : std::string(joined, joined + size);
}

}  // namespace

std::string escape_latex(std::string_view written) {
  const std::string joined = with_accents_joined(written);
  std::string_view text = joined;
  std::string escaped;
  while (!text.empty()) {
    const char first = text[0];
    const bool is_plain = is_letter(first) || is_digit(first) || first == ' ' || first == '.';
    const CodePoint c =
        is_plain ? CodePoint{0, 1} : first_code_point(text).value_or(CodePoint{0xFFFD, 1});
    if (is_plain) {
      escaped += first;
    } else if (const auto spelled = latex_spellings().find(c.value);
               spelled != latex_spellings().end()) {
      escaped += spelled->second;
    } else if ((c.value >= ' ' && c.value < 0x7F) || is_in_latex_font(c.value)) {
      // Two of these would join into a dash or a quotation mark.
      if (escaped.ends_with(first) && (first == '-' || first == ',' || first == '\''))
        escaped += "\\/";
      escaped += text.substr(0, c.bytes);
    } else if (const std::string symbol = as_mathematics(c.value); !symbol.empty()) {
      escaped += symbol;
    } else {
      escaped += fmt::format("\\lacking{{{:04X}}}", static_cast<unsigned>(c.value));
    }
    text.remove_prefix(c.bytes);
  }
  return escaped;
}

}  // namespace algograde

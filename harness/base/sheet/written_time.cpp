#include "harness/base/sheet/written_time.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <vector>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// How each month's name begins. Letters beyond ASCII are matched as they are written here.
constexpr std::array<std::string_view, 12> kMonthStarts = {
    "jan jän ene gen xan ocak stycz led tammi saus urt янв січ Ιαν يناير جنوری",
    "feb fev fév Şub şub lut únor helmi vasar ots фев лют Φεβ فبراير فروری",
    "mar mär maa břez kov мар берез Μαρ Μάρ مارس مارچ",
    "apr abr avr nis kwie dub huhti bal api апр квіт Απρ أبريل اپریل",
    "may mai maj mei mag květ touko geg мая май трав Μαΐ Μαϊ Μάι مايو مئی",
    "jun juin giu xuñ iun haz czerw června kesä birž eka июн черв Ιουν Ιούν يونيو جون",
    "jul juil lug xul iul tem lip červenc heinä liep uzt июл лип Ιουλ Ιούλ يوليو جولائی",
    "aug ago aoû ağu sierp srp elo rugp abu авг серп Αυγ Αύγ أغسطس اگست",
    "sep set eyl wrze zář syys rugs ira сен верес Σεπ سبتمبر ستمبر",
    "oct okt ott out eki paź říj loka spal urr окт жовт Οκτ أكتوبر اکتوبر",
    "nov kas list marras lapkr aza ноя листоп Νοε Νοέ نوفمبر نومبر",
    "dec dez déc dic des ara grud pros joulu gruod abe дек груд Δεκ ديسمبر دسمبر"};

constexpr std::string_view kMorning = "am a.m. πμ π.μ. ص 上午 午前 오전";
constexpr std::string_view kAfternoon = "pm p.m. μμ μ.μ. م 下午 午後 오후";

/// From 1, by the longest start that fits; 0 if none does.
std::size_t month_called(std::string_view word) {
  if (word.starts_with("d'") || word.starts_with("d’")) word.remove_prefix(word[1] == '\'' ? 2 : 4);
  std::size_t month = 0;
  std::size_t longest = 0;
  for (std::size_t at = 0; at < kMonthStarts.size(); ++at) {
    for (const std::string_view start : split_words(kMonthStarts.at(at))) {
      if (!word.starts_with(start) || start.size() <= longest) continue;
      month = at + 1;
      longest = start.size();
    }
  }
  return month;
}

/// Words, numbers and times of day, each apart from the others.
std::vector<std::string> pieces_of(std::string_view text) {
  std::string plain = lower_case(text.substr(0, 200));
  for (const char* gap : {",", "،", "\u00A0", "\u202F"}) plain = replace_all(plain, gap, " ");
  std::string spaced;
  for (std::size_t at = 0; at < plain.size(); ++at) {
    const auto is_numeric = [&](std::size_t index) {
      return is_digit(plain[index]) || plain[index] == ':';
    };
    if (at > 0 && is_numeric(at) != is_numeric(at - 1)) spaced += ' ';
    spaced += plain[at];
  }
  const std::vector<std::string_view> words = split_words(spaced);
  return {words.begin(), words.end()};
}

bool is_year_piece(const std::string& piece) { return piece.size() == 4 && is_digits(piece); }
bool is_clock_piece(const std::string& piece) { return piece.size() >= 4 && contains(piece, ":"); }

}  // namespace

bool has_written_time(std::string_view text) {
  const std::vector<std::string> pieces = pieces_of(text);
  return std::ranges::any_of(pieces, is_year_piece) && std::ranges::any_of(pieces, is_clock_piece);
}

std::string written_time_in_digits(std::string_view text) {
  const std::vector<std::string> pieces = pieces_of(text);
  const auto year = std::ranges::find_if(pieces, is_year_piece);
  const auto clock = std::ranges::find_if(pieces, is_clock_piece);
  if (year == pieces.end() || clock == pieces.end()) return "";
  std::vector<std::string> numbers;
  std::size_t month = 0;
  std::string half;
  for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
    if (piece == year || piece == clock) continue;
    const auto is_among = [&](std::string_view words) {
      return std::ranges::count(split_words(words), *piece) > 0;
    };
    if (piece + 1 >= clock && (is_among(kMorning) || is_among(kAfternoon))) {
      half = is_among(kMorning) ? " am" : " pm";
    } else if (piece > clock) {
      if (is_digits(*piece) || is_letter(piece->front())) return "";  // a zone must not be dropped
    } else if (is_digits(*piece)) {
      numbers.push_back(*piece);
    } else if (const std::size_t named = month_called(*piece)) {
      month = named;  // the last, since a weekday such as "martes" comes first
    }
  }
  // Some languages write "PM" beside a time of 24 hours.
  if (clock->at(1) != ':' && (*clock >= "13" || clock->starts_with("00"))) half.clear();
  if (numbers.size() == 2 && year == pieces.begin())
    return fmt::format("{}-{}-{} {}{}", *year, numbers[0], numbers[1], *clock, half);
  if (numbers.size() != 1 || month == 0) return "";
  return fmt::format("{}-{}-{} {}{}", *year, month, numbers[0], *clock, half);
}

}  // namespace algograde

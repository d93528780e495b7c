#include "harness/base/support/source_encoding.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

unsigned byte_at(std::string_view bytes, std::size_t at) {
  return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0;
}

bool is_high(unsigned byte) { return byte >= 0x80; }

/// Where each character of two bytes starts. Nothing if the bytes cannot be read in that way.
/// Shift-JIS also has kana of one byte.
std::optional<std::vector<std::size_t>> byte_pairs(std::string_view bytes, bool is_shift_jis) {
  std::vector<std::size_t> starts;
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const unsigned first = byte_at(bytes, at);
    if (first <= 0x80 || (is_shift_jis && first >= 0xA1 && first <= 0xDF)) continue;
    const unsigned second = byte_at(bytes, at + 1);
    if (first == 0xFF || second < 0x40 || second == 0x7F || second == 0xFF) return std::nullopt;
    starts.push_back(at++);
  }
  return starts;
}

/// Whether the byte at `at` would break the code if it were a backslash.
bool is_stray_backslash(std::string_view line, std::size_t at) {
  if (line[at] != '\\') return false;
  if (at + 1 == line.size()) return true;
  const char next = line[at + 1];
  if (next != '"' && next != '\'') return !contains("nrt0", std::string{next});
  // It is a real one only if a later quote ends the literal.
  const std::string rest = replace_all(line.substr(at + 2), std::string{'\\', next}, "");
  return std::ranges::count(rest, next) % 2 == 0;
}

/// Western words have an accent here and there, with plain letters between.
bool are_east_asian(std::string_view line, const std::vector<std::size_t>& starts) {
  return std::ranges::any_of(starts, [&](std::size_t at) {
    const bool is_kana = byte_at(line, at) == 0x82 || byte_at(line, at) == 0x83;
    const bool has_neighbour = std::ranges::binary_search(starts, at + 2);
    return is_kana || is_stray_backslash(line, at + 1) ||
           (has_neighbour && is_high(byte_at(line, at + 1)) && is_high(byte_at(line, at + 3)));
  });
}

/// One of the ideographs, which may stand in a name in all four languages.
void append_stand_in(std::string& text, unsigned first, unsigned second) {
  constexpr unsigned kFirstIdeograph = 0x4E00;
  constexpr unsigned kIdeographs = 0x51A6;
  append_utf8(text, kFirstIdeograph + ((first - 0x81) * 191 + second - 0x40) % kIdeographs);
}

std::string with_stand_ins(std::string_view bytes, const std::vector<std::size_t>& starts) {
  std::string text;
  std::size_t copied = 0;
  for (const std::size_t at : starts) {
    text += bytes.substr(copied, at - copied);
    append_stand_in(text, byte_at(bytes, at), byte_at(bytes, at + 1));
    copied = at + 2;
  }
  return text.append(bytes.substr(copied));
}

}  // namespace

std::string decode_source(std::string_view bytes) {
  const std::string narrow = to_narrow_text(bytes);
  if (is_utf8(narrow)) return decode_text(narrow);
  // Line by line, since a pasted line often has another encoding than the rest.
  std::string text;
  bool is_east_asian = false;
  for (const std::string_view line : split_lines(narrow)) {
    auto starts = byte_pairs(line, false);
    if (!starts) starts = byte_pairs(line, true);
    if (is_utf8(line)) starts.reset();
    is_east_asian |= starts && are_east_asian(line, *starts);
    text += (starts ? with_stand_ins(line, *starts) : std::string(line)) + "\n";
  }
  return decode_text(is_east_asian ? text : narrow);
}

}  // namespace algograde

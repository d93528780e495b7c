#include "harness/base/support/encoding.hpp"

#include <algorithm>
#include <array>

// Done without iconv, whose converters are loaded at run time and so are absent in a static binary.

namespace algograde {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kReplacement = 0xFFFD;

bool is_surrogate(char32_t c) { return c >= 0xD800 && c <= 0xDFFF; }

enum class ByteOrder { little, big };

std::string from_wide_units(std::string_view bytes, std::size_t unit_size, ByteOrder order) {
  const auto unit_at = [&](std::size_t at) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < unit_size; ++i) {
      const std::size_t offset = order == ByteOrder::big ? i : unit_size - 1 - i;
      unit = unit << 8 | static_cast<unsigned char>(bytes[at + offset]);
    }
    return unit;
  };
  std::string text;
  for (std::size_t at = 0; at + unit_size <= bytes.size(); at += unit_size) {
    char32_t c = unit_at(at);
    if (unit_size == 2 && (c & 0xFC00) == 0xD800 && at + 4 <= bytes.size() &&
        (unit_at(at + 2) & 0xFC00) == 0xDC00) {
      at += 2;
      c = 0x10000 + ((c & 0x3FF) << 10) + (unit_at(at) & 0x3FF);
    }
    append_utf8(text, c);
  }
  return text;
}

/// Byte by byte, so that a UTF-8 file into which one old line was pasted keeps the rest.
std::string from_utf8_or_windows_1252(std::string_view bytes) {
  constexpr std::u32string_view kFrom0x80 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  static_assert(kFrom0x80.size() == 32);
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const std::optional<CodePoint> next = first_code_point(bytes);
    const auto byte = static_cast<unsigned char>(bytes[0]);
    append_utf8(text, next ? next->value : byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte);
    bytes.remove_prefix(next ? next->bytes : 1);
  }
  return text;
}

/// Unmarked UTF-16 that is mostly Latin has a zero in every other byte.
std::optional<ByteOrder> unmarked_utf16(std::string_view bytes) {
  const std::size_t pairs = std::min<std::size_t>(bytes.size(), 512) / 2;
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < pairs * 2; ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
  if (zeros[1] * 2 > pairs && zeros[0] * 8 <= pairs) return ByteOrder::little;
  if (zeros[0] * 2 > pairs && zeros[1] * 8 <= pairs) return ByteOrder::big;
  return std::nullopt;
}

struct WideEncoding {
  std::size_t unit_size;
  ByteOrder order;
};

std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, ByteOrder::little};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, ByteOrder::big};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, ByteOrder::little};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, ByteOrder::big};
  if (const auto order = unmarked_utf16(bytes)) return WideEncoding{2, *order};
  return std::nullopt;
}

std::string to_utf8(std::string_view bytes) {
  return wide_encoding(bytes) ? to_narrow_text(bytes) : from_utf8_or_windows_1252(bytes);
}

}  // namespace

void append_utf8(std::string& text, char32_t c) {
  if (is_surrogate(c) || c > 0x10FFFF) c = kReplacement;
  const int trailing = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
  constexpr std::array<char32_t, 4> kLead = {0x00, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(kLead[trailing] | (c >> (6 * trailing)));
  for (int i = trailing - 1; i >= 0; --i) text += static_cast<char>(0x80 | ((c >> (6 * i)) & 0x3F));
}

std::optional<CodePoint> first_code_point(std::string_view text) {
  if (text.empty()) return std::nullopt;
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return CodePoint{lead, 1};
  if (lead < 0xC2 || lead > 0xF4) return std::nullopt;
  const std::size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (text.size() < size) return std::nullopt;
  char32_t value = lead & (0x7FU >> size);
  for (std::size_t i = 1; i < size; ++i) {
    if ((text[i] & 0xC0) != 0x80) return std::nullopt;
    value = value << 6 | (text[i] & 0x3FU);
  }
  constexpr std::array<char32_t, 5> kLeast = {0, 0, 0x80, 0x800, 0x10000};
  if (value < kLeast[size] || value > 0x10FFFF || is_surrogate(value)) return std::nullopt;
  return CodePoint{value, size};
}

bool is_utf8(std::string_view text) {
  while (const auto next = first_code_point(text)) text.remove_prefix(next->bytes);
  return text.empty();
}

std::optional<std::size_t> line_in_unknown_code_page(std::string_view narrow_text) {
  std::size_t run = 0;
  for (std::size_t at = 0; at <= narrow_text.size(); ++at) {
    if (at < narrow_text.size() && (narrow_text[at] & 0x80) != 0) {
      ++run;
      continue;
    }
    if (run >= 4 && !is_utf8(narrow_text.substr(at - run, run))) {
      return std::ranges::count(narrow_text.substr(0, at), '\n') + 1;
    }
    run = 0;
  }
  return std::nullopt;
}

std::string_view cut_at_character(std::string_view text, std::size_t limit) {
  if (text.size() <= limit) return text;
  for (int i = 0; i < 3 && limit > 0 && (text[limit] & 0xC0) == 0x80; ++i) --limit;
  return text.substr(0, limit);
}

std::string decode_text(std::string_view bytes) {
  const std::string utf8 = to_utf8(bytes);
  std::string_view rest = utf8;
  while (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
  if (rest.ends_with('\x1A')) rest.remove_suffix(1);  // the DOS end-of-file mark
  std::string text;
  text.reserve(rest.size());
  for (std::size_t i = 0; i < rest.size(); ++i) {
    if (rest[i] != '\r') {
      text += rest[i];
    } else if (const std::string_view next = rest.substr(i + 1, 2);
               !next.starts_with('\n') && next != "\r\n") {
      text += '\n';
    }
  }
  return text;
}

std::string to_narrow_text(std::string_view bytes) {
  const std::optional<WideEncoding> wide = wide_encoding(bytes);
  return wide ? from_wide_units(bytes, wide->unit_size, wide->order) : std::string(bytes);
}

std::string from_narrow_text(std::string_view text, std::string_view original) {
  const std::optional<WideEncoding> wide = wide_encoding(original);
  if (!wide) return std::string(text);
  std::string bytes;
  const auto append_unit = [&bytes, encoding = *wide](char32_t unit) {
    for (std::size_t i = 0; i < encoding.unit_size; ++i) {
      const std::size_t byte = encoding.order == ByteOrder::big ? encoding.unit_size - 1 - i : i;
      bytes += static_cast<char>(unit >> (8 * byte));
    }
  };
  while (!text.empty()) {
    const CodePoint next = first_code_point(text).value_or(CodePoint{kReplacement, 1});
    text.remove_prefix(next.bytes);
    if (wide->unit_size == 2 && next.value >= 0x10000) {
      append_unit(0xD800 + ((next.value - 0x10000) >> 10));
      append_unit(0xDC00 + (next.value & 0x3FF));
    } else {
      append_unit(next.value);
    }
  }
  return bytes;
}

}  // namespace algograde

#include "harness/base/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/numbers.hpp"

namespace algograde {
namespace {

/// C1 controls, no-break and zero-width spaces, direction overrides, and what XML forbids.
bool is_invisible(char32_t c) {
  return (c >= 0x80 && c <= 0xA0) || c == 0x200B || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069) || c == 0xFEFF || c == 0xFFFE || c == 0xFFFF;
}

}  // namespace

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::vector<std::string_view> split_words(std::string_view text) {
  std::vector<std::string_view> words;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t start = at;
    while (at < text.size() && !is_space(text[at])) ++at;
    if (at > start) words.push_back(text.substr(start, at - start));
  }
  return words;
}

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    lines.push_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i > 0) text += separator;
    text += parts[i];
  }
  return text;
}

std::string counted(std::size_t count, std::string_view noun, std::string_view plural) {
  if (count == 1) return fmt::format("1 {}", noun);
  return with_commas(count) + " " +
         (plural.empty() ? std::string(noun) + "s" : std::string(plural));
}

std::string wrap(std::string_view text, std::size_t width, std::string_view indent) {
  std::string wrapped;
  for (const std::string_view paragraph : split_lines(text)) {
    std::string line;
    for (const std::string_view word : split_words(paragraph)) {
      if (!line.empty() && indent.size() + display_width(line) + 1 + display_width(word) > width) {
        wrapped.append(indent).append(line).append("\n");
        line.clear();
      }
      line.append(line.empty() ? "" : " ").append(word);
    }
    wrapped.append(line.empty() ? "" : indent).append(line).append("\n");
  }
  return wrapped;
}

std::size_t display_width(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

std::optional<std::string> nearest(std::string_view word,
                                   const std::vector<std::string>& candidates) {
  if (candidates.empty()) return std::nullopt;
  const std::string lower = lower_case(word.substr(0, 100));
  return *std::ranges::min_element(candidates, {}, [&](const std::string& candidate) {
    // A shortened name ("memory" for "memory_mb") is nearer than its edit distance says.
    if (lower.size() > 2 && candidate.starts_with(lower)) return std::size_t{1};
    return edit_distance(lower, lower_case(candidate));
  });
}

std::string printable(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const auto is_plain = [](char c) { return (c >= ' ' && c < 0x7F) || c == '\n'; };
    const std::size_t run = std::ranges::find_if_not(bytes, is_plain) - bytes.begin();
    text += bytes.substr(0, run);
    bytes.remove_prefix(run);
    if (bytes.empty()) break;
    const std::optional<CodePoint> next = first_code_point(bytes);
    const std::size_t size = next ? next->bytes : 1;
    if (!next || next->value == 0x7F ||
        (next->value < 0x20 && next->value != '\n' && next->value != '\t')) {
      text += fmt::format("\\x{:02x}", static_cast<unsigned char>(bytes[0]));
    } else if (is_invisible(next->value)) {
      text += fmt::format("\\u{:04x}", static_cast<unsigned>(next->value));
    } else {
      text += bytes.substr(0, size);
    }
    bytes.remove_prefix(size);
  }
  return text;
}

std::string excerpt(std::string_view bytes, std::size_t limit) {
  const std::string_view kept = cut_at_character(bytes, limit);
  return replace_all(printable(kept), "\n", "\\n") + (kept.size() < bytes.size() ? "..." : "");
}

std::string shell_quote(std::string_view word) {
  const auto is_plain = [](char c) {
    return is_letter(c) || is_digit(c) || contains("_-./:=+,@%", std::string_view(&c, 1));
  };
  if (!word.empty() && std::ranges::all_of(word, is_plain)) return std::string(word);
  return "'" + replace_all(word, "'", "'\\''") + "'";
}

std::string title_key(std::string_view title) {
  std::string key = lower_case(replace_all(title, "\u00A0", ""));
  std::erase_if(key, [](char c) { return (c & 0x80) == 0 && !is_letter(c) && !is_digit(c); });
  return key;
}

bool is_identifier(std::string_view name) {
  return !name.empty() && name.size() <= 64 && is_letter(name[0]) &&
         std::ranges::all_of(name, [](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
}

bool is_plain_file_name(std::string_view name) {
  return !name.empty() && name.size() <= 255 && !name.starts_with('.') &&
         shell_quote(name) == name && !contains(name, "/");
}

}  // namespace algograde

#include "harness/execution/languages/native/assembly.hpp"

#include <cxxabi.h>
#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <memory>
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

bool is_in_symbol(char c) {
  return is_letter(c) || is_digit(c) || c == '_' || c == '.' || (c & 0x80) != 0;
}

/// Registers and the compiler's own labels are left out.
void for_each_symbol(std::string_view operands,
                     const std::function<void(std::string_view)>& visit) {
  operands = operands.substr(0, operands.find('#'));
  for (std::size_t at = 0; at < operands.size();) {
    std::size_t end = at;
    while (end < operands.size() && is_in_symbol(operands[end])) ++end;
    const bool is_marked = at > 0 && (operands[at - 1] == '%' || operands[at - 1] == '@');
    if (end > at && !is_marked && operands[at] != '.' && !is_digit(operands[at]))
      visit(operands.substr(at, end - at));
    at = end + 1;
  }
}

class AssemblyReader {
 public:
  explicit AssemblyReader(
      const std::function<std::optional<std::string>(std::string_view)>& own_name)
      : own_name_(own_name) {}

  Assembly assembly;

  void read(std::string_view line) {
    if (line.empty()) return;
    if (!is_space(line[0])) return read_label(line.substr(0, line.find(':')));
    line = trim(line);
    const std::string_view word = line.substr(0, line.find_first_of(" \t"));
    const std::string_view rest = trim(line.substr(word.size()));
    if (word == ".loc") {
      read_place(rest);
    } else if (word == ".file") {
      read_file_name(rest);
    } else if ((word == ".quad" || word == ".xword") && !label_.starts_with("_ZT")) {
      // Tables of virtual functions are the library's own business.
      for_each_symbol(rest, [&](std::string_view symbol) { assembly.in_data.emplace(symbol); });
    } else if (!word.starts_with('.') && place_) {
      for_each_symbol(rest, [&](std::string_view symbol) {
        assembly.uses.push_back({std::string(symbol), *place_});
      });
    }
  }

 private:
  void read_label(std::string_view label) {
    if (label.starts_with('.') || label.starts_with('#')) return;
    label_ = label;
    is_at_label_ = true;
    place_.reset();
  }

  /// `1 "file"`, or from clang `1 "folder" "file"`
  void read_file_name(std::string_view rest) {
    const auto number = parse_integer(rest.substr(0, rest.find(' ')));
    const std::size_t end = rest.rfind('"');
    if (!number || end == std::string_view::npos || end == 0) return;
    std::size_t start = rest.rfind('"', end - 1) + 1;
    std::string name = unescaped(rest.substr(start, end - start));
    if (start > 3 && rest[start - 3] == '"') {
      const std::size_t folder = rest.find('"') + 1;
      name = (fs::path(unescaped(rest.substr(folder, start - 3 - folder))) / name).string();
    }
    if (auto own = own_name_(name)) own_files_[*number] = std::move(*own);
  }

  /// Bytes outside ASCII are written in octal.
  static std::string unescaped(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
      const bool is_octal =
          text[at] == '\\' && at + 3 < text.size() && is_digits(text.substr(at + 1, 3));
      plain += is_octal
                   ? static_cast<char>(std::stoi(std::string(text.substr(at + 1, 3)), nullptr, 8))
                   : text[at];
      at += is_octal ? 3 : 0;
    }
    return plain;
  }

  void read_place(std::string_view rest) {
    const std::size_t space = rest.find(' ');
    const auto file = own_files_.find(parse_integer(rest.substr(0, space)).value_or(-1));
    place_.reset();
    if (file != own_files_.end() && space != std::string_view::npos) {
      rest.remove_prefix(space + 1);
      place_ = {file->second, parse_integer(rest.substr(0, rest.find(' '))).value_or(0)};
      if (is_at_label_) assembly.definitions.push_back({std::string(label_), *place_});
    }
    is_at_label_ = false;
  }

  const std::function<std::optional<std::string>(std::string_view)>& own_name_;
  std::map<std::int64_t, std::string> own_files_;
  std::optional<SourcePlace> place_;  ///< only in a file of the student's
  std::string_view label_;
  bool is_at_label_ = false;
};

/// Without all that stands in brackets of any kind. It ends at the word `operator`.
std::string outside_brackets(std::string_view text) {
  std::string kept;
  int parentheses = 0;
  int angles = 0;
  for (const char c : text) {
    const bool was_outside = parentheses == 0 && angles == 0;
    parentheses += static_cast<int>(c == '(' || c == '[' || c == '{') -
                   static_cast<int>(c == ')' || c == ']' || c == '}');
    if (parentheses == 0)
      angles += static_cast<int>(c == '<') - static_cast<int>(c == '>' && angles > 0);
    if (was_outside && parentheses == 0 && angles == 0) kept += c;
    if (kept.ends_with("::operator") || kept.ends_with(" operator") || kept == "operator") break;
  }
  return kept;
}

}  // namespace

Assembly read_assembly(
    std::string_view text,
    const std::function<std::optional<std::string>(std::string_view)>& own_name) {
  AssemblyReader reader(own_name);
  for (const std::string_view line : split_lines(text)) reader.read(line);
  return std::move(reader.assembly);
}

std::string name_of_symbol(const std::string& symbol) {
  if (!symbol.starts_with("_Z")) return symbol;
  int status = 0;
  const std::unique_ptr<char, decltype(&std::free)> full(
      abi::__cxa_demangle(symbol.c_str(), nullptr, nullptr, &status), std::free);
  if (!full) return symbol;
  const std::string outline =
      outside_brackets(replace_all(full.get(), "(anonymous namespace)", "anonymous"));
  // The name stands after the result's type, and before `const` and its kin.
  std::vector<std::string_view> words = split_words(outline);
  std::erase_if(words, [](std::string_view word) {
    return word == "const" || word == "volatile" || word.starts_with('&') ||
           word.starts_with("const::");
  });
  return words.empty() ? symbol : std::string(words.back());
}

std::string plain_name(std::string_view name) {
  constexpr std::array<std::string_view, 8> kVersions = {"cxx11", "cxx1998", "debug", "1",
                                                         "V2",    "ranges",  "pmr",   "fn"};
  Words parts;
  const std::string spaced = replace_all(name, "::", " ");
  const bool is_of_library = name.starts_with("std::");
  for (std::string_view part : split_words(spaced)) {
    if (is_of_library) part.remove_prefix(std::min(part.find_first_not_of('_'), part.size() - 1));
    if (is_of_library && part.ends_with("_fn")) part.remove_suffix(3);
    if (!is_of_library || std::ranges::count(kVersions, part) == 0) parts.emplace_back(part);
  }
  return join(parts, "::");
}

}  // namespace algograde

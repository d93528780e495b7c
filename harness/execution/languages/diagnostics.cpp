#include "harness/execution/languages/diagnostics.hpp"

#include <fmt/format.h>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

std::optional<CompileError> link_error(const std::vector<std::string_view>& lines) {
  constexpr std::string_view kUndefined = "undefined reference to ";
  for (const std::string_view line : lines) {
    if (const std::size_t at = line.find(kUndefined); at != std::string_view::npos) {
      return CompileError{excerpt(line.substr(at + kUndefined.size()), 200) +
                          " is declared and used, but no file of the submission defines it."};
    }
    if (contains(line, "relocation truncated") || contains(line, "relocation overflow")) {
      return CompileError{"The global arrays are too large: together they pass 2 GB."};
    }
  }
  return std::nullopt;
}

/// The header or package that an error of g++, clang++ or javac misses, or nothing.
std::string library_missed_in(std::string_view error) {
  for (const auto& [before, after] : {std::pair{"error: ", ": No such file"},
                                      {"error: '", "' file not found"},
                                      {"error: package ", " does not exist"}}) {
    const std::size_t end = error.find(after);
    if (error.starts_with(before) && end != std::string_view::npos)
      return excerpt(error.substr(0, end).substr(std::string_view(before).size()));
  }
  return "";
}

}  // namespace

std::optional<SourcePlace> place_in(std::string_view text, const Sources& sources,
                                    const std::map<std::string, std::string>& renamed) {
  for (const std::string_view lead : {"In file included from ", "from ", "./"}) {
    if (text = trim(text); text.starts_with(lead)) text.remove_prefix(lead.size());
  }
  for (std::size_t colon = text.find(':'); colon != std::string_view::npos;
       colon = text.find(':', colon + 1)) {
    std::string name = fs::path(text.substr(0, colon)).lexically_normal().string();
    if (renamed.contains(name)) name = renamed.at(name);
    const std::string_view rest = text.substr(colon + 1);
    const auto line = parse_integer(rest.substr(0, rest.find_first_not_of("0123456789")));
    if (line && *line > 0 && sources.find(name) != nullptr) return SourcePlace{name, *line};
  }
  return std::nullopt;
}

std::string quote_line(const SourcePlace& place, const Sources& sources) {
  const SpecFile* file = sources.find(place.file);
  if (file == nullptr) return "";
  const std::vector<std::string_view> lines = split_lines(file->content);
  if (place.line < 1 || place.line > std::ssize(lines)) return "";
  return fmt::format("{:>4} | {}", place.line, excerpt(trim(lines[place.line - 1]), 160));
}

bool is_about_the_system(std::string_view output) {
  return contains(output, "fatal error") || contains(output, "internal compiler error") ||
         contains(output, "Permission denied") || contains(output, "No space left");
}

CompileError read_first_error(std::string_view output, const Sources& sources,
                              const std::map<std::string, std::string>& renamed) {
  std::vector<std::string_view> lines = split_lines(output);
  if (auto error = link_error(lines)) return *error;
  const auto is_error = [](std::string_view line) {
    // Indented lines quote the source.
    return !line.starts_with(' ') && (contains(line, " error: ") || contains(line, ": Error: "));
  };
  const auto first = std::ranges::find_if(lines, is_error);
  if (first == lines.end()) return {"The compiler failed: " + excerpt(output, 400)};

  // g++ names the student's line before an error in a template, and clang++ after it.
  std::optional<SourcePlace> place = place_in(*first, sources, renamed);
  for (auto line = first; !place && line != lines.begin();)
    place = place_in(*--line, sources, renamed);
  for (auto line = first; !place && line != lines.end(); ++line)
    place = place_in(*line, sources, renamed);

  const std::size_t cause = std::min(first->find(" error: "), first->find(" Error: ")) + 1;
  std::string message = at_place(excerpt(first->substr(cause), 300), place, sources);
  for (auto line = first + 1; line != lines.end() && !is_error(*line); ++line) {
    if (contains(*line, "did you forget to")) {
      return {message + "\n" + excerpt(line->substr(line->find("note: ") + 6), 200), place};
    }
    if (trim(*line).starts_with("symbol:")) return {message + "\n" + excerpt(trim(*line)), place};
  }
  if (contains(*first, "was not declared") || contains(*first, "is not a member of ‘std’") ||
      contains(*first, "in namespace 'std'") || contains(*first, "undeclared identifier")) {
    message += "\nIf this name is from the standard library, its #include is missing.";
  }
  return {message, place, library_missed_in(first->substr(cause))};
}

std::string at_place(const std::string& words, const std::optional<SourcePlace>& place,
                     const Sources& sources) {
  if (!place) return words;
  return fmt::format("{}:{}: {}\n{}", printable(place->file), place->line, words,
                     quote_line(*place, sources));
}

}  // namespace algograde

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/package/package_reading.hpp"

namespace algograde {
namespace {

/// Puts `before` and `after` around the argument of each use of a LaTeX command, in its place.
/// Returns the last argument.
std::string rewrite_command(std::string& text, const std::string& command, std::string_view before,
                            std::string_view after) {
  const std::string start = "\\" + command + "{";
  std::string argument;
  for (std::size_t at = text.find(start); at != std::string::npos; at = text.find(start, at)) {
    std::size_t end = at + start.size();
    for (int depth = 1; end < text.size(); ++end) {
      depth += text[end] == '{' ? 1 : text[end] == '}' ? -1 : 0;
      if (depth == 0) break;
    }
    argument = text.substr(at + start.size(), end - at - start.size());
    text.replace(at, end + 1 - at, fmt::format("{}{}{}", before, argument, after));
  }
  return argument;
}

/// Only the commonest commands are translated. Formulas read well enough as they are.
std::string latex_as_markdown(std::string_view latex, PackageReading& reading) {
  std::string text;
  for (const std::string_view line : split_lines(latex)) {
    std::size_t end = line.find('%');
    while (end != std::string_view::npos && end > 0 && line[end - 1] == '\\')
      end = line.find('%', end + 1);
    std::string kept(trim(line.substr(0, end)));
    if (const std::string name = rewrite_command(kept, "problemname", "", ""); !name.empty()) {
      if (reading.package.title.empty()) reading.package.title = name;
    } else if (!kept.empty() || end == std::string_view::npos) {
      text.append(kept).append("\n");
    }
  }
  rewrite_command(text, "constant", "{{", "}}");
  for (const auto& [command, before, after] : {std::tuple{"section*", "\n## ", "\n"},
                                               {"section", "\n## ", "\n"},
                                               {"subsection*", "\n### ", "\n"},
                                               {"emph", "*", "*"},
                                               {"textit", "*", "*"},
                                               {"textbf", "**", "**"},
                                               {"texttt", "`", "`"}})
    rewrite_command(text, command, before, after);
  for (const char* gone : {"\\begin{itemize}", "\\end{itemize}", "\\begin{enumerate}",
                           "\\end{enumerate}", "\\noindent"})
    text = replace_all(text, gone, "");
  return replace_all(text, "\\item ", "- ");
}

void read_title(PackageReading& reading) {
  const Yaml* name = reading.settings.find("name");
  if (name != nullptr && name->is_map() && !name->children.empty())
    name = name->find("en") != nullptr ? name->find("en") : name->children.data();
  if (name != nullptr) reading.package.title = name->text();
}

}  // namespace

void read_statement(PackageReading& reading) {
  constexpr std::size_t kMostStatementBytes = 256 << 10;
  const PackageFolder& folder = reading.folder;
  Package& package = reading.package;
  read_title(reading);
  for (const std::string& name : folder.files_below("attachments"))
    package.handouts.push_back({name, folder.read("attachments/" + name)});

  const fs::path place = folder.has("statement") ? "statement" : "problem_statement";
  Words names = folder.list(place);
  std::erase_if(names, [](const std::string& name) {
    return !name.starts_with("problem.") ||
           !(name.ends_with(".md") || name.ends_with(".tex") || name.ends_with(".pdf"));
  });
  if (names.empty()) return;
  const std::string name = std::ranges::min(names, {}, [](const std::string& one) {
    const bool is_english = contains(one, ".en") || std::ranges::count(one, '.') == 1;
    return std::tuple(!is_english, one.ends_with(".pdf"), one);
  });
  const std::string content = folder.read(place / name);
  if (name.ends_with(".pdf") || content.size() > kMostStatementBytes) {
    package.statement = fmt::format("The task is in the file `{}`.", name);
    package.handouts.push_back({name, content});
    return;
  }
  const std::string text = decode_text(content);
  package.statement = with_constants(
      name.ends_with(".md") ? text : latex_as_markdown(text, reading), reading.constants);
  for (const std::string& picture : folder.files_below(place)) {
    const std::string extension = fs::path(picture).extension();
    if (contains(package.statement, picture) &&
        std::ranges::count(Words{".png", ".jpg", ".jpeg", ".svg", ".pdf"}, extension) > 0)
      package.handouts.push_back({picture, folder.read(place / picture)});
  }
}

}  // namespace algograde

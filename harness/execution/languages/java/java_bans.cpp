#include "harness/execution/languages/java/java_bans.hpp"

#include <set>
#include <tuple>
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/bans.hpp"
#include "harness/execution/languages/java/class_file.hpp"

namespace algograde {
namespace {

/// For a use that no instruction shows, the first line that spells it as a method reference or a
/// type.
std::int64_t line_that_names(const std::string& name, const std::string& file,
                             const Sources& sources) {
  const SpecFile* source = sources.find(file);
  const std::string last = name.substr(name.rfind('.') + 1);
  for (const std::string& spelling : {"::" + last, last}) {
    const auto place = first_line_where(source != nullptr ? *source : sources.primary,
                                        [&](auto line) { return contains(line, spelling); });
    if (place) return place->line;
  }
  return 1;
}

}  // namespace

std::optional<CompileError> banned_in_classes(const fs::path& folder, const BuildRequest& request,
                                              const std::map<std::string, std::string>& renamed) {
  if (request.bans.empty()) return std::nullopt;
  std::set<std::tuple<bool, std::string, std::int64_t, std::string>> found;
  std::error_code none;
  for (const auto& entry : fs::recursive_directory_iterator(folder, none)) {
    if (entry.path().extension() != ".class") continue;
    const ClassFile compiled = read_class_file(read_file(entry, 256 * kMegabyte));
    const auto file = renamed.find(compiled.source);
    if (file == renamed.end() && !compiled.source.empty()) continue;
    const std::string own = file != renamed.end() ? file->second : request.sources.primary.name;
    for (const ClassFile::Use& use : compiled.uses) {
      for (const std::string& ban : request.bans) {
        if (!is_covered_by(ban, use.name, ".")) continue;
        found.emplace(use.line == 0, own,
                      use.line > 0 ? use.line : line_that_names(use.name, own, request.sources),
                      contains(ban, "*") ? use.name : ban);
      }
    }
  }
  if (found.empty()) return std::nullopt;
  const auto& [is_guessed, file, line, name] = *found.begin();
  return banned_use(name, SourcePlace{file, line}, request.sources);
}

}  // namespace algograde

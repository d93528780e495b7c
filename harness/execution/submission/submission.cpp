#include "harness/execution/submission/submission.hpp"

#include <fmt/format.h>

#include <deque>

#include "harness/base/support/error.hpp"
#include "harness/base/support/source_encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/execution/submission/file_names.hpp"
#include "harness/execution/submission/solution_choice.hpp"

namespace algograde {
namespace {

bool holds_no_sources(const fs::path& folder) {
  std::error_code ignored;
  const std::string name = folder.filename().string();
  return name == "__MACOSX" || name == "__pycache__" || name == "node_modules" ||
         name == "CMakeFiles" || fs::exists(folder / "pyvenv.cfg", ignored);
}

/// A jar is left out: only the course brings those.
bool is_header(const fs::path& file, const Toolchain& toolchain) {
  const std::string extension = lower_case(file.extension().string());
  return extension != ".jar" && std::ranges::count(toolchain.other_extensions, extension) > 0;
}

}  // namespace

Submission::Submission(const fs::path& path) : root_(path) {
  std::error_code error;
  if (!fs::exists(fs::symlink_status(path, error))) {
    throw InputError(printable(path.string()) + ": no such file or folder");
  }
  if (!fs::is_directory(path, error)) {
    only_file_ = path.filename();
    root_ = path.has_parent_path() ? path.parent_path() : ".";
    (fs::is_symlink(path) ? links_ : files_).push_back(*only_file_);
  }
  // Breadth first, so that a huge folder deep down cannot hide a file at the top.
  std::size_t entries = 0;
  for (std::deque<std::pair<fs::path, int>> folders = {{"", 0}}; !folders.empty();
       folders.pop_front()) {
    const auto [folder, depth] = folders.front();
    for (fs::directory_iterator entry(root_ / folder, error), end; !error && entry != end;
         entry.increment(error)) {
      if ((is_cut_short_ = ++entries > kMostSubmissionEntries)) break;
      const fs::path name = folder / entry->path().filename();
      if (name.filename().string().starts_with('.') || name == only_file_) continue;
      std::error_code gone;
      if (entry->is_symlink(gone)) {
        if (!only_file_) links_.push_back(name);
      } else if (entry->is_regular_file(gone)) {
        files_.push_back(name);
      } else if (entry->is_directory(gone) && depth < (only_file_ ? 2 : kMostSubmissionDepth) &&
                 !holds_no_sources(*entry)) {
        folders.emplace_back(name, depth + 1);
      }
    }
    if (error && !only_file_ && depth == 0)
      throw InputError(printable(path.string()) + ": " + error.message());
    if (is_cut_short_) break;
  }
  std::ranges::sort(files_);
  std::ranges::sort(links_);
}

std::optional<SpecFile> Submission::read(const fs::path& name,
                                         std::vector<std::string>& notes) const {
  std::error_code not_regular;
  if (fs::file_size(root_ / name, not_regular) > kMostSourceBytes && !not_regular) {
    notes.push_back(fmt::format("{} was left out: a source file may have at most {} MB.",
                                excerpt(name.string(), 200), kMostSourceBytes / kMegabyte));
    return std::nullopt;
  }
  return SpecFile{name.string(), decode_source(read_file(root_ / name, kMostSourceBytes))};
}

void Submission::add_companions(Sources& sources, const std::vector<const Spec*>& all,
                                std::vector<std::string>& notes) const {
  constexpr std::size_t kMostCompanions = 200;
  constexpr std::size_t kMostBytesInAll = 16 * kMegabyte;
  std::vector<fs::path> waiting;
  for (const fs::path& file : files_) {
    const bool fits =
        toolchain_for(file, {sources.toolchain}) || is_header(file, sources.toolchain);
    if (fits && file != sources.primary.name) waiting.push_back(file);
  }
  std::string text = sources.primary.content;
  // A header comes with the source file of its name.
  if (is_cpp_header(sources.primary.name)) text += "\n" + sources.primary.name;
  const auto take = [&](const std::function<bool(const fs::path&)>& wanted) {
    return std::erase_if(waiting, [&](const fs::path& file) {
      if (sources.companions.size() >= kMostCompanions || text.size() > kMostBytesInAll ||
          !wanted(file))
        return false;
      if (auto source = read(file, notes))
        text += sources.companions.emplace_back(std::move(*source)).content;
      return true;
    });
  };
  // Beside a single file may lie other people's work, so it gets only what it asks for.
  while (take([&](const fs::path& file) {
           return language_of(sources.toolchain).mentions(text, file) ||
                  (!only_file_ && contains(text, file.filename().string() + "\""));
         }) > 0) {
  }
  if (only_file_) return;
  take([&](const fs::path& file) {
    const bool is_test = lower_case(file.begin()->string()).starts_with("test");
    return is_header(file, sources.toolchain) ||
           (!is_test && std::ranges::none_of(all, [&](const Spec* spec) {
             return match_name(file, spec->id, spec->ancestors).has_value();
           }));
  });
}

std::string Submission::why_missing(const Spec& spec) const {
  std::vector<std::string> names;
  for (const Toolchain& toolchain : toolchains_of(spec)) {
    if (allows(spec, toolchain)) names.push_back(solution_name(spec, toolchain));
  }
  std::string reason = "No solution was found. It should be named " + join(names, " or ") + ".";
  for (const fs::path& link : links_) {
    if (only_file_ || match_name(link, spec.id, spec.ancestors)) {
      return fmt::format("{} {} is a symbolic link, and links are not followed.", reason,
                         excerpt(link.string(), 200));
    }
  }
  for (const fs::path& file : files_) {
    const bool is_named = only_file_
                              ? file == only_file_
                              : match_name(file, spec.id) || match_name(file.stem(), spec.id);
    if (is_named && file.extension() != ".md") {
      return fmt::format("{} {} is not accepted for this problem.", reason,
                         excerpt(file.string(), 200));
    }
  }
  return is_cut_short_ && !only_file_ ? fmt::format("{} Only the first {} files were looked at.",
                                                    reason, with_commas(kMostSubmissionEntries))
                                      : reason;
}

FoundSources Submission::find(const Spec& spec, const std::vector<const Spec*>& all) const {
  FoundSources found;
  std::vector<fs::path> files = files_;
  if (only_file_) std::erase_if(files, [&](const fs::path& file) { return file != only_file_; });
  const SolutionChoice choice =
      choose_solution(spec, all, files, only_file_.has_value(), [&](const fs::path& file) {
        std::vector<std::string> ignored;
        return read(file, ignored);
      });
  const auto primary = choice.file ? read(*choice.file, found.notes) : std::nullopt;
  if (!primary) {
    found.why_missing = found.notes.empty() ? why_missing(spec) : std::exchange(found.notes, {})[0];
    return found;
  }
  if (!choice.note.empty()) found.notes.push_back(choice.note);
  found.doubt = choice.doubt;
  found.sources = sources_of_file(spec, *primary);
  add_companions(*found.sources, all, found.notes);
  return found;
}

}  // namespace algograde

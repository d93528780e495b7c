#include "harness/course/handout/file_set.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <cstring>
#include <set>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"

namespace algograde {
namespace {

/// The files, or folders of them, whose place something else has taken.
std::set<std::string> paths_taken(const FileSet& set, const fs::path& folder) {
  std::set<std::string> taken;
  std::error_code absent;
  for (const auto& [name, content] : set.files) {
    fs::path part;
    for (const fs::path& step : fs::path(name)) {
      part /= step;
      const fs::file_status status = fs::symlink_status(folder / part, absent);
      if (fs::exists(status) && (part == name || !fs::is_directory(status))) {
        taken.insert(part.string());
        break;
      }
    }
  }
  return taken;
}

void create_new_file(const fs::path& path, const std::string& content,
                     std::vector<fs::path>& made) {
  std::error_code shows_in_open;
  fs::create_directories(path.parent_path(), shows_in_open);
  const FileDescriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                                 content.starts_with("#!") ? 0777 : 0666));
  if (!file.is_open()) {
    throw InputError(
        fmt::format("cannot write {}: {}", printable(path.string()), std::strerror(errno)));
  }
  made.push_back(path);
  if (!write_all(file.get(), content)) throw_system_fault("writing " + path.string());
}

}  // namespace

std::string without_gaps(std::string markdown) {
  while (contains(markdown, "\n\n\n")) markdown = replace_all(markdown, "\n\n\n", "\n\n");
  return markdown;
}

void FileSet::add_templates(const std::string& folder, const Json& data) {
  constexpr std::string_view kEnding = ".mustache";
  const std::string root = "student_template/" + folder;
  for (const BundledFile& file : bundled_below(root)) {
    std::string path = replace_all("/" + std::string(file.path), "/dot.", "/.").substr(1);
    if (!path.ends_with(kEnding)) {
      files[path] = file.content;
      continue;
    }
    path.resize(path.size() - kEnding.size());
    const Template source(root + "/" + std::string(file.path), escape_nothing);
    const auto add = [&](const std::string& name, const Json& seen) {
      std::string text = source.fill(seen);
      if (name.ends_with(".md")) text = without_gaps(text);
      if (!trim(text).empty()) files[name] = std::string(trim(text)) + "\n";
    };
    const bool takes_id = contains(path, "ID_");
    if (!takes_id && !contains(path, "NAME")) {
      add(path, data);
      continue;
    }
    for (const Json& problem : data.value("with_examples", Json::array())) {
      add(replace_all(path, takes_id ? "ID" : "NAME",
                      problem.at(takes_id ? "id" : "name").get<std::string>()),
          problem);
    }
  }
}

void FileSet::write_into(const fs::path& folder, std::string_view command) const {
  constexpr std::size_t kMostNamed = 4;
  std::error_code ignored;
  if (fs::exists(fs::symlink_status(folder, ignored)) && !fs::is_directory(folder, ignored)) {
    throw InputError(printable(folder.string()) + ": is not a folder");
  }
  if (const std::set<std::string> taken = paths_taken(*this, folder); !taken.empty()) {
    std::vector<std::string> names(taken.begin(), taken.end());
    names.resize(std::min(names.size(), kMostNamed));
    throw InputError(fmt::format(
        "{} already has {}{}. `{}` overwrites nothing, so nothing was written; name a new folder",
        printable(folder.string()), join(names, ", "),
        taken.size() > kMostNamed ? fmt::format(" and {} more", taken.size() - kMostNamed) : "",
        command));
  }
  std::vector<fs::path> made;
  try {
    for (const auto& [name, content] : files) create_new_file(folder / name, content, made);
  } catch (...) {
    for (const fs::path& path : made) fs::remove(path, ignored);
    throw;
  }
}

}  // namespace algograde

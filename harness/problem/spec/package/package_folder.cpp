#include "harness/problem/spec/package/package_folder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "harness/base/archive/archive_reader.hpp"
#include "harness/base/archive/entry_name.hpp"
#include "harness/base/support/encoding.hpp"
#include "harness/base/support/read_log.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/instance_text.hpp"

namespace algograde {
namespace {

constexpr ArchiveLimits kPackageArchiveLimits{50'000, 2048 * kMegabyte};
constexpr std::ptrdiff_t kMostPackageDepth = 16;
constexpr std::size_t kMostFilesBelow = 2000;

bool is_package_archive(const fs::path& path) {
  const std::string extension = lower_case(path.extension().string());
  return (extension == ".zip" || extension == ".kpp") && !fs::is_directory(path);
}

fs::path full_path(const fs::path& path) {
  const fs::path full = fs::absolute(path).lexically_normal();
  return full.has_filename() ? full : full.parent_path();
}

/// As the format says, and `+` for the extension .c++.
bool is_package_name(const std::string& name) {
  return !name.starts_with('.') && !name.starts_with('-') && name != "__pycache__" &&
         !is_desktop_litter(name) && std::ranges::all_of(name, [](char c) {
           return is_letter(c) || is_digit(c) || contains("_.-+", {&c, 1});
         });
}

void unpack_package(const fs::path& archive, const fs::path& into) {
  const auto refuse = [&](const ArchiveEntry& entry, const std::string& cause) {
    throw InputError(
        fmt::format("{}: {} {}", printable(archive.string()), excerpt(entry.name, 200), cause));
  };
  ArchiveReader reader(archive, archive.string(), kPackageArchiveLimits);
  std::vector<ArchiveEntry> links;
  std::error_code error;
  while (const std::optional<ArchiveEntry> entry = reader.next()) {
    if (escapes_folder(entry->name)) refuse(*entry, "leads out of the package");
    if (entry->kind == EntryKind::link) links.push_back(*entry);
    if (entry->kind != EntryKind::file || is_desktop_litter(entry->name)) continue;
    fs::create_directories((into / entry->name).parent_path(), error);
    if (error || fs::is_directory(into / entry->name, error))
      refuse(*entry, "cannot be a file's name here");
    if (!reader.save(into / entry->name, kMostInstanceBytes))
      refuse(*entry, fmt::format("is larger than {} MB", kMostInstanceBytes / kMegabyte));
  }
  // Links come last, so that nothing is written through one.
  for (const ArchiveEntry& link : links) {
    const fs::path folder = (into / link.name).parent_path();
    if (!lies_within(folder, into)) refuse(link, "leads out of the package");
    fs::create_directories(folder, error);
    fs::create_symlink(link.target, into / link.name, error);
    if (error) refuse(link, "cannot be a link here");
  }
}

void drop_empty_values(Yaml& node) {
  std::erase_if(node.children, [](const Yaml& child) { return child.kind == Yaml::Kind::empty; });
  std::ranges::for_each(node.children, drop_empty_values);
}

}  // namespace

std::optional<fs::path> package_at(const fs::path& path) {
  std::error_code absent;
  if (!fs::exists(path, absent)) return std::nullopt;
  if (is_package_archive(path) || fs::exists(path / "problem.yaml", absent)) return path;
  if (path.filename() != "problem.yaml") return std::nullopt;
  // A spec may have this name too.
  const ReadLog unlogged;
  const Yaml document = Yaml::parse_or_empty(read_file(path, kMostYamlBytes), path.string());
  if (document.is_map() && document.find("format") != nullptr) return std::nullopt;
  return path.has_parent_path() ? path.parent_path() : ".";
}

std::string name_of_package(const fs::path& package) {
  const fs::path full = full_path(package);
  return is_package_archive(full) ? full.stem() : full.filename();
}

PackageFolder::PackageFolder(const fs::path& package)
    : shown_(package), location_(full_path(package)), root_(location_) {
  if (!is_package_archive(package)) return;
  ReadLog::note(package);
  root_ = unpacked_.emplace().path();
  unpack_package(package, root_);
  if (has("problem.yaml")) return;
  Words folders = list("");
  std::erase_if(folders, [&](const std::string& name) { return !has(name + "/problem.yaml"); });
  if (folders.size() != 1)
    throw InputError(fmt::format("{}: a package has one problem.yaml, and this archive has {}",
                                 printable(package.string()), folders.size()));
  require_within(folders[0]);
  root_ /= folders[0];
}

std::string PackageFolder::place(const std::string& name) const {
  return printable((shown_ / name).lexically_normal().string());
}

void PackageFolder::fail(const std::string& name, const std::string& cause) const {
  throw InputError(place(name) + ": " + cause);
}

void PackageFolder::require_within(const std::string& name) const {
  std::error_code broken;
  if (!fs::exists(root_ / name, broken))
    fail(name, has(name) ? "is a link that leads to no file" : "is missing");
  if (!lies_within(root_ / name, root_)) fail(name, "is a link that leads out of the package");
  if (!is_folder(name) && !fs::is_regular_file(root_ / name)) fail(name, "is not a plain file");
}

bool PackageFolder::has(const std::string& name) const {
  std::error_code absent;
  return fs::exists(fs::symlink_status(root_ / name, absent));
}

bool PackageFolder::is_folder(const std::string& name) const {
  std::error_code absent;
  return fs::is_directory(root_ / name, absent);
}

Words PackageFolder::list(const std::string& folder, Words* ignored) const {
  Words names;
  if (!is_folder(folder)) return names;
  require_within(folder);
  if (std::ranges::count(folder, '/') >= kMostPackageDepth)
    fail(folder,
         fmt::format("lies more than {} folders deep, or in a cycle of links", kMostPackageDepth));
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(root_ / folder, error)) {
    const std::string name = entry.path().filename();
    if (is_package_name(name)) {
      names.push_back(name);
    } else if (ignored != nullptr) {
      ignored->push_back(name);
    }
  }
  if (error) fail(folder, error.message());
  std::ranges::sort(names);
  return names;
}

Words PackageFolder::files_below(const std::string& folder) const {
  Words files;
  for (const std::string& name : list(folder)) {
    const std::string path = fs::path(folder) / name;
    if (!is_folder(path)) files.push_back(name);
    for (const std::string& inner : files_below(path)) files.push_back(fs::path(name) / inner);
    if (files.size() > kMostFilesBelow)
      fail(folder, fmt::format("holds more than {} files", kMostFilesBelow));
  }
  return files;
}

std::string PackageFolder::read(const std::string& name) const {
  require_within(name);
  if (is_folder(name)) fail(name, "is a folder, where a file belongs");
  // Of an archive, only the archive itself is to be shipped.
  std::optional<ReadLog> unlogged;
  if (unpacked_) unlogged.emplace();
  return read_file(root_ / name, kMostInstanceBytes);
}

std::string PackageFolder::read_data(const std::string& name) const {
  std::string bytes = read(name);
  const bool has_mark = bytes.starts_with("\xEF\xBB\xBF") || bytes.starts_with("\xFF\xFE") ||
                        bytes.starts_with("\xFE\xFF");
  if (!has_mark && !contains(bytes, "\r\n")) return bytes;
  const std::string narrow = to_narrow_text(bytes);
  return is_utf8(narrow) && narrow.find('\0') == std::string::npos ? decode_text(bytes) : bytes;
}

Yaml PackageFolder::read_yaml(const std::string& name, const Constants& constants) const {
  const std::string text = has(name) ? with_constants(read(name), constants) : "";
  Yaml document = Yaml::parse_or_empty(text, place(name));
  if (document.kind == Yaml::Kind::empty) return {.kind = Yaml::Kind::map, .file = place(name)};
  document.entries();
  drop_empty_values(document);
  return document;
}

std::string with_constants(std::string text, const Constants& constants) {
  for (const auto& [name, value] : constants)
    text = replace_all(text, fmt::format("{}{}{}", "{{", name, "}}"), value);
  return text;
}

}  // namespace algograde

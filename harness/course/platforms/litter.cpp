#include "harness/course/platforms/litter.hpp"

#include <algorithm>

#include "harness/base/archive/entry_name.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

bool is_listed(std::string_view words, std::string_view word) {
  return std::ranges::count(split_words(words), lower_case(word)) > 0;
}

constexpr std::string_view kEnvironmentMarks = "pyvenv.cfg conda-meta";
/// An environment may be the very folder of the solution, so only these are left out.
constexpr std::string_view kEnvironmentParts =
    "bin lib lib64 include scripts share etc ssl man libs dlls library tools conda-meta "
    "compiler_compat x86_64-conda-linux-gnu";

bool is_made_by_tool(std::string_view folder) {
  return (folder.starts_with('.') && folder != "..") || folder.starts_with("cmake-build-") ||
         is_listed("__pycache__ node_modules site-packages cmakefiles _deps", folder);
}

/// Someone may keep a source in such a folder, so sources and archives are taken from it.
bool is_for_builds(std::string_view folder) {
  return is_listed("build target out bin obj dist debug release x64", folder);
}

bool may_be_work(const std::string& path) {
  return has_archive_extension(path) ||
         is_listed(
             ".c .cc .cpp .cxx .c++ .h .hh .hpp .hxx .h++ .inc .inl .ipp .tpp .tcc "
             ".py .java .rar",
             fs::path(path).extension().string());
}

/// The path up to its first part that `is_litter(start, part, is_last)`.
template <typename Test>
std::optional<std::string> up_to_first(const std::string& path, Test is_litter) {
  for (std::size_t begin = 0; begin < path.size();) {
    const std::size_t end = std::min(path.find('/', begin), path.size());
    if (is_litter(path.substr(0, begin), path.substr(begin, end - begin), end == path.size()))
      return path.substr(0, end);
    begin = end + 1;
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> litter_by_name(const std::string& path, EntryKind kind) {
  const bool is_by_product = kind == EntryKind::file && !may_be_work(path);
  return up_to_first(path, [&](const std::string&, const std::string& part, bool is_last) {
    if (part == ".git" || is_desktop_litter(part)) return true;
    if (is_last && kind == EntryKind::file) return false;
    return is_made_by_tool(part) || (is_by_product && is_for_builds(part));
  });
}

Environments::Environments(ArchiveReader reader) {
  while (const std::optional<ArchiveEntry> entry = reader.next()) {
    up_to_first(entry->name, [&](const std::string& start, const std::string& part, bool) {
      if (is_listed(kEnvironmentMarks, part)) roots_.insert(start);
      return false;
    });
  }
}

std::optional<std::string> Environments::litter_in(const ArchiveEntry& entry) const {
  auto part = up_to_first(entry.name, [&](const std::string& start, const std::string& name, bool) {
    return roots_.contains(start) && is_listed(kEnvironmentParts, name);
  });
  return part ? part : litter_by_name(entry.name, entry.kind);
}

bool is_environment_part(const fs::path& path) {
  return is_listed(kEnvironmentParts, path.filename().string()) &&
         std::ranges::any_of(split_words(kEnvironmentMarks), [&](std::string_view mark) {
           std::error_code absent;
           return fs::exists(path.parent_path() / mark, absent);
         });
}

}  // namespace algograde

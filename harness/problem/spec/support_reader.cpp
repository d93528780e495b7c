#include "harness/problem/spec/support_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "harness/base/support/files.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostSupportFiles = 500;

bool has_extension(const std::string& name, const Words& extensions) {
  return std::ranges::count(extensions, lower_case(fs::path(name).extension().string())) > 0;
}

Words languages_of(const std::string& name, const std::vector<Toolchain>& toolchains) {
  Words ids;
  for (const Toolchain& toolchain : toolchains) {
    if (has_extension(name, toolchain.extensions) ||
        has_extension(name, toolchain.other_extensions))
      ids.push_back(toolchain.id);
  }
  return ids;
}

void add_support(const Yaml& node, const std::string& path, const std::string& name,
                 const Words& languages, Spec& spec, SpecFiles& files) {
  const bool is_binary = has_extension(name, {".jar"});
  SupportFile file{
      {name, (is_binary ? files.read_bytes(node, path) : files.read(node, path)).content},
      languages};
  if (is_binary && !file.content.starts_with("PK"))
    node.fail(printable(path) + " is not a jar file");
  if (lower_case(fs::path(name).stem().string()) == lower_case(spec.id) &&
      toolchain_for(name, toolchains_of(spec)))
    node.fail(printable(path) + " has the name of the students' own file");
  files.hash().add(name).add(join(languages, " "));
  const auto twin = std::ranges::find(spec.support, name, &SupportFile::name);
  if (twin == spec.support.end()) {
    spec.support.push_back(std::move(file));
  } else if (twin->content == file.content) {
    twin->languages.insert(twin->languages.end(), languages.begin(), languages.end());
  } else {
    node.fail(fmt::format("two different support files are named {}", printable(name)));
  }
  if (spec.support.size() > kMostSupportFiles)
    node.fail(fmt::format("a spec has at most {} support files", kMostSupportFiles));
}

/// The paths below a folder, each with its name within that folder.
std::vector<std::pair<std::string, std::string>> files_below(const Yaml& folder) {
  std::vector<std::pair<std::string, std::string>> found;
  for (const std::string& path : SpecFiles::list(folder)) {
    const std::string name = path.substr(folder.text().size() + 1);
    if (!contains("/" + name, "/.")) found.emplace_back(path, name);
  }
  return found;
}

bool holds_the_spec(const Yaml& folder) {
  return !folder.file.starts_with(kBundledPrefix) &&
         lies_within(folder.file, SpecFiles::resolve(folder, folder.text()));
}

/// `only` is the language that the entry stands under, if any.
void add_entry(const Yaml& node, const Words& only, Spec& spec, SpecFiles& files) {
  const std::vector<Toolchain> toolchains = toolchains_of(spec);
  const bool is_folder = SpecFiles::is_folder(node);
  if (is_folder && holds_the_spec(node))
    node.fail("students get the support files, and this folder holds the spec itself");
  const std::string file_name = fs::path(SpecFiles::resolve(node, node.text())).filename().string();
  bool has_any = false;
  for (const auto& [path, name] :
       is_folder ? files_below(node) : std::vector{std::pair(node.text(), file_name)}) {
    const Words languages = languages_of(name, toolchains);
    if (languages.empty() && is_folder) continue;
    if (languages.empty()) files.read_bytes(node, path);
    if (languages.empty()) break;
    add_support(node, path, name, only.empty() ? languages : only, spec, files);
    has_any = true;
  }
  if (!has_any)
    node.fail(printable(node.text()) + (is_folder ? " holds" : " is") +
              " no header, source file or jar of a known language");
}

/// Adopts the folder, unless it is the system's or a student's own. Returns whether it did.
bool adopt_folder(const Yaml& folder, const Toolchain& toolchain, Spec& spec, SpecFiles& files) {
  if (folder.scalar.empty() || folder.scalar.starts_with("/usr/") ||
      !SpecFiles::is_folder(folder) || holds_the_spec(folder))
    return false;
  for (const auto& [path, name] : files_below(folder)) {
    if (has_extension(name, toolchain.other_extensions))
      add_support(folder, path, name, {toolchain.id}, spec, files);
  }
  return true;
}

void adopt_folders(Yaml& flags, const Toolchain& toolchain, Spec& spec, SpecFiles& files) {
  Words kept;
  const Words& words = toolchain.flags;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::size_t first = at;
    Yaml folder{Yaml::Kind::scalar, flags.key, "", {}, flags.file, flags.line};
    for (const std::string_view option : {"-I", "-iquote", "-isystem"}) {
      if (!words[first].starts_with(option)) continue;
      folder.scalar = words[first] == option && at + 1 < words.size()
                          ? words[++at]
                          : words[first].substr(option.size());
    }
    // A relative name may also mean a folder of the submission, as it always has.
    if (adopt_folder(folder, toolchain, spec, files) && folder.scalar.starts_with('/')) continue;
    kept.insert(kept.end(), words.begin() + static_cast<std::ptrdiff_t>(first),
                words.begin() + static_cast<std::ptrdiff_t>(at) + 1);
  }
  if (kept == words) return;
  flags.kind = Yaml::Kind::list;
  flags.children = yaml_list(flags.key, kept).children;
}

}  // namespace

void read_support(const Yaml& node, Spec& spec, SpecFiles& files) {
  if (node.is_word("none")) return;
  if (node.is_map()) node.allow_only(ids_of(read_toolchains()));
  for (const Yaml& entry : node.is_map() ? node.entries() : std::vector{node}) {
    for (const Yaml& item : entry.items())
      add_entry(item, node.is_map() ? Words{entry.key} : Words(), spec, files);
  }
  // A C source also serves C++, as in `g++ main.cpp util.c`, unless that has sources of its own.
  const auto is_cpp_source = [](const SupportFile& file) {
    return has_extension(file.name, read_toolchains()[0].extensions);
  };
  if (node.is_map() || std::ranges::any_of(spec.support, is_cpp_source)) return;
  for (SupportFile& file : spec.support) {
    if (has_extension(file.name, {".c"})) file.languages.emplace_back("cpp");
  }
}

void adopt_folders_in_flags(Spec& spec, SpecFiles& files) {
  const auto child_of = [](Yaml* map, const std::string& key) -> Yaml* {
    if (map == nullptr || map->find(key) == nullptr) return nullptr;
    return &*std::ranges::find(map->children, key, &Yaml::key);
  };
  Yaml* overrides = child_of(&spec.document, "toolchains");
  if (overrides == nullptr) return;
  for (const Toolchain& toolchain : toolchains_of(spec)) {
    if (Yaml* flags = child_of(child_of(overrides, toolchain.id), "flags"))
      adopt_folders(*flags, toolchain, spec, files);
  }
}

}  // namespace algograde

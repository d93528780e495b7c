#include "harness/problem/spec/spec_files.hpp"

#include <algorithm>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/encoding.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/files.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/instance_text.hpp"

namespace algograde {

std::string SpecFiles::resolve(const Yaml& node, const std::string& name) {
  if (name.starts_with(kBundledPrefix)) return name;
  const fs::path relative = replace_all(name, "\\", "/");
  return (fs::path(node.file).parent_path() / relative).lexically_normal().string();
}

SpecFile SpecFiles::read(const Yaml& node, const std::string& name) {
  SpecFile file = read_bytes(node, name);
  file.content = decode_text(file.content);
  return file;
}

bool SpecFiles::is_folder(const Yaml& node) {
  std::string path = resolve(node, node.text());
  if (path.ends_with('/')) path.pop_back();
  std::error_code absent;
  return path.starts_with(kBundledPrefix)
             ? !bundled_below(path.substr(kBundledPrefix.size())).empty()
             : fs::is_directory(path, absent);
}

SpecFile SpecFiles::read_bytes(const Yaml& node, const std::string& name) {
  const std::string path = resolve(node, name);
  SpecFile file{fs::path(path).filename().string()};
  try {
    if (!path.starts_with(kBundledPrefix)) {
      file.content = read_file(path, kMostInstanceBytes);
    } else if (const auto content = find_bundled(path.substr(kBundledPrefix.size()))) {
      file.content = *content;
    } else {
      throw InputError(printable(path) + ": no such file");
    }
  } catch (const InputError& error) {
    node.fail("cannot read " + std::string(error.what()));
  }
  hash_.add(file.content);
  return file;
}

std::vector<std::string> SpecFiles::list(const Yaml& node) {
  std::string folder = resolve(node, node.text());
  if (folder.ends_with('/')) folder.pop_back();
  std::vector<std::string> names;
  if (folder.starts_with(kBundledPrefix)) {
    for (const BundledFile& file : bundled_below(folder.substr(kBundledPrefix.size()))) {
      names.emplace_back(file.path);
    }
  } else {
    if (!fs::is_directory(folder)) node.fail(printable(folder) + " is not a folder");
    for (const auto& entry : fs::recursive_directory_iterator(folder)) {
      if (entry.is_regular_file() && !entry.path().filename().string().starts_with('.')) {
        names.push_back(entry.path().lexically_relative(folder).string());
      }
    }
  }
  std::ranges::sort(names);
  for (std::string& name : names) name.insert(0, node.text() + "/");
  return names;
}

}  // namespace algograde

#include "harness/base/support/bundled.hpp"

#include <algorithm>

#include "harness/base/support/error.hpp"

namespace algograde {

std::optional<std::string_view> find_bundled(std::string_view path) {
  const auto files = bundled_files();
  const auto found = std::ranges::find(files, path, &BundledFile::path);
  return found == files.end() ? std::nullopt : std::optional(found->content);
}

std::string_view bundled(std::string_view path) {
  if (const auto content = find_bundled(path)) return *content;
  throw GraderFault("this build lacks its bundled file " + std::string(path));
}

std::vector<BundledFile> bundled_below(std::string_view folder) {
  const std::string prefix = std::string(folder) + "/";
  std::vector<BundledFile> below;
  for (const auto& [path, content] : bundled_files()) {
    if (path.starts_with(prefix)) below.push_back({path.substr(prefix.size()), content});
  }
  return below;
}

}  // namespace algograde

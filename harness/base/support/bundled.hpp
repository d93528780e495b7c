#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace algograde {

/// A file of the source tree that is compiled into the program: specs, drivers and templates.
struct BundledFile {
  std::string_view path;  ///< from the top of the tree, as in "problems/wis/spec.yaml"
  std::string_view content;
};

/// All of them, sorted by path. Defined by the source that scripts/cmake/bundle.cmake writes.
std::span<const BundledFile> bundled_files();

std::optional<std::string_view> find_bundled(std::string_view path);

/// For a file that the program itself depends on. Throws GraderFault if it is absent.
std::string_view bundled(std::string_view path);

/// Those below `folder`, with paths relative to it.
std::vector<BundledFile> bundled_below(std::string_view folder);

}  // namespace algograde

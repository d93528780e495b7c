#include "harness/course/handout/public_tests.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "harness/base/support/error.hpp"

namespace algograde {

std::vector<SpecFile> public_test_files(const Spec& spec) {
  std::vector<SpecFile> files;
  const auto is_shipped = [&](const SpecFile& file) {
    return std::ranges::count(files, file.name, &SpecFile::name) > 0;
  };
  for (const GroupSpec& group : spec.groups) {
    if (group.visibility != Visibility::everything) continue;
    for (const auto* own : {&group.suite.sources, &group.suite.headers}) {
      for (const SpecFile& file : *own) {
        if (!is_shipped(file)) files.push_back(file);
      }
    }
  }
  for (const GroupSpec& group : spec.groups) {
    // Looking for leaks in public tests hides no test.
    if (group.visibility == Visibility::everything || group.finds_leaks) continue;
    const auto shared = std::ranges::find_if(group.suite.sources, is_shipped);
    if (shared == group.suite.sources.end()) continue;
    throw InputError(
        fmt::format("{}: `{}` is not public, but a public group has its file {}, which students "
                    "get whole; move its tests to a file of their own",
                    group.place, group.name, shared->name));
  }
  return files;
}

}  // namespace algograde

#include "harness/course/handout/tools.hpp"

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

bool has_credentials(std::string_view source) {
  const std::size_t scheme = source.find("://");
  if (scheme == std::string_view::npos || !source.starts_with("http")) return false;
  const std::string_view rest = source.substr(scheme + 3);
  return contains(rest.substr(0, rest.find('/')), "@");
}

/// A path is made absolute, since the script runs in another folder.
std::string checked_source(const std::string& source, std::vector<std::string>& warnings) {
  if (has_credentials(source)) {
    throw InputError(
        "--source has a user name or token in it, which would be written into the folder");
  }
  if (source.empty()) {
    warnings.emplace_back(
        "without --source, the scripts and CI jobs work only where algograde is "
        "installed or ALGOGRADE_SOURCE is set");
    return source;
  }
  const bool is_path = !contains(source, ":");
  if (is_path || source.starts_with("file:")) {
    warnings.emplace_back("--source is a path, so it works only on machines that have that path");
  }
  return is_path ? fs::absolute(source).lexically_normal().string() : source;
}

}  // namespace

void add_tools(FileSet& folder, const std::string& source, const std::vector<Spec>& specs) {
  std::vector<std::string> packages;
  for (const Toolchain& toolchain : toolchains_needed(specs)) {
    packages.push_back(join(toolchain.packages, " "));
  }
  folder.add_templates("tools", {{"source", shell_quote(checked_source(source, folder.warnings))},
                                 {"packages", join(packages, " ")}});
}

}  // namespace algograde

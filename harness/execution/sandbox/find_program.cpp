#include "harness/execution/sandbox/find_program.hpp"

#include "harness/base/support/environment.hpp"
#include "harness/execution/sandbox/confinement.hpp"

namespace algograde {
namespace {

/// Where only a change of user confines, that user cannot enter a private home folder.
bool is_within_reach(const fs::path& program) {
  if (protections().files != FileProtection::other_user) return true;
  for (fs::path path = fs::canonical(program); path.has_relative_path();
       path = path.parent_path()) {
    if ((fs::status(path).permissions() & fs::perms::others_exec) == fs::perms::none) return false;
  }
  return true;
}

}  // namespace

std::optional<fs::path> find_program(const std::string& name) {
  for (const fs::path& path : programs_named(name)) {
    if (fs::canonical(path).filename() != "ccache" && is_within_reach(path)) return path;
  }
  return std::nullopt;
}

}  // namespace algograde

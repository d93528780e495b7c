#include "harness/execution/sandbox/description.hpp"

#include "harness/execution/sandbox/confinement.hpp"

namespace algograde {

std::vector<std::string> protection_names() {
  const Protections& found = protections();
  std::vector<std::string> names;
  if (found.landlock_abi > 0) names.push_back("landlock-abi-" + std::to_string(found.landlock_abi));
  if (found.files == FileProtection::mount_namespace) names.emplace_back("mount-namespace");
  if (found.files == FileProtection::none) names.emplace_back(kFilesUnprotected);
  if (found.changes_user) names.emplace_back("other-user");
  if (found.filters_system_calls) names.emplace_back("seccomp");
  names.emplace_back("resource-limits");
  return names;
}

}  // namespace algograde

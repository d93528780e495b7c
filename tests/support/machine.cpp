#include "tests/support/machine.hpp"

#include <sys/syscall.h>
#include <unistd.h>

#include "harness/base/support/environment.hpp"
#include "harness/base/support/text.hpp"
#include "tests/support/shell.hpp"

namespace algograde::test {

bool kernel_has_landlock() {
  constexpr int kAskForVersion = 1;
  return syscall(SYS_landlock_create_ruleset, nullptr, 0, kAskForVersion) > 0;
}

bool can_make_namespaces(bool as_nobody) {
  const bool changes_user = as_nobody && geteuid() == 0;
  const std::string user =
      changes_user ? "setpriv --reuid=65534 --regid=65534 --clear-groups " : "";
  return Workspace().run("cd /; " + user + "unshare -rm mount -t tmpfs none /tmp").status == 0;
}

bool is_skip_expected(const std::string& feature) {
  return contains(environment_variable("ALGOGRADE_EXPECTED_SKIPS").value_or(feature), feature);
}

}  // namespace algograde::test

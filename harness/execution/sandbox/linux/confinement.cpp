#include "harness/execution/sandbox/confinement.hpp"

#include <linux/capability.h>
#include <linux/securebits.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysinfo.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <functional>
#include <optional>

#include "harness/base/support/environment.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/sandbox/linux/landlock.hpp"
#include "harness/execution/sandbox/linux/private_root.hpp"
#include "harness/execution/sandbox/linux/system_calls.hpp"

namespace algograde {
namespace {

/// Ids that neither Debian nor systemd gives to anyone.
constexpr uid_t kFirstSpareId = 60578;
constexpr uid_t kSpareIds = 600;
constexpr rlim_t kMostNewThreads = 256;

/// With `keep_file_access` the process can still reach a toolchain or cache below a private home
/// folder. That is safe only where Landlock or a private root decides what it can open.
bool become_user(uid_t id, bool keep_file_access) noexcept {
  if (keep_file_access && prctl(PR_SET_SECUREBITS, SECBIT_NO_SETUID_FIXUP) != 0) return false;
  // The C library's versions would signal threads that a forked child does not have.
  return syscall(SYS_setgroups, 0, nullptr) == 0 && syscall(SYS_setresgid, id, id, id) == 0 &&
         syscall(SYS_setresuid, id, id, id) == 0;
}

bool drop_capabilities(bool keep_file_access) noexcept {
  __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
  std::array<__user_cap_data_struct, 2> sets{};
  if (syscall(SYS_capget, &header, sets.data()) != 0) return false;
  const std::uint32_t kept = keep_file_access ? sets[0].permitted & (1U << CAP_DAC_OVERRIDE) : 0;
  sets = {{{kept, kept, kept}, {}}};
  return syscall(SYS_capset, &header, sets.data()) == 0 &&
         (kept == 0 || prctl(PR_CAP_AMBIENT, PR_CAP_AMBIENT_RAISE, CAP_DAC_OVERRIDE, 0, 0) == 0);
}

bool works_in_a_child(const std::function<bool()>& attempt) {
  const pid_t child = fork();
  if (child < 0) throw_system_fault("start a process");
  if (child == 0) _exit(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && attempt() ? 0 : 1);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

Protections find_protections() {
  const std::string without = environment_variable("ALGOGRADE_CONFINE_WITHOUT").value_or("");
  const auto allowed = [&](const char* name) { return !contains(without, name); };
  Protections found{.watches_usage = fs::exists("/proc/self/stat")};
  found.landlock_abi = allowed("landlock") ? landlock_abi_of_kernel() : 0;
  if (const auto cap = environment_variable("ALGOGRADE_LANDLOCK_ABI")) {
    found.landlock_abi = static_cast<int>(
        std::clamp<std::int64_t>(parse_integer(*cap).value_or(INT32_MAX), 0, found.landlock_abi));
  }
  const std::string& filter = system_call_filter({.is_compiler = true, .may_fork = true});
  found.filters_system_calls =
      allowed("seccomp") && works_in_a_child([&] { return install_filter(filter); });

  if (found.landlock_abi > 0) {
    found.files = FileProtection::landlock;
  } else if (allowed("namespaces")) {
    const TemporaryFolder folder;
    fs::create_directory(folder.path() / "root");
    const PrivateRoot root({.readable = {"/usr/lib"}}, folder.path() / "root");
    if (works_in_a_child([&] { return root.enter(); }))
      found.files = FileProtection::mount_namespace;
  }
  const bool by_path = found.files != FileProtection::none;
  found.changes_user =
      geteuid() == 0 && allowed("user") && works_in_a_child([&] {
        return (found.files != FileProtection::mount_namespace || unshare(CLONE_NEWNS) == 0) &&
               become_user(kFirstSpareId, by_path) && drop_capabilities(by_path);
      });
  if (!by_path && found.changes_user) found.files = FileProtection::other_user;
  return found;
}

/// Each submission gets an id of its own, kept as the group of its home folder, which only that
/// group can then enter.
uid_t user_for(const fs::path& home) {
  struct stat status {};
  if (stat(home.c_str(), &status) != 0) throw_system_fault("look at " + home.string());
  if (status.st_gid - kFirstSpareId < kSpareIds) return status.st_gid;
  static std::atomic<uid_t> next = getpid() * 37;
  const uid_t id = kFirstSpareId + next++ % kSpareIds;
  if (chown(home.c_str(), 0, id) != 0 || chmod(home.c_str(), 0710) != 0) {
    throw_system_fault("hand over " + home.string());
  }
  return id;
}

/// Whatever the grader's umask was, the other user must be able to read its own submission.
void hand_over(const Access& access, const fs::path& home, uid_t user) {
  for (const auto& entry : fs::recursive_directory_iterator(home)) {
    if (entry.is_symlink()) continue;
    fs::permissions(entry,
                    fs::perms::others_read | fs::perms::others_exec | fs::perms::group_read |
                        fs::perms::group_exec,
                    fs::perm_options::add);
  }
  if (chown(access.writable.c_str(), user, user) != 0) {
    throw_system_fault("hand over " + access.writable.string());
  }
}

/// The limit counts every thread of the user, so those that exist already are added.
rlim_t thread_limit(bool is_own_user) {
  struct sysinfo system {};
  if (!is_own_user) sysinfo(&system);
  rlimit current{};
  getrlimit(RLIMIT_NPROC, &current);
  return std::min(current.rlim_max, system.procs + kMostNewThreads);
}

}  // namespace

struct Confinement::Plan {
  FileDescriptor ruleset;
  std::optional<PrivateRoot> root;
  std::optional<uid_t> user;
  bool keeps_file_access = false;
  const std::string* filter = nullptr;
  rlim_t most_threads = 0;
};

const Protections& protections() {
  static const Protections found = find_protections();
  return found;
}

Confinement::Confinement(const Access& access, const fs::path& home) : plan_(new Plan) {
  const Protections& offered = protections();
  if (offered.changes_user) plan_->user = user_for(home);
  if (offered.files == FileProtection::landlock) {
    plan_->ruleset = make_landlock_ruleset(access, offered.landlock_abi);
  } else if (offered.files == FileProtection::mount_namespace) {
    fs::create_directory(home / "root");
    plan_->root.emplace(access, home / "root");
  } else if (offered.files == FileProtection::other_user) {
    hand_over(access, home, *plan_->user);
  }
  plan_->keeps_file_access = geteuid() == 0 && offered.files != FileProtection::other_user;
  if (offered.filters_system_calls) plan_->filter = &system_call_filter(access);
  plan_->most_threads = thread_limit(offered.changes_user);
}

Confinement::~Confinement() = default;

const char* Confinement::enter() const noexcept {
  const Plan& plan = *plan_;
  // Fixed addresses make code that compares or prints pointers behave the same on every run.
  personality(ADDR_NO_RANDOMIZE);
  if (plan.root && !plan.root->enter()) return "enter a private root";
  if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0) return "give up privileges";
  if (plan.ruleset.is_open() && !enter_landlock(plan.ruleset.get())) return "enter Landlock";
  if (plan.user && !become_user(*plan.user, plan.keeps_file_access)) return "change the user";
  if (!drop_capabilities(plan.keeps_file_access)) return "drop capabilities";
  const rlimit threads{plan.most_threads, plan.most_threads};
  if (setrlimit(RLIMIT_NPROC, &threads) != 0) return "limit the number of processes";
  // After the change of user, which clears it.
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (plan.filter != nullptr && !install_filter(*plan.filter)) return "install the seccomp filter";
  return nullptr;
}

void shield_this_process() {
  prctl(PR_SET_DUMPABLE, 0);
  // A killed submission's children become ours, so that we can wait until they are gone.
  prctl(PR_SET_CHILD_SUBREAPER, 1);
}

}  // namespace algograde

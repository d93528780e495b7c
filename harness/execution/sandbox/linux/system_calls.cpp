#include "harness/execution/sandbox/linux/system_calls.hpp"

#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <seccomp.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <map>
#include <mutex>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// Calls that touch only the caller, or files that the file protection guards. Left out on purpose:
/// sockets, signals, tracing, io_uring, System V and POSIX IPC, memfd, fallocate, links, truncate
/// by name, changes to a file's owner, mode, times or attributes, and leaving the process group.
constexpr std::string_view kHarmlessCalls = R"(
  read readv pread64 preadv write writev pwrite64 pwritev lseek _llseek close close_range
  dup dup2 dup3 pipe pipe2 ftruncate fsync fdatasync fadvise64 sendfile
  stat lstat fstat newfstatat statx statfs fstatfs access faccessat faccessat2 readlink readlinkat
  getdents getdents64 getcwd chdir fchdir umask
  brk mmap munmap mremap mprotect madvise mincore msync membarrier
  futex set_robust_list set_tid_address rseq arch_prctl sched_yield sched_getaffinity getcpu
  rt_sigaction rt_sigprocmask rt_sigreturn rt_sigsuspend rt_sigtimedwait rt_sigpending sigaltstack
  restart_syscall alarm setitimer getitimer pause nanosleep clock_nanosleep
  poll ppoll select pselect6 epoll_create1 epoll_ctl epoll_wait epoll_pwait eventfd2
  clock_gettime clock_getres gettimeofday time times getrusage getrlimit setrlimit sysinfo uname
  getpid getppid gettid getpgrp getuid geteuid getgid getegid getresuid getresgid getgroups
  getrandom execve wait4 waitid exit exit_group)";

constexpr std::string_view kCompilerCalls =
    "unlink unlinkat rename renameat renameat2 mkdir mkdirat rmdir";

class Filter {
 public:
  explicit Filter(std::uint32_t otherwise) : context_(seccomp_init(otherwise), seccomp_release) {
    if (!context_) throw GraderFault("cannot start a seccomp filter");
    seccomp_attr_set(context_.get(), SCMP_FLTATR_ACT_BADARCH, SCMP_ACT_ERRNO(ENOSYS));
  }

  /// A name that this architecture lacks is skipped.
  void add(std::uint32_t action, std::string_view names, std::optional<scmp_arg_cmp> only = {}) {
    for (const std::string_view name : split_words(names)) {
      const int number = seccomp_syscall_resolve_name(std::string(name).c_str());
      if (number < 0) continue;
      if (seccomp_rule_add_array(context_.get(), action, number, only ? 1 : 0,
                                 only ? &*only : nullptr) != 0) {
        throw GraderFault("cannot add a seccomp rule for " + std::string(name));
      }
    }
  }

  std::string program() const {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) throw_system_fault("make a pipe");
    const FileDescriptor in(ends[0]);
    const FileDescriptor out(ends[1]);
    std::string bytes(BPF_MAXINSNS * sizeof(sock_filter), '\0');
    const bool exported = seccomp_export_bpf(context_.get(), out.get()) == 0;
    const ssize_t size = exported ? read(in.get(), bytes.data(), bytes.size()) : -1;
    if (size <= 0) throw GraderFault("cannot compile a seccomp filter");
    bytes.resize(size);
    return bytes;
  }

 private:
  std::unique_ptr<void, void (*)(scmp_filter_ctx)> context_;
};

scmp_arg_cmp masked(unsigned argument, std::uint64_t mask, std::uint64_t value) {
  return {argument, SCMP_CMP_MASKED_EQ, mask, value};
}

scmp_arg_cmp equal(unsigned argument, std::uint32_t value) {
  return masked(argument, UINT32_MAX, value);
}

/// Before ABI 3, Landlock lets a read-only open truncate. An unnamed file would hide its size.
void allow_opening(Filter& filter, std::string_view call, unsigned flags) {
  constexpr std::uint64_t kUnnamed = O_TMPFILE & ~O_DIRECTORY;
  filter.add(SCMP_ACT_ALLOW, call, masked(flags, O_TRUNC | kUnnamed, 0));
  filter.add(SCMP_ACT_ALLOW, call, masked(flags, O_ACCMODE | kUnnamed, O_WRONLY));
  filter.add(SCMP_ACT_ALLOW, call, masked(flags, O_ACCMODE | kUnnamed, O_RDWR));
}

std::string compile_filter(const Access& access) {
  Filter filter(SCMP_ACT_ERRNO(EPERM));
  filter.add(SCMP_ACT_ALLOW, kHarmlessCalls);
  allow_opening(filter, "open", 1);
  allow_opening(filter, "openat", 2);
  // The C library falls back from these to older calls, whose flags a filter can see.
  filter.add(SCMP_ACT_ERRNO(ENOSYS), "clone3 openat2 fchmodat2");
  // arm64 has no getpgrp, and asks with getpgid(0).
  filter.add(SCMP_ACT_ALLOW, "prlimit64 getpgid", equal(0, 0));
  for (const int command : {F_DUPFD, F_DUPFD_CLOEXEC, F_GETFD, F_SETFD, F_GETFL, F_SETFL}) {
    filter.add(SCMP_ACT_ALLOW, "fcntl", equal(1, command));
  }
  for (const unsigned request : {TCGETS, TIOCGWINSZ, FIONREAD, FIOCLEX, FIONCLEX}) {
    filter.add(SCMP_ACT_ALLOW, "ioctl", equal(1, request));
  }
  // On arm64, Java asks for the length of its own vector registers.
  for (const int option :
       {PR_SET_NAME, PR_GET_NAME, PR_SET_SECCOMP, PR_SET_PDEATHSIG, PR_SVE_GET_VL, PR_SVE_SET_VL}) {
    filter.add(SCMP_ACT_ALLOW, "prctl", equal(0, option));
  }
  // A filter cannot tell whose thread is meant. So abort() and its kin send nothing, and the caller
  // gets SIGSYS instead, which ends it just the same.
  for (const int signal : {SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP}) {
    filter.add(SCMP_ACT_TRAP, "tgkill", equal(2, signal));
  }
  constexpr std::uint64_t kEscapes = CLONE_NEWNS | CLONE_NEWUSER | CLONE_NEWPID | CLONE_NEWNET |
                                     CLONE_NEWIPC | CLONE_NEWUTS | CLONE_NEWCGROUP | CLONE_PARENT;
  const std::uint64_t needed = access.may_fork ? 0 : CLONE_THREAD;
  filter.add(SCMP_ACT_ALLOW, "clone", masked(0, kEscapes | needed, needed));
  if (access.may_fork) filter.add(SCMP_ACT_ALLOW, "fork vfork");
  if (access.may_pair_sockets) filter.add(SCMP_ACT_ALLOW, "socketpair", equal(1, SOCK_STREAM));
  if (access.is_compiler) {
    filter.add(SCMP_ACT_ALLOW, kCompilerCalls);
    // The linker marks its output executable. That is reported as done, and the grader does it.
    filter.add(SCMP_ACT_ERRNO(0), "chmod fchmod fchmodat utimensat");
    filter.add(SCMP_ACT_ERRNO(EOPNOTSUPP), "fallocate");
  }
  return filter.program();
}

}  // namespace

const std::string& system_call_filter(const Access& access) {
  static std::mutex mutex;
  static std::map<std::array<bool, 3>, std::string> filters;
  const std::lock_guard lock(mutex);
  std::string& filter = filters[{access.is_compiler, access.may_fork, access.may_pair_sockets}];
  if (filter.empty()) filter = compile_filter(access);
  return filter;
}

std::string no_new_processes_filter() {
  if (!protections().filters_system_calls) return "";
  Filter filter(SCMP_ACT_ALLOW);
  filter.add(SCMP_ACT_ERRNO(EPERM), "fork vfork execve");
  filter.add(SCMP_ACT_ERRNO(EPERM), "clone", masked(0, CLONE_THREAD, 0));
  return filter.program();
}

bool install_filter(const std::string& program) noexcept {
  const sock_fprog header{static_cast<unsigned short>(program.size() / sizeof(sock_filter)),
                          reinterpret_cast<sock_filter*>(const_cast<char*>(program.data()))};
  return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &header) == 0;
}

}  // namespace algograde

#include "harness/execution/sandbox/process.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <condition_variable>
#include <csignal>
#include <deque>
#include <future>
#include <thread>

#include "harness/base/support/error.hpp"

namespace algograde {
namespace {

/// A child is killed when the thread that forked it ends, so one lasting thread does all forking.
pid_t fork_from_lasting_thread(const std::function<void()>& child) {
  struct Queue {
    std::mutex mutex;
    std::condition_variable filled;
    std::deque<std::packaged_task<pid_t()>> tasks;
  };
  static Queue& queue = *[] {
    auto* made = new Queue;
    std::thread([made] {
      for (std::unique_lock lock(made->mutex);; made->tasks.pop_front()) {
        made->filled.wait(lock, [&] { return !made->tasks.empty(); });
        made->tasks.front()();
      }
    }).detach();
    return made;
  }();
  std::unique_lock lock(queue.mutex);
  auto forked = queue.tasks
                    .emplace_back([&] {
                      const pid_t id = fork();
                      if (id == 0) child();
                      if (id < 0) throw_system_fault("start a process");
                      return id;
                    })
                    .get_future();
  lock.unlock();
  queue.filled.notify_one();
  return forked.get();
}

std::vector<char*> as_c_strings(const std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (const std::string& text : strings) pointers.push_back(const_cast<char*>(text.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

/// Settles for the caller's hard limit where that is lower and cannot be raised.
void limit(int resource, rlim_t wanted) noexcept {
  rlimit limits{wanted, wanted};
  if (setrlimit(resource, &limits) == 0 || getrlimit(resource, &limits) != 0) return;
  limits.rlim_cur = limits.rlim_max;
  setrlimit(resource, &limits);
}

void limit_resources(const Launch& launch) noexcept {
  limit(RLIMIT_CORE, 0);
  // Right solutions often raise this one, and the memory limit covers the stack anyway.
  if (rlimit stack{}; getrlimit(RLIMIT_STACK, &stack) == 0) {
    stack.rlim_cur = std::min<rlim_t>(launch.stack_bytes, stack.rlim_max);
    setrlimit(RLIMIT_STACK, &stack);
  }
  limit(RLIMIT_FSIZE, launch.file_bytes);
  limit(RLIMIT_NOFILE, 256);
  if (launch.address_space_bytes > 0) limit(RLIMIT_AS, launch.address_space_bytes);
  if (launch.cpu_seconds > 0) limit(RLIMIT_CPU, launch.cpu_seconds);
}

void reset_signals() noexcept {
  for (int number = 1; number < NSIG; ++number) {
    signal(number, number == SIGXFSZ ? SIG_IGN : SIG_DFL);
  }
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
}

void close_on_exec_from(int first) noexcept {
#ifdef SYS_close_range
  constexpr unsigned kOnExec = 1U << 2;
  if (syscall(SYS_close_range, first, ~0U, kOnExec) == 0) return;
#endif
  for (int number = first; number < 65536; ++number) fcntl(number, F_SETFD, FD_CLOEXEC);
}

struct LaunchFailure {
  const char* step;  ///< valid in the parent too, since the child is its copy
  int error;
};

}  // namespace

Pipe::Pipe() {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw_system_fault("make a pipe");
  in = FileDescriptor(ends[0]);
  out = FileDescriptor(ends[1]);
}

Process::Process(const Launch& launch, const std::vector<int>& descriptors) {
  std::optional<Confinement> confinement;
  if (launch.access) confinement.emplace(*launch.access, launch.home);
  const std::vector<char*> arguments = as_c_strings(launch.command);
  const std::vector<char*> environment = as_c_strings(launch.environment);
  const int count = static_cast<int>(descriptors.size());
  std::vector<int> moved(descriptors.size());
  Pipe failure;

  id_ = fork_from_lasting_thread([&] {
    // Everything moves out of the way first, since a source may have a target's number.
    const int report = fcntl(failure.out.get(), F_DUPFD, count);
    for (int i = 0; i < count; ++i) moved[i] = fcntl(descriptors[i], F_DUPFD, count);
    setsid();
    reset_signals();
    umask(022);
    close_on_exec_from(count);
    limit_resources(launch);
    const char* step = confinement ? confinement->enter() : nullptr;
    for (int i = 0; i < count && step == nullptr; ++i) {
      if (dup2(moved[i], i) < 0) step = "pass on a file descriptor";
    }
    if (step == nullptr && chdir(launch.folder.c_str()) != 0) step = "enter the work folder";
    if (step == nullptr) execve(arguments[0], arguments.data(), environment.data());
    const LaunchFailure failed{step != nullptr ? step : "execute it", errno};
    _exit(write(report, &failed, sizeof failed) < 0 ? 126 : 127);
  });

  failure.out.close();
  LaunchFailure failed{};
  ssize_t size = 0;
  while ((size = read(failure.in.get(), &failed, sizeof failed)) < 0 && errno == EINTR) {
  }
  if (size <= 0) return;
  finish();
  errno = failed.error;
  throw_system_fault("start " + launch.command[0] + ", failing to " + failed.step);
}

bool Process::has_ended() const {
  siginfo_t info{};
  return status_ ||
         (waitid(P_PID, id_, &info, WEXITED | WNOHANG | WNOWAIT) == 0 && info.si_pid != 0);
}

int Process::finish() {
  if (status_) return *status_;
  // The leader has not been waited for, so its id cannot have passed to a stranger.
  kill(-id_, SIGKILL);
  int status = 0;
  while (waitpid(id_, &status, 0) < 0 && errno == EINTR) {
  }
  while (waitpid(-id_, nullptr, 0) > 0 || errno == EINTR) {
  }
  return *(status_ = status);
}

}  // namespace algograde

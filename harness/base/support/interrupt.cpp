#include "harness/base/support/interrupt.hpp"

#include <atomic>
#include <csignal>

namespace algograde {
namespace {

std::atomic<int> caught_signal{0};

}  // namespace

void catch_interrupts() {
  struct sigaction action {};
  action.sa_handler = [](int signal) { caught_signal = signal; };
  for (const int signal : {SIGINT, SIGTERM, SIGQUIT}) sigaction(signal, &action, nullptr);
  // Under nohup a hang-up stays ignored.
  if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN) sigaction(SIGHUP, &action, nullptr);
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  // A caller that ignores SIGCHLD would leave us unable to wait for our children.
  std::signal(SIGCHLD, SIG_DFL);
}

void throw_if_interrupted() {
  if (const int signal = caught_signal) throw Interrupted{signal};
}

}  // namespace algograde

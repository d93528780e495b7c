#pragma once

namespace algograde {

/// Thrown at the next safe point after a signal, so that destructors end the child processes and
/// remove the temporary folders. It is no std::exception: nothing but `main` may catch it.
struct Interrupted {
  int signal;
};

/// Makes SIGINT, SIGTERM, SIGHUP and SIGQUIT request a clean stop, and ignores SIGPIPE and SIGXFSZ.
void catch_interrupts();

void throw_if_interrupted();

}  // namespace algograde

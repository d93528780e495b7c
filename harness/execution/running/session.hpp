#pragma once

#include <functional>

#include "harness/execution/languages/build.hpp"
#include "harness/execution/running/frames.hpp"
#include "harness/execution/running/scratch.hpp"
#include "harness/execution/running/server.hpp"
#include "harness/execution/sandbox/watchdog.hpp"

// Who runs a submission:
//
//   grader ── starts, confined ──> server (the driver) ── forks ──> child (the submission's code)
//
// The server is loaded once and forks a child for each program run. A child that calls a function
// answers one batch of calls after another until it is told to end. A Python child can stay for
// more runs of a program in the same way. Java has one process for both.
//
//   0     standard input, a file that the grader rewrites for each run
//   1, 2  standard output and error
//   3     commands from the grader: the kind and a limit of steps
//   4     events from the server: ready, or a child has ended
//   5     frames from the child, as frames.hpp describes them
//   6     a file with the number of calls and their arguments, or with a program's arguments; at
//   the start, a seccomp filter
//
// All that comes back is an answer to be judged, so forging it gains nothing. Only a GoogleTest
// suite sends a verdict, which a ticket guards. Only the grader kills: past any limit it ends the
// whole process group and starts a new server. Past the time limit it first sends SIGURG, on which
// a child flushes its prints and ends by itself.

namespace algograde {

/// What a program gets beside its standard input.
struct ProgramStart {
  Words arguments;
  std::map<std::string, std::string> files;  ///< all that its folder holds
};

class Session {
 public:
  explicit Session(Executable executable, std::string input_name = "");

  const Executable& executable() const { return executable_; }

  /// How many servers have been started.
  std::size_t starts() const { return starts_; }

  /// It is called once for each run that has lasted a second.
  void tell_when_slow(std::function<void()> tell) { tell_slow_ = std::move(tell); }

  /// The answer is left in `Run::output`.
  Run run_program(std::string_view input, const RunLimits& limits,
                  const ProgramStart* extras = nullptr);
  /// As the last program left it.
  const Scratch& scratch() const { return scratch_; }

  /// Sends `count` calls. Each is then collected by `next_answer`, until one does not finish.
  void call(std::size_t count, std::string_view arguments, const RunLimits& limits);
  Run next_answer(const RunLimits& limits);

  /// The next call runs in a fresh process. Answers not yet collected are dropped.
  void end_child();

 private:
  /// Returns the run that ended if the submission's own code kept the server from starting.
  std::optional<Run> start(const RunLimits& limits);
  Run await(const RunLimits& limits, bool wants_answer);
  /// Each returns whether the server must be stopped.
  bool wait_until_decided(Run& run, Watchdog& watchdog, const RunLimits& limits, bool wants_answer);
  bool take_event(Run& run, const RunLimits& limits, bool wants_answer);
  /// Returns whether the server can go on.
  bool end_late_child();
  void forget_child();
  void send(Server::Command command, RunLimits limits);
  void stop();

  Executable executable_;
  Scratch scratch_;
  FileDescriptor input_writer_, input_reader_, calls_writer_, calls_reader_;
  std::unique_ptr<Server> server_;
  FrameReader frames_;
  std::optional<Run> failed_start_;
  bool is_ready_ = false;
  bool has_child_ = false;
  bool child_runs_programs_ = false;
  std::function<void()> tell_slow_;
  std::size_t answers_due_ = 0;
  std::size_t starts_ = 0;
};

}  // namespace algograde

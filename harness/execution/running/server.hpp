#pragma once

#include <memory>

#include "harness/execution/running/run.hpp"
#include "harness/execution/sandbox/process.hpp"

namespace algograde {

/// The grader's ends of the pipes to one started driver. It moves bytes and judges nothing.
class Server {
 public:
  enum class Command : std::int64_t {
    run_program = 1,
    call_function,
    end_child,
    run_with_arguments
  };

  /// The driver is ready, or a child of it has ended.
  struct Event {
    std::int64_t wait_status = 0;
    std::int64_t cpu_nanoseconds = 0;
    std::int64_t memory_kilobytes = 0;
    std::uint64_t steps = 0;
  };

  /// All that has arrived and not been taken yet.
  struct Inbox {
    std::string frames;
    std::string output;
    std::string printed;
    std::size_t output_bytes = 0;
    std::size_t printed_bytes = 0;
    std::optional<Event> event;
    bool server_ended = false;
  };

  Server(const Launch& launch, int input, int calls);

  pid_t group() const { return process_->group(); }
  Inbox& inbox() { return inbox_; }

  /// For a program standard output is the answer, kept up to `bytes`. With 0 it counts as printed.
  void keep_output(std::size_t bytes) { most_output_ = bytes; }

  void send(Command command, const RunLimits& limits = {});

  /// Asks the child to flush what it has printed and to end, and waits a little for that event.
  void end_child_with_prints();

  /// Waits until something arrives, or a tick has passed.
  void receive();

  /// Takes in what the pipes hold now.
  void drain();

 private:
  std::size_t read_from(FileDescriptor& pipe);
  void note_printed(std::string_view bytes);

  FileDescriptor output_, errors_, commands_, events_, frames_;
  std::unique_ptr<Process> process_;
  Inbox inbox_;
  std::size_t most_output_ = 0;
  std::string buffer_ = std::string(std::size_t{1} << 16, '\0');
};

}  // namespace algograde

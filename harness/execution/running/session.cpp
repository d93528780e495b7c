#include "harness/execution/running/session.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/sandbox/machine_trouble.hpp"
#include "harness/problem/forms/wire.hpp"

namespace algograde {
namespace {

constexpr double kSecondsToStart = 60;

FileDescriptor open_file(const fs::path& path, int flags) {
  FileDescriptor file(open(path.c_str(), flags | O_CLOEXEC, 0644));
  if (!file.is_open()) throw_system_fault("open " + path.string());
  return file;
}

void rewrite(const FileDescriptor& file, std::string_view bytes) {
  // Cutting a file to nothing first would make some file systems write it to the disk.
  if (lseek(file.get(), 0, SEEK_SET) != 0 || !write_all(file.get(), bytes) ||
      ftruncate(file.get(), std::ssize(bytes)) != 0) {
    throw_system_fault("write a submission's input");
  }
}

Ending ending_of(Overrun overrun) {
  if (overrun == Overrun::memory) return Ending::out_of_memory;
  return overrun == Overrun::cpu ? Ending::out_of_time : Ending::fell_asleep;
}

bool failed_to_allocate(const Run& run) {
  return contains(run.printed, "instance of 'std::bad_alloc'") ||
         (run.crash.exception && run.crash.exception->type.ends_with("MemoryError"));
}

}  // namespace

Session::Session(Executable executable, std::string input_name)
    : executable_(std::move(executable)),
      scratch_(executable_.launch.folder, std::move(input_name),
               executable_.launch.home / "input/text"),
      input_writer_(open_file(executable_.launch.home / "input/text", O_WRONLY | O_CREAT)),
      calls_writer_(open_file(executable_.launch.home / "input/calls", O_WRONLY | O_CREAT)) {}

std::optional<Run> Session::start(const RunLimits& limits) {
  throw_if_interrupted();
  if (server_) return std::nullopt;
  static const std::string filter = no_new_processes_filter();
  rewrite(calls_writer_, filter);
  input_reader_ = open_file(executable_.launch.home / "input/text", O_RDONLY);
  calls_reader_ = open_file(executable_.launch.home / "input/calls", O_RDONLY);
  server_ = std::make_unique<Server>(executable_.launch, input_reader_.get(), calls_reader_.get());
  ++starts_;

  const bool runs_early = executable_.runs_early;
  Run run = await(
      {runs_early ? std::max(limits.cpu_seconds, 1.0) : kSecondsToStart, kMegabyte, kMegabyte},
      false);
  is_ready_ = server_ != nullptr;
  if (is_ready_) return std::nullopt;
  if (!runs_early) {
    throw GraderFault("the driver did not start: " + excerpt(run.printed, 2000));
  }
  if (run.ending == Ending::finished) run.ending = Ending::crashed;
  return run;
}

void Session::forget_child() {
  frames_.reset();
  answers_due_ = 0;
  has_child_ = false;
}

void Session::stop() {
  server_.reset();
  forget_child();
  is_ready_ = false;
}

void Session::send(Server::Command command, RunLimits limits) {
  limits.finds_leaks &= executable_.finds_leaks;
  server_->send(command, limits);
  has_child_ = true;
  child_runs_programs_ = command != Server::Command::call_function;
}

Run Session::run_program(std::string_view input, const RunLimits& limits,
                         const ProgramStart* extras) {
  if (!child_runs_programs_ || !limits.shares_process) end_child();
  if (auto failed = start(limits)) return *failed;
  scratch_.reset();
  rewrite(input_writer_, input);
  if (extras != nullptr) {
    for (const auto& [name, bytes] : extras->files) scratch_.write(name, bytes);
    std::string arguments;
    for (const std::string& argument : extras->arguments) arguments += argument + '\0';
    rewrite(calls_writer_, arguments);
  }
  // The child shares this descriptor's position.
  lseek(input_reader_.get(), 0, SEEK_SET);
  server_->keep_output(limits.answer_bytes);
  send(extras != nullptr ? Server::Command::run_with_arguments : Server::Command::run_program,
       limits);
  Run run = await(limits, false);
  run.input_read = std::max<off_t>(lseek(input_reader_.get(), 0, SEEK_CUR), 0);
  return run;
}

void Session::call(std::size_t count, std::string_view arguments, const RunLimits& limits) {
  if (answers_due_ > 0) stop();
  if (child_runs_programs_) end_child();
  failed_start_ = start(limits);
  if (failed_start_) return;
  if (!has_child_) scratch_.reset();
  std::string bytes;
  put_word(bytes, static_cast<std::int64_t>(count));
  rewrite(calls_writer_, bytes.append(arguments));
  server_->keep_output(0);
  send(Server::Command::call_function, limits);
  answers_due_ = count;
}

Run Session::next_answer(const RunLimits& limits) {
  if (failed_start_) return *failed_start_;
  --answers_due_;
  return await(limits, true);
}

void Session::end_child() {
  if (!has_child_) return;
  if (answers_due_ > 0) return stop();
  server_->send(Server::Command::end_child);
  if (await({1, kMegabyte, kMegabyte}, false).ending != Ending::finished) stop();
}

bool Session::take_event(Run& run, const RunLimits& limits, bool wants_answer) {
  Server::Inbox& inbox = server_->inbox();
  const Server::Event event = *std::exchange(inbox.event, std::nullopt);
  // A forking server runs none of the submission's code, so its end is our fault.
  if (inbox.server_ended && is_ready_ && executable_.launch.access->may_fork) {
    throw GraderFault("the process that forks a submission ended: " + excerpt(inbox.printed, 2000));
  }
  run.crash.wait_status = static_cast<int>(event.wait_status);
  run.steps = event.steps;
  run.cpu_seconds = static_cast<double>(event.cpu_nanoseconds) / 1e9;
  run.memory_bytes = std::max<std::int64_t>(event.memory_kilobytes, 0) * 1024;
  if (event.steps > limits.steps()) {
    run.ending = Ending::out_of_time;
  } else if (run.memory_bytes > executable_.memory_bytes) {
    run.ending = Ending::out_of_memory;
  } else if (event.wait_status != 0 || wants_answer) {
    require_no_kill_from_outside(run.crash.wait_status, "the submission");
    run.ending = Ending::crashed;
  }
  inbox.frames.clear();
  forget_child();
  // A negative size is Java's way to ask for a new machine.
  return inbox.server_ended || event.memory_kilobytes < 0;
}

bool Session::end_late_child() {
  if (!is_ready_ || !executable_.launch.access->may_fork) return false;
  server_->end_child_with_prints();
  forget_child();
  Server::Inbox& inbox = server_->inbox();
  return std::exchange(inbox.event, std::nullopt) && !inbox.server_ended;
}

bool Session::wait_until_decided(Run& run, Watchdog& watchdog, const RunLimits& limits,
                                 bool wants_answer) {
  Server::Inbox& inbox = server_->inbox();
  for (bool has_told = !tell_slow_ || !is_ready_;; server_->receive()) {
    if (frames_.take(inbox.frames, wants_answer ? &executable_.signature.result : nullptr, limits,
                     run)) {
      if (answers_due_ == 0) server_->drain();
      return run.ending != Ending::finished;
    }
    if (inbox.output_bytes > limits.answer_bytes || inbox.printed_bytes > limits.printed_bytes) {
      run.ending = Ending::too_much_output;
    } else if (inbox.event) {
      return take_event(run, limits, wants_answer);
    } else if (watchdog.is_due()) {
      if (const auto overrun = watchdog.look()) run.ending = ending_of(*overrun);
      if (scratch_.is_overfull()) run.ending = Ending::too_much_output;
      if (watchdog.seconds_watched() > 1 && !std::exchange(has_told, true)) tell_slow_();
    }
    if (run.ran_too_long()) return !end_late_child();
    if (run.ending != Ending::finished) return true;
  }
}

Run Session::await(const RunLimits& limits, bool wants_answer) {
  Run run;
  Server::Inbox& inbox = server_->inbox();
  Watchdog watchdog(server_->group(), limits.cpu_seconds, executable_.memory_bytes);
  const bool must_stop = wait_until_decided(run, watchdog, limits, wants_answer);
  // A loop that flushes each line runs out of time before it runs out of room.
  if (run.ending == Ending::out_of_time &&
      inbox.output_bytes + inbox.printed_bytes > limits.printed_bytes / 64) {
    run.ending = Ending::too_much_output;
  }
  run.memory_bytes = std::max(run.memory_bytes, watchdog.most_memory_bytes());
  run.idle_seconds = watchdog.idle_seconds();
  run.output = std::exchange(inbox.output, {});
  run.printed = std::exchange(inbox.printed, {});
  inbox.output_bytes = inbox.printed_bytes = 0;
  if (run.ending == Ending::crashed && failed_to_allocate(run)) run.ending = Ending::out_of_memory;
  if (must_stop) stop();
  // The submission's own writes may have failed.
  if (!wants_answer || run.ending != Ending::finished) require_room_in(executable_.launch.home);
  return run;
}

}  // namespace algograde

#include "harness/execution/running/server.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstring>
#include <thread>

#include "harness/execution/sandbox/watchdog.hpp"
#include "harness/problem/forms/wire.hpp"

namespace algograde {
namespace {

/// For a server that has closed its events. One that goes on has been meddled with, and our own
/// kill must not look like one from outside.
int status_once_ended(Process& process) {
  constexpr int kMostMilliseconds = 2000;
  constexpr int kFailed = 1 << 8;
  for (int waited = 0; !process.has_ended(); ++waited) {
    if (waited == kMostMilliseconds) return kFailed;
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  return process.finish();
}

}  // namespace

Server::Server(const Launch& launch, int input, int calls) {
  std::array<Pipe, 5> pipes;
  auto& [output, errors, commands, events, frames] = pipes;
  // So that another user can still open /dev/stdout.
  for (const Pipe* pipe : {&output, &errors}) fchmod(pipe->out.get(), 0622);
  process_ = std::make_unique<Process>(
      launch, std::vector{input, output.out.get(), errors.out.get(), commands.in.get(),
                          events.out.get(), frames.out.get(), calls});
  output_ = std::move(output.in);
  errors_ = std::move(errors.in);
  commands_ = std::move(commands.out);
  events_ = std::move(events.in);
  frames_ = std::move(frames.in);
  for (const FileDescriptor* end : {&output_, &errors_, &commands_, &events_, &frames_}) {
    fcntl(end->get(), F_SETFL, O_NONBLOCK);
  }
}

void Server::send(Command command, const RunLimits& limits) {
  constexpr std::int64_t kAndFindLeaks = 256;
  constexpr std::int64_t kAndCountMoves = 512;
  constexpr std::int64_t kAndStay = 1024;
  std::string bytes;
  put_word(bytes, static_cast<std::int64_t>(command) + (limits.finds_leaks ? kAndFindLeaks : 0) +
                      (limits.counts_moves ? kAndCountMoves : 0) +
                      (limits.shares_process ? kAndStay : 0));
  put_word(bytes, static_cast<std::int64_t>(limits.steps()));
  // A server that has died shows as the end of its events.
  write_all(commands_.get(), bytes);
}

void Server::end_child_with_prints() {
  // The server is in the group too, and ignores this signal as processes do by default.
  kill(-group(), SIGURG);
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(1);
  while (!inbox_.event && std::chrono::steady_clock::now() < deadline) {
    receive();
    inbox_.frames.clear();
  }
}

void Server::note_printed(std::string_view bytes) {
  // The start shows what the code did first, and the end holds the C++ library's last words.
  constexpr std::size_t kKept = 4096;
  inbox_.printed_bytes += bytes.size();
  inbox_.printed += bytes;
  if (inbox_.printed.size() > 2 * kKept) {
    inbox_.printed.replace(kKept, inbox_.printed.size() - 2 * kKept, "\n...\n");
  }
}

std::size_t Server::read_from(FileDescriptor& pipe) {
  const bool is_event = &pipe == &events_;
  const ssize_t size = read(pipe.get(), buffer_.data(), is_event ? sizeof(Event) : buffer_.size());
  if (size == 0) pipe.close();
  if (size == 0 && is_event) {
    inbox_.event = Event{status_once_ended(*process_)};
    inbox_.server_ended = true;
  }
  if (size <= 0) return 0;
  const std::string_view bytes(buffer_.data(), size);
  if (is_event) {
    inbox_.event = Event{};
    std::memcpy(&*inbox_.event, bytes.data(), sizeof(Event));
  } else if (&pipe == &frames_) {
    inbox_.frames += bytes;
  } else if (&pipe == &output_ && most_output_ > 0) {
    if ((inbox_.output_bytes += size) <= most_output_) inbox_.output += bytes;
  } else {
    note_printed(bytes);
  }
  return size;
}

void Server::receive() {
  const std::array<FileDescriptor*, 4> pipes = {&output_, &errors_, &frames_, &events_};
  std::array<pollfd, 4> waits{};
  for (std::size_t i = 0; i < pipes.size(); ++i) waits[i] = {pipes[i]->get(), POLLIN, 0};
  if (poll(waits.data(), waits.size(), Watchdog::kTickMilliseconds) <= 0) return;
  std::size_t bytes = 0;
  for (std::size_t i = 0; i < pipes.size(); ++i) {
    if (waits[i].revents != 0) bytes += read_from(*pipes[i]);
  }
  if (inbox_.event) return drain();
  // Waking for each flushed line would cost the submission more time than its printing does.
  if (bytes < 512 && inbox_.output_bytes + inbox_.printed_bytes > 4096) {
    std::this_thread::sleep_for(std::chrono::microseconds(200));
  }
}

void Server::drain() {
  // A pipe holds a bounded amount, and only a process that should not exist could refill it.
  for (FileDescriptor* pipe : {&output_, &errors_, &frames_}) {
    for (int reads = 0; reads < 32 && read_from(*pipe) == buffer_.size(); ++reads) {
    }
  }
}

}  // namespace algograde

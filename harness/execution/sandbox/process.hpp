#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/execution/sandbox/confinement.hpp"

namespace algograde {

struct Pipe {
  Pipe();
  FileDescriptor in;   ///< to read from
  FileDescriptor out;  ///< to write to
};

struct Launch {
  std::vector<std::string> command;      ///< starting with an absolute path
  std::vector<std::string> environment;  ///< all of it; nothing is inherited
  fs::path folder;
  std::optional<Access> access;  ///< none only where no student's code is involved
  fs::path home;
  std::size_t stack_bytes = 8 * kMegabyte;
  std::size_t file_bytes = 4 * kMegabyte;
  std::size_t address_space_bytes = 0;  ///< 0 for no limit
  std::size_t cpu_seconds = 0;          ///< 0 for no limit; a backstop should the grader be killed
};

/// A confined child that leads its own process group. No process outlives this object.
class Process {
 public:
  /// The child gets `descriptors` as 0, 1, 2 and so on, and no others. Throws GraderFault.
  Process(const Launch& launch, const std::vector<int>& descriptors);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process() { finish(); }

  pid_t group() const { return id_; }

  bool has_ended() const;

  /// Kills whatever is left of the group, and returns the leader's wait status.
  int finish();

 private:
  pid_t id_ = -1;
  std::optional<int> status_;
};

}  // namespace algograde

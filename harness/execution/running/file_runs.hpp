#pragma once

#include <deque>
#include "harness/execution/running/session.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// Runs a program as a spec's `runs` say: with arguments, on files, and perhaps several times.
class FileRuns {
 public:
  /// The spec must outlive it.
  FileRuns(const Spec& spec, const Executable& executable);

  /// The runs of one case share its limits. Where the spec has an `answer` to print, that is left
  /// in `Run::output`; otherwise the answer is the record of the outputs.
  Run run(const Instance& instance, const RunLimits& limits);
  std::size_t starts() const;

 private:
  std::string bytes_of(const Items& values, std::size_t value) const;
  Words arguments_of(const RunSpec& run, const Items& values) const;

  const Spec& spec_;
  /// One for each run, so that not even a virtual machine's memory passes from one to the next.
  std::deque<Session> sessions_;
};

}  // namespace algograde

#pragma once

#include <string>

#include <optional>
#include "harness/base/support/files.hpp"

namespace algograde {

/// The folder that a submission runs in, and the only one that it can write to.
class Scratch {
 public:
  /// If `input_name` is not empty, the folder always holds a link of that name to `input`.
  Scratch(fs::path folder, std::string input_name, fs::path input)
      : folder_(std::move(folder)), input_name_(std::move(input_name)), input_(std::move(input)) {}

  /// So that no case can pass anything on to the next.
  void reset() const;

  bool is_overfull() const;

  /// A file that the submission may change.
  void write(const std::string& name, std::string_view bytes) const;
  /// Nothing unless the submission has left a plain file of this name.
  std::optional<std::string> read(const std::string& name) const;

 private:
  fs::path folder_;
  std::string input_name_;
  fs::path input_;
};

}  // namespace algograde

#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/problem/spec/package/package.hpp"

namespace algograde {

/// One of a package's validators, built when first needed and run confined. Safe to share between
/// threads.
class ValidatorProgram {
 public:
  struct Call {
    std::string_view input;
    /// If there are any, the arguments start with their paths and with the feedback folder's.
    std::vector<std::string_view> files;
    Words arguments;
  };
  struct Reply {
    std::optional<int> exit_status;
    std::string printed;
    std::map<std::string, std::string> feedback;  ///< those of the format's files that it wrote
  };
  /// A way to build and run it: by its language, or by its own scripts.
  class Built;

  /// The spec must outlive it. `role` completes "... of `problem` failed".
  ValidatorProgram(const Spec& spec, const PackageProgram& program, std::string role);
  ~ValidatorProgram();

  const std::string& name() const { return program_.name; }
  /// Throws ProblemFault if it does not build.
  void prepare();
  Reply run(const Call& call);
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  const Spec& spec_;
  const PackageProgram& program_;
  std::string role_;
  std::mutex mutex_;
  std::unique_ptr<Built> built_;
};

constexpr int kValidatorAccepts = 42;
constexpr int kValidatorRejects = 43;

}  // namespace algograde

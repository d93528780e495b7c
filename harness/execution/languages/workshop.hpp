#pragma once

#include "harness/execution/languages/build.hpp"
#include "harness/execution/sandbox/tool.hpp"

namespace algograde {

/// The private folder in which one solution is built, and what all families' builds share.
class Workshop {
 public:
  /// Writes the sources to source/.
  explicit Workshop(const BuildRequest& request);

  const BuildRequest& request() const { return request_; }
  const Installation& installation() const { return installation_; }
  const fs::path& home() const { return home_->path(); }
  fs::path source_folder() const { return home() / "source"; }
  fs::path build_folder() const { return home() / "build"; }

  /// Starts the toolchain's program in source/, writing to build/.
  Launch launch(const std::vector<std::string>& arguments) const;

  /// With no command yet.
  Executable executable() const;

  /// The first error of a failed compile, at the student's own line. Throws GraderFault if the disk
  /// is full, or if `works`, which tries the toolchain on known good code, says no.
  CompileError first_error(const ToolRun& run, const std::function<bool()>& works,
                           const std::map<std::string, std::string>& renamed = {}) const;

  /// For a solution that compiles and has no way in that the spec allows.
  CompileError no_entry_point() const;

 private:
  const BuildRequest& request_;
  Installation installation_;
  std::shared_ptr<TemporaryFolder> home_ = std::make_shared<TemporaryFolder>();
};

BuildResult build_native(const Workshop& workshop);
BuildResult build_python(const Workshop& workshop);
BuildResult build_java(const Workshop& workshop);

}  // namespace algograde

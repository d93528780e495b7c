#pragma once

#include "harness/execution/languages/build.hpp"
#include "harness/execution/sandbox/tool.hpp"

namespace algograde {

constexpr const char* kCourseFolder = ".course";

/// The private folder in which one solution is built, and what all languages' builds share.
class Workshop {
 public:
  /// Writes the sources to source/, and the course's files to source/.course/. A student's copy of
  /// one of those becomes a link to the course's.
  explicit Workshop(const BuildRequest& request);

  const BuildRequest& request() const { return request_; }
  const Installation& installation() const { return installation_; }
  const fs::path& home() const { return home_->path(); }
  fs::path source_folder() const { return home() / "source"; }
  fs::path course_folder() const { return source_folder() / kCourseFolder; }
  fs::path build_folder() const { return home() / "build"; }

  /// The course's file of which this is a student's copy, or null.
  const SpecFile* course_file_for(const std::string& name) const;

  /// Starts the toolchain's program in source/, writing to build/.
  Launch launch(const std::vector<std::string>& arguments) const;

  /// With no command yet.
  Executable executable() const;

  /// The first error of a failed compile, at the student's own line. Throws GraderFault if
  /// `works`, which tries the toolchain on known good code, says no.
  CompileError first_error(const ToolRun& run, const std::function<bool()>& works,
                           const std::map<std::string, std::string>& renamed = {}) const;

  /// For a solution that compiles and has no way in that the spec allows.
  CompileError no_entry_point() const;

 private:
  const BuildRequest& request_;
  Installation installation_;
  std::shared_ptr<TemporaryFolder> home_ = std::make_shared<TemporaryFolder>();
};

}  // namespace algograde

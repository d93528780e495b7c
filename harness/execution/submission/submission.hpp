#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/execution/languages/build.hpp"

namespace algograde {

constexpr std::size_t kMostSourceBytes = 2 * kMegabyte;
constexpr std::size_t kMostSubmissionEntries = 20'000;
constexpr int kMostSubmissionDepth = 20;

/// A problem's part of a submission.
struct FoundSources {
  std::optional<Sources> sources;
  std::string why_missing;
  std::vector<std::string> notes;  ///< for the report
  std::string doubt;               ///< for the instructor, where another file may have been meant
};

/// What a student handed in: a folder, or one file. Symbolic links in it are never followed.
class Submission {
 public:
  /// Lists the files. Throws InputError if the path does not exist.
  explicit Submission(const fs::path& path);

  bool is_one_file() const { return only_file_.has_value(); }
  /// The folder that file names are relative to.
  const fs::path& root() const { return root_; }

  /// `all` is every problem being graded, so that one's solution is not taken as part of another's.
  FoundSources find(const Spec& spec, const std::vector<const Spec*>& all) const;

 private:
  std::optional<SpecFile> read(const fs::path& name, std::vector<std::string>& notes) const;
  void add_companions(Sources& sources, const std::vector<const Spec*>& all,
                      std::vector<std::string>& notes) const;
  std::string why_missing(const Spec& spec) const;

  fs::path root_;
  std::optional<fs::path> only_file_;
  std::vector<fs::path> files_;
  std::vector<fs::path> links_;
  bool is_cut_short_ = false;
};

}  // namespace algograde

#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "harness/course/platforms/hand_in.hpp"

namespace algograde {

/// For what is unpacked or copied for one student. Past any of them that hand-in is refused.
struct HandInLimits {
  std::size_t max_bytes = 64 * kMegabyte;  ///< without litter
  std::size_t max_files = 2'000;
  int max_nesting = 3;  ///< a student's zip is 1, a zip inside it 2
};

struct IntakeOptions {
  /// Files are unpacked to `work_folder/<key>`, and whatever was there is removed first.
  fs::path work_folder;
  /// The run's output folder. Should it lie in the class folder, it is not taken for a student.
  fs::path out_folder;
  /// The problems' ids. They tell Canvas's `wis-2.cpp`, which replaces `wis-1.cpp`, from a
  /// `part-2.cpp` that stands beside `part-1.cpp`, and a wrapping folder from a class of one.
  std::vector<std::string> expected_stems;
  /// For Blackboard, whose times have no zone. They have `had_zone` false either way.
  std::optional<TimeZone> time_zone;
  /// Whether an attempt before this latest one could count. If null, none could.
  std::function<bool(const HandIn& latest)> needs_earlier;
  HandInLimits limits;  ///< tests lower them
};

struct Intake {
  std::string platform;           ///< "Canvas", "Moodle", "Blackboard", "Gradescope" or "folders"
  std::vector<HandIn> hand_ins;   ///< sorted by key
  std::vector<LeftOut> left_out;  ///< what belongs to no student
};

/// Reads a class from a folder or an archive, whose layout it recognises. Holds names in memory,
/// but no file. Throws InputError if the download as a whole is unusable or has no hand-in, and
/// GraderFault if `work_folder` cannot be written; one student's fault is only a refused hand-in.
Intake read_class(const fs::path& source, const IntakeOptions& options);

}  // namespace algograde

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/base/support/moment.hpp"
#include "harness/course/classroom/out_folder.hpp"

namespace algograde {

/// The instructor's files about a class, and how to read them. Any member may be empty.
struct ClassFiles {
  std::string roster;
  std::string exceptions;
  std::string gradebook;
  std::string column;      ///< of the gradebook
  std::string utc_offset;  ///< for times that name no zone
  std::string gradebook_extension;
  bool is_gradebook_old = false;  ///< an earlier run had the very same export

  /// For times that name none: the one given, or else the place of `due`. Throws InputError.
  std::optional<TimeZone> zone(const std::optional<Moment>& due) const;
};

/// `given`, completed by what earlier runs left in the `kept` folders. Throws InputError where two
/// of those differ and nothing given settles it.
ClassFiles with_kept_files(ClassFiles given, const std::vector<fs::path>& kept);

/// Copies the files to `out.kept()`, for later runs without the flags, and returns the copies.
ClassFiles keep_files(ClassFiles files, const OutFolder& out);

}  // namespace algograde

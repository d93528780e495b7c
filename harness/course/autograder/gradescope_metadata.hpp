#pragma once

#include <optional>

#include "harness/base/support/files.hpp"
#include "harness/base/support/moment.hpp"

namespace algograde {

/// What the late rule needs to know of one hand-in.
struct HandInRecord {
  Moment submitted;
  /// The latest due date that one of its authors has in place of the class's.
  std::optional<Moment> extended_to;
};

/// Reads Gradescope's submission_metadata.json. Throws InputError.
HandInRecord read_gradescope_metadata(const fs::path& file);

}  // namespace algograde

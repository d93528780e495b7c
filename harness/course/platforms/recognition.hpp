#pragma once

#include <set>
#include <string>
#include <vector>

#include "harness/course/platforms/platform.hpp"

namespace algograde {

struct RecognisedClass {
  Platform platform;
  Download download;  ///< inside any wrapping folders
  std::set<std::string> items;
  std::vector<LeftOut> left_out;  ///< litter, paths that escape, and what lies beside a wrapper
};

/// Finds the folder in which the students lie, and the platform that laid them out.
RecognisedClass recognise_class(const fs::path& source, const IntakeOptions& options);

}  // namespace algograde

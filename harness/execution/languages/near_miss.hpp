#pragma once

#include <optional>
#include <string>

#include "harness/execution/languages/build.hpp"

namespace algograde {

struct NearMiss {
  SourcePlace place;
  std::string words;  ///< what was found, and what to change
};

/// For sources whose function or class cannot be called: what the student most likely meant as it.
std::optional<NearMiss> find_near_miss(const Sources& sources, const Signature& signature);

}  // namespace algograde

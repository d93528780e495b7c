#pragma once

#include "harness/execution/languages/workshop.hpp"

namespace algograde {

struct PrecompiledHeader {
  std::string cache_key;
  fs::path header;  ///< for -include; the compiled form lies beside it
};

/// From the cache. One that is absent and likely to pay is made: now, or on the spare core.
std::optional<PrecompiledHeader> precompiled_header(const Workshop& workshop,
                                                    const std::vector<std::string>& flags);

}  // namespace algograde

#pragma once

#include "harness/execution/languages/workshop.hpp"

namespace algograde {

struct PrecompiledHeader {
  std::string cache_key;
  fs::path header;  ///< for -include; the compiled form lies beside it
};

enum class Precompile {
  if_it_pays,  ///< and then on the spare core, if there is one
  now,
};

/// From the cache, or made for it.
std::optional<PrecompiledHeader> precompiled_header(const Workshop& workshop, const Words& flags,
                                                    const Words& headers,
                                                    Precompile when = Precompile::if_it_pays);

}  // namespace algograde

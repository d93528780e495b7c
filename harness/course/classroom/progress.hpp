#pragma once

#include <string>

namespace algograde {

/// "[#####---------------] 75/300, about 3 min left"
std::string progress_line(std::size_t done, std::size_t total, double seconds_so_far);

}  // namespace algograde

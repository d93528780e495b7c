#pragma once

#include <cstddef>
#include <functional>

namespace algograde {

/// Calls `work` with each index below `count`, on up to `jobs` threads. After an exception no new
/// index is started, and the first exception is thrown again once all threads have ended.
void for_each_in_parallel(std::size_t count, std::size_t jobs,
                          const std::function<void(std::size_t)>& work);

}  // namespace algograde

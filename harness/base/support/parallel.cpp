#include "harness/base/support/parallel.hpp"

#include <atomic>
#include <future>
#include <vector>

namespace algograde {

void for_each_in_parallel(std::size_t count, std::size_t jobs,
                          const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  const auto worker = [&] {
    try {
      for (std::size_t index = next++; index < count; index = next++) work(index);
    } catch (...) {
      next = count;
      throw;
    }
  };
  std::vector<std::future<void>> workers;
  while (workers.size() < std::min(jobs, count))
    workers.push_back(std::async(std::launch::async, worker));
  for (auto& running : workers) running.get();
}

}  // namespace algograde

#include "harness/course/classroom/progress.hpp"

#include <fmt/format.h>

#include <cmath>

namespace algograde {

std::string progress_line(std::size_t done, std::size_t total, double seconds_so_far) {
  constexpr std::size_t kWidth = 20;
  const std::size_t filled = total == 0 ? kWidth : kWidth * done / total;
  std::string line = fmt::format("[{:-<{}}] {}/{}", std::string(filled, '#'), kWidth, done, total);
  if (done == 0 || done == total) return line;
  const double left =
      seconds_so_far * static_cast<double>(total - done) / static_cast<double>(done);
  return line + (left < 90 ? fmt::format(", about {:.0f} s left", std::ceil(left))
                           : fmt::format(", about {:.0f} min left", left / 60));
}

}  // namespace algograde

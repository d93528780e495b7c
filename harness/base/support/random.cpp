#include "harness/base/support/random.hpp"

#include <fmt/format.h>

#include <random>

namespace algograde {

std::string draw_secret_seed() {
  std::random_device device("/dev/urandom");
  return fmt::format("{:08x}{:08x}{:08x}{:08x}", device(), device(), device(), device());
}

}  // namespace algograde

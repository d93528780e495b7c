#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace algograde {

/// SplitMix64. The standard distributions differ between libraries; this gives the same numbers
/// everywhere, provided that each statement draws at most once.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
    return z ^ (z >> 31);
  }

  /// From `low` to `high`, both included.
  std::int64_t between(std::int64_t low, std::int64_t high) {
    const __uint128_t choices = static_cast<__int128_t>(high) - low + 1;
    return static_cast<std::int64_t>(low + static_cast<__int128_t>((next() * choices) >> 64));
  }

  /// From 0 to `size` - 1.
  std::size_t index(std::size_t size) { return between(0, static_cast<std::int64_t>(size) - 1); }

  template <typename Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t left = items.size(); left > 1; --left) {
      std::swap(items[left - 1], items[index(left)]);
    }
  }

 private:
  std::uint64_t state_;
};

/// 128 random bits from the system, as text.
std::string draw_secret_seed();

}  // namespace algograde

#pragma once

#include <string>

namespace algograde {

constexpr std::size_t kMostShards = 1000;

/// One of `count` parts of a class. The hand-ins, sorted by key, are dealt out in turn.
struct Shard {
  std::size_t number = 1;
  std::size_t count = 1;

  bool holds(std::size_t position) const { return position % count + 1 == number; }
  std::string text() const { return std::to_string(number) + "/" + std::to_string(count); }
};

/// "2/4". Throws InputError.
Shard parse_shard(const std::string& text);

}  // namespace algograde

#include "harness/base/support/hash.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

namespace algograde {

Hash::Hash(std::initializer_list<std::string_view> parts) {
  sha256_init(&state_);
  for (const std::string_view part : parts) add(part);
}

Hash& Hash::add(std::string_view part) {
  const std::string length = std::to_string(part.size()) + ":";
  for (const std::string_view bytes : {std::string_view(length), part}) {
    if (bytes.empty()) continue;
    sha256_update(&state_, bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data()));
  }
  return *this;
}

std::string Hash::hex() const {
  sha256_ctx finished = state_;
  std::array<std::uint8_t, 16> digest{};
  sha256_digest(&finished, digest.size(), digest.data());
  return fmt::format("{:02x}", fmt::join(digest, ""));
}

std::uint64_t Hash::number() const { return std::stoull(hex().substr(0, 16), nullptr, 16); }

}  // namespace algograde

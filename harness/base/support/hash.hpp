#pragma once

#include <nettle/sha2.h>

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

namespace algograde {

/// SHA-256 of a sequence of parts. Each part's length counts, so ("ab", "c") is not ("a", "bc").
class Hash {
 public:
  Hash(std::initializer_list<std::string_view> parts = {});

  Hash& add(std::string_view part);

  /// The first 128 bits as 32 hexadecimal digits.
  std::string hex() const;

  /// The first 64 bits, for seeding a generator without revealing the parts.
  std::uint64_t number() const;

 private:
  sha256_ctx state_{};
};

}  // namespace algograde

#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde::fuzz {

/// Each target defines this. It may throw InputError; anything else is a find.
void try_input(std::string_view bytes);

inline void require(bool holds, const char* claim) {
  if (holds) return;
  std::fprintf(stderr, "not true: %s\n", claim);
  std::abort();
}

/// A document that is read as if bundled names only bundled files, unless a path leads out.
inline bool could_name_a_real_file(const Yaml& node) {
  return node.scalar.starts_with('/') || node.scalar.starts_with('\\') ||
         contains(node.scalar, "..") || std::ranges::any_of(node.children, could_name_a_real_file);
}

}  // namespace algograde::fuzz

// NOLINTNEXTLINE(misc-definitions-in-headers): each target is one file.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    algograde::fuzz::try_input({reinterpret_cast<const char*>(data), size});
  } catch (const algograde::InputError& error) {
    algograde::fuzz::require(!algograde::contains(error.what(), "\x1b"),
                             "a message is safe to print");
  }
  return 0;
}

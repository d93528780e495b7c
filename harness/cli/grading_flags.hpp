#pragma once

#include <CLI/CLI.hpp>

#include <optional>

namespace algograde {

/// The flags of the commands that run strangers' code for a grade.
struct GradingFlags {
  std::string seed;
  bool allows_unconfined = false;

  void add_to(CLI::App& command);

  /// Warns of the default seed and of weak confinement, and refuses to go on with none.
  std::string approve() const;
};

void add_seed_flag(CLI::App& command, std::string& seed);

/// From the flag, else ALGOGRADE_SEED.
std::optional<std::string> chosen_seed(const std::string& flag);

constexpr const char* kDefaultSeed = "default";

}  // namespace algograde

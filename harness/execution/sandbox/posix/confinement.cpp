#include "harness/execution/sandbox/confinement.hpp"

// Systems other than Linux: resource limits and the wall clock hold, and nothing is confined.

namespace algograde {

struct Confinement::Plan {};

const Protections& protections() {
  static const Protections nothing;
  return nothing;
}

Confinement::Confinement(const Access& /*access*/, const fs::path& /*home*/) {}
Confinement::~Confinement() = default;
const char* Confinement::enter() const noexcept { return nullptr; }

std::string no_new_processes_filter() { return ""; }

/// With no usage to read, all time counts as idle, so the time limit becomes one of wall time.
Usage usage_of_group(pid_t /*group*/) { return {}; }

void shield_this_process() {}

}  // namespace algograde

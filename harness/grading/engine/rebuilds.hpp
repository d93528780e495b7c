#pragma once

#include <map>
#include <optional>
#include <string>

#include "harness/execution/languages/build.hpp"

namespace algograde {

/// Further builds of a submission, which explain a failure and never judge. Each is made once, and
/// is null if the language has no such build or it cannot be made here.
class Rebuilds {
 public:
  /// Both must outlive it.
  Rebuilds(const Spec& spec, const Sources& sources) : spec_(spec), sources_(sources) {}

  /// With AddressSanitizer and checked iterators.
  const Executable* checked();
  const Executable* with_zeroed_memory();
  const Executable* watching(const SourcePlace& line);

 private:
  const Executable* made(const std::string& name, const BuildRequest& request);

  const Spec& spec_;
  const Sources& sources_;
  std::map<std::string, std::optional<Executable>> made_;
};

}  // namespace algograde

#include "harness/grading/engine/rebuilds.hpp"

#include <stdexcept>
#include <utility>

#include "harness/execution/languages/language.hpp"

namespace algograde {

const Executable* Rebuilds::checked() {
  BuildRequest request = request_for(spec_, sources_, Checks::thorough);
  request.memory_mb *= 2;
  return made("checked", request);
}

const Executable* Rebuilds::with_zeroed_memory() {
  BuildRequest request = request_for(spec_, sources_, Checks::grading);
  request.zeroes_memory = true;
  return made("zeroed", request);
}

const Executable* Rebuilds::watching(const SourcePlace& line) {
  BuildRequest request = request_for(spec_, sources_, Checks::grading);
  request.watched_line = line;
  return made(line.file + ":" + std::to_string(line.line), request);
}

const Executable* Rebuilds::made(const std::string& name, const BuildRequest& request) {
  const auto [entry, is_new] = made_.try_emplace(name);
  std::optional<Executable>& executable = entry->second;
  if (is_new && language_of(sources_.toolchain).has_checked_build()) {
    try {
      BuildResult built = build(request);
      if (auto* done = std::get_if<Executable>(&built)) executable = std::move(*done);
    } catch (const std::runtime_error&) {
      return nullptr;
    }
  }
  return executable ? &*executable : nullptr;
}

}  // namespace algograde

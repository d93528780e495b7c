#include "harness/cli/watch.hpp"

#include <thread>

#include "harness/base/support/error.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/cli/terminal.hpp"

namespace algograde {
namespace {

/// Contents and not times: editors save by renaming, and shared folders report no changes.
std::optional<std::string> state_of_sources(const Grader& grader, const fs::path& path) {
  try {
    const Submission submission(path);
    std::string state;
    for (const Problem& problem : grader.problems()) {
      state += grader.fingerprint(problem, grader.find_sources(problem, submission));
    }
    return state;
  } catch (const InputError&) {
    return std::nullopt;  // caught in the middle of a save
  }
}

}  // namespace

void watch_sources(const Grader& grader, const fs::path& path, const std::function<void()>& check) {
  std::optional<std::string> checked;
  for (std::optional<std::string> last;; throw_if_interrupted()) {
    const std::optional<std::string> state = state_of_sources(grader, path);
    // A file counts as saved once it has stayed the same for one pause.
    if (state && state != checked && (!checked || state == last)) {
      if (output_is_terminal()) print_output("\x1b[H\x1b[2J");
      try {
        check();
      } catch (const InputError& error) {
        if (!checked) throw;
        print_error(std::string(error.what()) + "\n");
      }
      checked = state;
      print_error("Watching for changes; Ctrl-C stops.\n");
    }
    last = state;
    std::this_thread::sleep_for(std::chrono::milliseconds(150));
  }
}

}  // namespace algograde

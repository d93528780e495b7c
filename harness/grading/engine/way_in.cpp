#include "harness/grading/engine/way_in.hpp"

#include <algorithm>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

constexpr std::size_t kCasesForMerit = 12;

bool is_of_stub(const Run& run) {
  constexpr std::string_view kWords = "not written yet";
  return contains(run.printed, kWords) ||
         (run.crash.exception && contains(run.crash.exception->message, kWords));
}

}  // namespace

std::vector<WayIn> ways_into(const Executable& executable) {
  constexpr std::size_t kMostMains = 4;
  std::vector<WayIn> ways;
  if (executable.offers_function) ways.push_back({executable, true});
  if (executable.mains.size() < 2) {
    if (executable.offers_program || ways.empty()) ways.push_back({executable, false});
    return ways;
  }
  for (std::size_t at = 0; at < std::min(executable.mains.size(), kMostMains); ++at) {
    ways.push_back({executable, false, executable.mains[at].owner});
    ways.back().executable.launch.command = executable.mains[at].command;
  }
  return ways;
}

Cases cases_for_merit(const Problem& problem) {
  constexpr std::size_t kMostCells = 2000;
  Cases chosen;
  for (std::size_t group = 0; group < problem.spec().groups.size(); ++group) {
    const GroupSpec& spec = problem.spec().groups[group];
    // What a hidden group holds must not show even in this choice.
    if (spec.visibility != Visibility::everything) continue;
    for (const Recipe& recipe : spec.recipes) {
      if (recipe.kind != Recipe::Kind::fixed) continue;
      for (const Case& one : problem.cases(group)) {
        if (one.recipe == recipe.name && one.instance.cells() <= kMostCells &&
            chosen.size() < kCasesForMerit)
          chosen.push_back(one);
      }
    }
  }
  if (!problem.judge().can_judge_any()) return chosen;
  const Cases& probes = problem.probes();
  for (std::size_t at = 0; at < probes.size(); at += 1 + probes.size() / kCasesForMerit)
    chosen.push_back(probes[at]);
  return chosen;
}

Merit merit_of(Examiner& examiner, const Cases& cases) {
  const double cpu_seconds = std::min(examiner.problem().spec().limits.cpu_seconds, 1.0);
  Merit merit;
  for (const Case& one : cases) {
    Run run = examiner.runner().run_alone(one.instance, cpu_seconds);
    const Ending ending = run.ending;
    const bool is_function = examiner.runner().calls_function();
    if (!is_function && !examiner.runner().took_input(run)) return {.takes_input = false};
    if (ending == Ending::crashed && is_of_stub(run)) return {.is_written = false};
    merit.answered += run.given() != nullptr ? 1 : 0;
    merit.right += examiner.judge(one, run, cpu_seconds) ? 0 : 1;
    // Waiting out one limit is enough.
    if (ending > Ending::crashed) break;
  }
  return merit;
}

}  // namespace algograde

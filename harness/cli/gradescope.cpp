#include <fmt/format.h>
#include <sys/stat.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/random.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/grading_flags.hpp"
#include "harness/cli/problem_flags.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/course/autograder/gradescope_zip.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {
namespace {

struct GradescopeFlags {
  ProblemFlags problems;
  std::string seed;
  std::string output = "autograder.zip";
};

void warn_of_gradescope_limits(const Assignment& assignment) {
  // What Gradescope's default of 768 MB leaves beside the grader and its cases.
  constexpr std::size_t kMostMemoryMb = 512;
  for (const Spec& spec : assignment.specs) {
    if (spec.limits.memory_mb <= kMostMemoryMb) continue;
    warn(fmt::format("`{}` allows {} MB; give the autograder more than Gradescope's default memory",
                     spec.id, spec.limits.memory_mb));
  }
#ifndef __x86_64__
  warn("the zip holds this very program, and runs only on this kind of processor, not on x86-64");
#endif
}

ExitStatus run_gradescope(const GradescopeFlags& flags) {
  if (flags.output.empty() || flags.output == "-") throw InputError("-o needs the zip's file name");
  require_writable(flags.output);
  flags.problems.load();  // derives the time limits that the zip must hold
  const ShippedAssignment shipped =
      ship_assignment(flags.problems.assignment, flags.problems.named());
  const std::optional<std::string> seed = chosen_seed(flags.seed);
  if (seed == kDefaultSeed) warn("this is the default seed, whose cases students can see");
  warn_of_gradescope_limits(shipped.assignment);
  const std::string zip = gradescope_zip(shipped, seed ? *seed : draw_secret_seed());
  umask(S_IRWXG | S_IRWXO);  // it holds the seed and the references
  print_output(zip, flags.output);

  double points = 0;
  for (const Spec& spec : shipped.assignment.specs) points += spec.max_score();
  print_output(printable(fmt::format(
      "Wrote {}: {}, {} points. Upload it as the autograder, and keep it from students.\n{}",
      flags.output, counted(shipped.assignment.specs.size(), "problem"), to_two_places(points),
      seed ? "" : "A new seed was drawn; it is the file `seed` in the zip.\n")));
  return ExitStatus::passed;
}

}  // namespace

void add_gradescope(CommandLine& line) {
  auto [command, flags] = line.add("gradescope", "Build the autograder zip for Gradescope",
                                   R"(  algograde gradescope --assignment hw3.yaml
  algograde gradescope --problem wis --problem huffman --seed "$SECRET" -o hw3.zip)",
                                   run_gradescope);
  flags.problems.add_to(command);
  command.add_option("--seed", flags.seed, "The secret seed; else ALGOGRADE_SEED, else a new one")
      ->type_name("TEXT");
  command.add_option("-o,--output", flags.output, "The zip; autograder.zip by default")
      ->type_name("FILE");
}

}  // namespace algograde

#include "harness/base/support/cores.hpp"
#include "harness/base/support/error.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/problem_flags.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/course/authoring/findings_text.hpp"
#include "harness/course/authoring/package_validation.hpp"
#include "harness/course/authoring/saved_cases.hpp"
#include "harness/grading/engine/package/time_limit.hpp"
#include "harness/problem/spec/bundled_problems.hpp"
#include "harness/problem/spec/package/package_spec.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

struct ValidateFlags {
  std::vector<std::string> specs;
  ValidationOptions options{.jobs = usable_cores(), .progress = show_progress};
  bool mutates = false;
  bool saves = false;
  std::string solution;
};

Sources solution_to_mutate(const ValidateFlags& flags, const Spec& spec) {
  if (!flags.solution.empty()) {
    return sources_of_file(
        spec, {fs::path(flags.solution).filename(), read_text_file(flags.solution, 2 * kMegabyte)});
  }
  for (const Sample& sample : samples_of(spec)) {
    if (sample.is_right()) return sample.sources;
  }
  if (spec.reference && spec.document.find("written_for") == nullptr)
    return sources_from_course(spec, *spec.reference);
  throw InputError(spec.id + " has no right sample to mutate; name one with --solution");
}

void offer_to_save(const ValidateFlags& flags, const Spec& spec,
                   const std::vector<Survivor>& survivors) {
  std::vector<Hole> holes;
  for (const Survivor& survivor : survivors) {
    if (survivor.hole) holes.push_back(*survivor.hole);
  }
  if (holes.empty()) return;
  print_output(flags.saves ? save_as_fixed_cases(spec, holes)
                           : "If the problem allows these inputs, run this again with --save to "
                             "keep them as fixed cases.\n");
}

/// A package has its own submissions, and a spec that extends it may have samples too.
std::vector<Validation> validations_of(const Spec& spec, const ValidationOptions& options) {
  std::vector<Validation> all;
  if (time_limit_of(spec)) all.push_back(validate_package(spec, options));
  if (all.empty() || spec.has_instance()) all.push_back(validate(spec, options));
  return all;
}

ExitStatus run_validate(const ValidateFlags& flags) {
  std::vector<std::string> names = flags.specs;
  if (names.empty())
    names = fs::exists("spec.yaml") ? Words{"spec.yaml"}
            : package_at(".")       ? Words{"."}
                                    : bundled_problem_ids();
  std::vector<Spec> specs;
  specs.reserve(names.size());
  for (const std::string& name : names) specs.push_back(load_spec(name));
  bool holds = true;
  std::size_t samples = 0;
  for (Spec& spec : specs) {
    if (&spec != specs.data()) print_output("\n");
    settle_time_limit(spec);
    warn_about(spec);
    if (flags.mutates) {
      const MutationReport report = mutate(spec, solution_to_mutate(flags, spec), flags.options);
      print_output(mutation_as_text(report));
      offer_to_save(flags, spec, report.survivors);
      continue;
    }
    for (const Validation& validation : validations_of(spec, flags.options)) {
      samples += validation.rows.size();
      print_output(validation_as_text(validation));
      offer_to_save(flags, spec, validation.survivors);
      holds = holds && validation.errors.empty();
    }
  }
  if (!flags.mutates && !flags.options.only.empty() && samples == 0) {
    throw InputError("--sample: no sample has that in its name");
  }
  return holds ? ExitStatus::passed : ExitStatus::lost_marks;
}

}  // namespace

void add_validate(CommandLine& line) {
  auto [command, flags] =
      line.add("validate", "Prove that a spec tells right solutions from wrong ones",
               R"(  algograde validate my_problem/
  algograde validate my_problem/ --seeds 20
  algograde validate wis --mutate --solution wis.cpp)",
               run_validate);
  command.add_option(
      "SPEC", flags.specs,
      "Specs, packages or bundled ids; by default ./spec.yaml, or else all bundled problems");
  command.add_option("--seeds", flags.options.seeds, "How many seeds to try; 3 by default")
      ->check(CLI::Range(1, 1000));
  command.add_option("--jobs", flags.options.jobs, "Samples graded at once; one a core by default")
      ->check(CLI::Range(1, 256));
  command
      .add_option("--sample", flags.options.only,
                  "Only samples with this in their name; may be repeated")
      ->type_name("TEXT")
      ->allow_extra_args(false);
  command.add_flag("--quick", flags.options.is_quick,
                   "Stop a wrong sample at the first group that catches it");
  command.add_flag("--save", flags.saves,
                   "Keep the inputs that are found for survivors as fixed cases");
  auto* mutate =
      command.add_flag("--mutate", flags.mutates,
                       "Change a right solution in small ways, and list what still passes");
  command
      .add_option("--solution", flags.solution,
                  "The file to mutate; the first right sample by default")
      ->type_name("FILE")
      ->needs(mutate);
}

}  // namespace algograde

#include "harness/course/classroom/batch.hpp"

#include <fmt/format.h>

#include "harness/base/support/cores.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/class_flags.hpp"
#include "harness/cli/grading_flags.hpp"
#include "harness/cli/problem_flags.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/course/classroom/slurm.hpp"
#include "harness/execution/sandbox/tool.hpp"

namespace algograde {
namespace {

struct BatchFlags {
  std::string source;
  std::string out;
  ProblemFlags problems;
  GradingFlags grading;
  ClassFiles files;
  int jobs = 0;
  std::string shard = "1/1";
  int slurm_shards = 0;
  std::vector<std::string> sbatch_options;
};

/// The roster, exceptions and gradebook are not passed on: the merge finds them in the out folder.
std::vector<std::string> arguments_for_shards(const BatchFlags& flags, const ClassFiles& files) {
  std::vector<std::string> arguments = {fs::absolute(flags.source).string()};
  for (const std::string& problem : flags.problems.problems) {
    arguments.push_back("--problem=" + problem);
  }
  if (!flags.problems.assignment.empty()) {
    arguments.push_back("--assignment=" + flags.problems.assignment);
  }
  if (!files.utc_offset.empty()) arguments.push_back("--utc-offset=" + files.utc_offset);
  if (flags.grading.allows_unconfined) arguments.emplace_back("--allow-unconfined");
  return arguments;
}

/// The grader and its cases, beside a compiler or a submission. A rebuild that explains a crash
/// gets twice the limit.
std::size_t memory_mb_for_one_job(const Assignment& assignment) {
  constexpr std::size_t kGraderMb = 512;
  std::size_t most = ToolLimits{}.memory_mb;
  for (const Spec& spec : assignment.specs) most = std::max(most, 2 * spec.limits.memory_mb);
  return kGraderMb + most;
}

ExitStatus run_batch(const BatchFlags& flags) {
  const BatchRequest request{.source = flags.source,
                             .out = flags.out,
                             .assignment = flags.problems.load(),
                             .seed = flags.grading.approve(),
                             .files = flags.files,
                             .shard = parse_shard(flags.shard)};
  const auto jobs = static_cast<std::size_t>(flags.jobs);
  show_progress("Reading the class");
  std::optional<Batch> batch(request);
  for (const std::string& warning : batch->warnings()) warn(warning);
  if (flags.slurm_shards == 0) {
    return show_class_summary(batch->run(jobs > 0 ? jobs : usable_cores(), show_progress));
  }
  const SlurmRequest slurm{
      .shards = std::min(static_cast<std::size_t>(flags.slurm_shards), batch->hand_ins()),
      .cores_each = jobs,
      .memory_mb_each = memory_mb_for_one_job(request.assignment),
      .batch_arguments = arguments_for_shards(flags, batch->files()),
      .sbatch_options = flags.sbatch_options,
      .seed = request.seed};
  batch.reset();  // the merge needs the folder's lock
  const SlurmJobs submitted = submit_to_slurm(slurm, request.out);
  print_output(printable(fmt::format(
      "Submitted {} as job {}, and their merge as job {}.\nThe logs will be in {}.\n",
      counted(slurm.shards, "shard"), submitted.array, submitted.merge, submitted.logs.string())));
  return ExitStatus::passed;
}

}  // namespace

void add_batch(CommandLine& line) {
  auto [command, flags] = line.add("batch", "Grade a class, from a folder or a platform's download",
                                   R"(  algograde batch class/ --problem wis --out graded
  algograde batch submissions.zip --assignment hw3.yaml --gradebook export.csv --out graded
  algograde batch class/ --shard 2/4 --out shard2
  algograde batch class/ --slurm 8 --sbatch=--partition=short --out graded

A rerun grades only what changed, and uses the roster, exceptions and gradebook given before.
Exit status: 0 everyone has a score, 2 wrong call or bad file, 3 someone is ungraded.)",
                                   run_batch);
  command.add_option("CLASS", flags.source, "A folder with one subfolder a student, or a zip")
      ->required();
  add_class_flags(command, flags.out, flags.files);
  flags.problems.add_to(command);
  flags.grading.add_to(command);
  command.add_option("-j,--jobs", flags.jobs, "Solutions graded at once; by default, one a core")
      ->type_name("N")
      ->check(CLI::Range(1, 1024).description(""));
  auto* shard = command.add_option("--shard", flags.shard, "Grade only part I of N, for `merge`")
                    ->type_name("I/N");
  auto* slurm =
      command.add_option("--slurm", flags.slurm_shards, "Submit N shards and their merge to Slurm")
          ->type_name("N")
          ->check(CLI::Range(1, static_cast<int>(kMostShards)).description(""))
          ->excludes(shard);
  command.add_option("--sbatch", flags.sbatch_options, "An option for sbatch; may be repeated")
      ->type_name("OPTION")
      ->allow_extra_args(false)
      ->needs(slurm);
}

}  // namespace algograde

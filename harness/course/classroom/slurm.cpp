#include "harness/course/classroom/slurm.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdio>

#include "harness/base/support/environment.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/program.hpp"
#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"

namespace algograde {
namespace {

/// Returns the job's id. Not through `run_tool`, whose resource limits sbatch would pass to the
/// job.
std::string call_sbatch(const fs::path& sbatch, const std::vector<std::string>& arguments) {
  std::string command = shell_quote(sbatch.string());
  for (const std::string& argument : arguments) command += " " + shell_quote(argument);
  FILE* pipe = popen(command.c_str(), "r");
  if (pipe == nullptr) throw_system_fault("start sbatch");
  std::string id;
  for (std::array<char, 256> line{}; fgets(line.data(), line.size(), pipe) != nullptr;) {
    const std::string_view text = trim(line.data());  // "123" or "123;cluster"
    if (is_digits(text.substr(0, text.find(';')))) id = text.substr(0, text.find(';'));
  }
  if (pclose(pipe) != 0 || id.empty()) {
    throw GraderFault("sbatch did not take " + printable(arguments.back()));
  }
  return id;
}

}  // namespace

SlurmJobs submit_to_slurm(const SlurmRequest& request, const fs::path& out) {
  const std::vector<fs::path> sbatch = programs_named("sbatch");
  if (sbatch.empty()) throw InputError("--slurm needs Slurm's `sbatch`, which is not on the PATH");
  const fs::path whole = fs::absolute(out);
  SlurmJobs jobs{.logs = whole / "slurm"};
  Json data = {{"folder", fs::current_path().string()},
               {"program", program_path().string()},
               {"arguments", request.batch_arguments},
               {"out", whole.string()},
               {"count", request.shards}};
  for (std::size_t number = 1; number <= request.shards; ++number) {
    // Should a shard's job never start, the merge must not take what an earlier one left.
    const OutFolder shard(whole / "shards" / std::to_string(number), OutFolder::Use::write);
    shard.mark_unfinished();
    data["shards"].push_back(shard.path().string());
  }
  const bool names_memory =
      std::ranges::any_of(request.sbatch_options,
                          [](const std::string& option) { return option.starts_with("--mem"); });
  const auto submit = [&](const std::string& name, const std::string& memory,
                          const std::vector<std::string>& options) {
    const fs::path script = jobs.logs / (name + ".sh");
    write_file_atomically(
        script, render_template("harness/course/classroom/templates/slurm_" + name + ".sh.mustache",
                                data, shell_quote));
    std::vector<std::string> arguments = {"--job-name=algograde-" + name};
    if (!names_memory) arguments.push_back(memory);
    arguments.insert(arguments.end(), request.sbatch_options.begin(), request.sbatch_options.end());
    arguments.insert(arguments.end(), options.begin(), options.end());
    arguments.insert(arguments.end(), {"--parsable", "--export=ALL",
                                       "--chdir=" + jobs.logs.string(), script.string()});
    return call_sbatch(sbatch[0], arguments);
  };

  std::vector<std::string> array = {fmt::format("--array=1-{}", request.shards),
                                    "--output=shard-%a.log"};
  if (request.cores_each > 0)
    array.push_back(fmt::format("--cpus-per-task={}", request.cores_each));
  setenv("ALGOGRADE_SEED", request.seed.c_str(), 1);
  jobs.array = submit("shard",
                      request.cores_each > 0
                          ? fmt::format("--mem={}M", request.cores_each * request.memory_mb_each)
                          : fmt::format("--mem-per-cpu={}M", request.memory_mb_each),
                      array);
  unsetenv("ALGOGRADE_SEED");
  try {
    // After any end, since a shard with one ungraded student fails and still has the others.
    jobs.merge = submit("merge", "--mem=1024M",
                        {"--dependency=afterany:" + jobs.array, "--output=merge.log"});
  } catch (const GraderFault& fault) {
    throw GraderFault(
        fmt::format("{}. The shards were submitted as job {}; run that script when "
                    "they have ended",
                    fault.what(), jobs.array));
  }
  return jobs;
}

}  // namespace algograde

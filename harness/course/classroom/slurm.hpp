#pragma once

#include <vector>

#include "harness/course/classroom/out_folder.hpp"

namespace algograde {

struct SlurmRequest {
  std::size_t shards = 1;
  std::size_t cores_each = 0;      ///< 0 leaves it to Slurm
  std::size_t memory_mb_each = 0;  ///< for each core
  /// What follows `batch` for every shard. The seed is not among them.
  std::vector<std::string> batch_arguments;
  std::vector<std::string> sbatch_options;
  std::string seed;
};

struct SlurmJobs {
  std::string array;
  std::string merge;
  fs::path logs;
};

/// Submits the shards as a job array that writes below `out`, and a job that then merges them into
/// `out`. The seed travels in the jobs' environment, never on a command line or in a script.
SlurmJobs submit_to_slurm(const SlurmRequest& request, const fs::path& out);

}  // namespace algograde

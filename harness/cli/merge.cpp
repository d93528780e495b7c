#include "harness/course/classroom/merge.hpp"

#include "harness/cli/class_flags.hpp"

namespace algograde {
namespace {

struct MergeFlags {
  std::vector<std::string> shards;
  std::string out;
  ClassFiles files;
};

ExitStatus run_merge(const MergeFlags& flags) {
  return show_class_summary(
      merge_shards({flags.shards.begin(), flags.shards.end()}, flags.out, flags.files));
}

}  // namespace

void add_merge(CommandLine& line) {
  auto [command, flags] = line.add("merge", "Join the shards of a class that `batch` graded",
                                   R"(  algograde merge shard1 shard2 --out graded
  algograde merge shards/* --gradebook export.csv --exceptions late.csv --out graded)",
                                   run_merge);
  command.add_option("DIR", flags.shards, "The --out folder of each shard")->required();
  add_class_flags(command, flags.out, flags.files);
}

}  // namespace algograde

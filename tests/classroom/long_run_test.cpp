#include <fmt/format.h>

#include "harness/base/support/cores.hpp"
#include "harness/base/support/random.hpp"
#include "harness/course/classroom/out_folder.hpp"
#include "harness/course/classroom/progress.hpp"
#include "tests/classroom/small_class.hpp"
#include "tests/support/machine.hpp"

namespace algograde::test {
namespace {

class LongRun : public SmallClass {
 protected:
  /// Starts a run, signals it `delay` seconds after it has saved `results`, and gives its status.
  int stop_run(const std::string& signal, std::int64_t results, double delay) const {
    return work
        .run(fmt::format("mkdir -p tmp; TMPDIR=$PWD/tmp {}class --out out & "
                         "until (($(ls out/state/results 2>/dev/null | wc -l) >= {})); do "
                         "kill -0 $! || break; sleep 0.01; done; sleep {}; kill -{} $!; wait $!",
                         kBatch, results, delay, signal))
        .status;
  }

  void shard(const std::string& part, const std::string& out, const std::string& more = "") const {
    const Outcome run = batch("class --shard " + part + " --out " + out + " " + more);
    EXPECT_EQ(run.status, 0) << run.err;
  }

  std::string merge_refusal(const std::string& folders) const {
    const Outcome run = work.run("algograde merge --out refused " + folders);
    EXPECT_EQ(run.status, 2);
    EXPECT_FALSE(exists("refused/grades.csv"));
    return run.err;
  }
};

TEST_F(LongRun, KilledAtRandomMomentsAndResumedGivesThePlainGrades) {
  std::string expected = kGrades;
  for (int i = 4; i <= 9; ++i) {
    work.write(fmt::format("class/s00{}/wis.py", i), fmt::format("{}# {}\n", right, i));
    expected += fmt::format("s00{},10,10,10\n", i);
  }
  Random random(6);
  for (const std::int64_t results : {0, 2, 5}) {
    stop_run("KILL", results, static_cast<double>(random.between(0, 60)) / 1000);
  }
  const Outcome resumed = batch();
  EXPECT_EQ(resumed.status, 0) << resumed.err;
  EXPECT_THAT(resumed.out, testing::ContainsRegex("; [4-8] had a result"));
  EXPECT_EQ(grades(), expected);
}

TEST_F(LongRun, AnInterruptCleansUpAndWritesNoGrades) {
  work.write("class/s004/wis.py", "import time\ntime.sleep(600)\n" + right);
  EXPECT_EQ(stop_run("TERM", 2, 0), 128 + SIGTERM);
  EXPECT_EQ(work.run("ls -A tmp").out, "");
  EXPECT_FALSE(exists("out/grades.csv"));
  EXPECT_THAT(merge_refusal("out"), HasSubstr("did not finish"));
}

TEST_F(LongRun, RefusesASecondRunIntoOneFolder) {
  const OutFolder held(work.path() / "out", OutFolder::Use::write);
  const Outcome run = batch();
  EXPECT_EQ(run.status, 2);
  EXPECT_THAT(run.err, HasSubstr("another run"));
}

TEST_F(LongRun, AFailedWriteSpoilsNoEarlierResult) {
  work.write("out/kept/exceptions.csv", "student,score,reason\n");
  batch();
  work.write("out/kept/exceptions.csv", "student,score,reason\ns001,1,copied\n");
  const std::string before = stamps();
  // The student's JSON report fits below this limit, and index.html does not.
  const Outcome run = work.run("ulimit -f 6; " + std::string(kBatch) + "class --out out");
  EXPECT_EQ(run.status, 3);
  EXPECT_THAT(run.err, HasSubstr("left as they were"));
  EXPECT_EQ(stamps(), before);
  EXPECT_THAT(batch().out, AllOf(HasSubstr("Ran 0 solutions"), HasSubstr("s001: 10 -> 1")));
}

TEST_F(LongRun, AFullDiskSpoilsNoEarlierResult) {
  REQUIRE_FEATURE("namespaces", can_make_namespaces());
  fs::create_directory(work.path() / "disk");
  work.write("fill.sh", fmt::format(R"(mount -t tmpfs -o size=1m none disk
{0}class --out disk/out && cp -r disk/out before
cat /dev/zero >disk/filler
echo >>class/s001/wis.py
{0}class --out disk/out
echo "status $?"
diff -r -x unfinished before disk/out && echo same)",
                                    kBatch));
  const Outcome run = work.run("unshare -rm bash fill.sh");
  EXPECT_THAT(run.out, HasSubstr("status 3\nsame\n")) << run.err;
  EXPECT_THAT(run.err, testing::ContainsRegex("algograde: .*No space left"));
  EXPECT_EQ(grades("before"), kGrades);
}

TEST_F(LongRun, MergedShardsGiveThePlainRunsReports) {
  work.write("roster.csv", "id,name\ns001,A\ns002,B\ns003,C\ns004,D\n");
  work.write("set.csv", "student,score,reason\ns002,6,regraded\n");
  const std::string files = "--roster roster.csv --exceptions set.csv";
  batch("class --out out " + files);
  for (const char* part : {"1", "2", "3", "4"}) shard(part + std::string("/4"), part, files);
  EXPECT_EQ(grades("2"), "s002,6,10,4\n");
  const Outcome merged = work.run("rm -r class quick.yaml; algograde merge 4 2 1 3 --out merged");
  ASSERT_EQ(merged.status, 0) << merged.err;
  EXPECT_EQ(grades("merged"), "s001,10,10,10\ns002,6,10,4\ns003,0,10,0\ns004,0,10,0\n");
  EXPECT_EQ(work.run("diff -r -x state -I seconds out merged").out, "");
}

TEST_F(LongRun, MergeRefusesShardsThatDoNotBelongTogether) {
  work.run("rm class/s00[12]/wis.py class/s002/src/wis.py; touch class/s001/a class/s002/a");
  shard("1/2", "a");
  shard("2/2", "b");
  EXPECT_THAT(merge_refusal("a"), HasSubstr("missing shards: 2/2"));
  EXPECT_THAT(merge_refusal("a b a"), HasSubstr("shard 1/2 is repeated"));
  EXPECT_THAT(merge_refusal("a class"), HasSubstr("not a folder that `batch` wrote"));
  shard("2/3", "thirds");
  EXPECT_THAT(merge_refusal("a thirds"), HasSubstr("another number of shards"));
  work.run("algograde batch class --problem quick.yaml --seed other --shard 2/2 --out seed");
  EXPECT_THAT(merge_refusal("a seed"), AllOf(HasSubstr("another seed"), Not(HasSubstr("hush"))));
  work.write("class/s004/a", "");
  shard("2/2", "larger");
  EXPECT_THAT(merge_refusal("a larger"), HasSubstr("another list of students"));
  work.write("quick.yaml", work.read("quick.yaml") + "index_base: 1\n");
  shard("2/2", "spec");
  EXPECT_THAT(merge_refusal("a spec"), HasSubstr("another spec"));
  work.run("rm b/state/results/*");
  EXPECT_THAT(merge_refusal("a b"), HasSubstr("lacks a result of s002"));
  work.run("truncate -s 100 b/state/class.json");
  EXPECT_THAT(merge_refusal("a b"), HasSubstr("is damaged"));
}

TEST(Cores, TheTightestQuotaAboveTheProcessCounts) {
  const Workspace root;
  root.write("jobs/cpu.max", "250000 100000\n");
  root.write("jobs/ours/cpu.max", "max 100000\n");
  root.write("cpu,cpuacct/cpu.cfs_quota_us", "50000\n");
  root.write("cpu,cpuacct/cpu.cfs_period_us", "100000\n");
  EXPECT_EQ(cores_by_quota("0::/jobs/ours\n", root.path()), 3);
  EXPECT_EQ(cores_by_quota("3:cpuset:/\n2:cpu,cpuacct:/docker/abc\n", root.path()), 1);
  EXPECT_EQ(cores_by_quota("0::/\n", root.path()), 0);
}

TEST(Progress, TellsTheTimeLeft) {
  EXPECT_EQ(progress_line(0, 300, 0), "[--------------------] 0/300");
  EXPECT_EQ(progress_line(75, 300, 60), "[#####---------------] 75/300, about 3 min left");
  EXPECT_EQ(progress_line(270, 300, 180), "[##################--] 270/300, about 20 s left");
}

}  // namespace
}  // namespace algograde::test

#include "tests/classroom/small_class.hpp"
#include "tests/platforms/simulated.hpp"

namespace algograde::test {
namespace {

class AssignmentRules : public SmallClass {
 protected:
  Outcome batch_with(const std::string& rules, const std::string& arguments) const {
    work.write("hw.yaml", "format: 1\nproblems: [quick.yaml]\n" + rules);
    return work.run("algograde batch --seed hush-hush --assignment hw.yaml " + arguments);
  }
};

TEST_F(AssignmentRules, TheLastOrTheBestAttemptCountsButNeverOneThatIsTooLate) {
  const auto attempt = [](int student, const std::string& source, const std::string& day) {
    return SimulatedStudent{
        student, "A", "B", {{"wis.py", source}}, false, "2030-01-" + day + " 10:00:00"};
  };
  work.write("class.zip",
             write_zip(blackboard_download({attempt(1, right, "01"), attempt(1, greedy, "02"),
                                            attempt(2, greedy, "01"), attempt(2, right, "09")})));
  const std::string rules =
      "due: 2030-01-02 12:00 Asia/Seoul\nlate: {percent_per_day: 10, max_days: 2}\n";
  EXPECT_THAT(batch_with(rules, "class.zip --out out").err,
              HasSubstr("s002: The attempt of 2030-01-01 10:00:00 Asia/Seoul counts"));
  EXPECT_EQ(grades(), "s001,4,10,4\ns002,4,10,4\n");

  work.write("ex.csv", "student,extension\ns002,6 days\n");
  for (const std::string shard : {"1", "2"})
    batch_with(rules + "attempts: best\n",
               "class.zip --out s" + shard + " --shard " + shard + "/2");
  EXPECT_EQ(work.run("algograde merge s1 s2 --exceptions ex.csv --out out").status, 0);
  EXPECT_EQ(grades(), "s001,10,10,10\ns002,9,10,10\n");
}

TEST_F(AssignmentRules, MarksByHandAreAwaitedThenAddedAndNeverLost) {
  const auto rerun = [&] {
    return batch_with("by_hand: {style: 4, proof: 6}\n",
                      "class --out out --gradebook book.csv --column hw");
  };
  work.write("book.csv", "id,hw\ns001,\ns002,\n");
  const Outcome first = rerun();
  EXPECT_EQ(first.status, 0);
  EXPECT_THAT(first.err, HasSubstr("3 students are not marked yet"));
  EXPECT_THAT(
      work.read("out/marks.csv"),
      HasSubstr("student,name,style (of 4),style comment,proof (of 6),proof comment\ns001,"));

  const std::string typed =
      "Week 3\r\nStudent;Proof (of 6);proof comment;Style;marker\r\n"
      "s001;4,5;<b>sch\xF6n</b>;4/4;Kim\r\n;;;;\r\ns002;0;;;Kim\r\n";
  work.write("out/marks.csv", typed);
  rerun();
  EXPECT_EQ(grades(), "s001,18.5,20,10,4,4.5\ns002,,20,4,,0\ns003,,20,0,,\n");
  EXPECT_EQ(work.read("out/gradebook-filled.csv"), "id,hw\ns001,18.5\ns002,\n");
  EXPECT_EQ(report("s002")["status"], "unmarked");
  EXPECT_TRUE(report("s002")["score"].is_null());
  EXPECT_EQ(work.in_browser("out/feedback/s001.html",
                            "return document.querySelector('#by-hand p').innerText"),
            "<b>schön</b>");
  EXPECT_THAT(work.read("out/feedback/s002.html"),
              AllOf(HasSubstr("style: not marked yet"), HasSubstr("4/20 so far")));
  EXPECT_THAT(work.read("out/marks.csv"),
              AllOf(HasSubstr("s001,\"4,5\",<b>schön</b>,4/4,Kim"), HasSubstr("\ns003,")));
  EXPECT_EQ(work.read("out/kept/marks-previous.csv"), typed);

  work.write("out/marks.csv", "student,style,proof\ns001,,\ns001,1,2\ns001,,\n");
  rerun();
  EXPECT_EQ(report("s001")["score"], 13);
  work.write("out/marks.csv", "student,style\ns001,1\ns001,2\n");
  EXPECT_THAT(rerun().err, HasSubstr("marks.csv:3: an earlier row is also about `s001`"));

  work.write("out/marks.csv", "student,style\ns001,5\n");
  const Outcome refused = rerun();
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.err,
              HasSubstr("marks.csv:2: `5` for `style` is not a number of points from 0 to 4"));
}

TEST_F(AssignmentRules, SlurmIsAskedForTheMemoryThatTheJobsNeed) {
  work.write("bin/sbatch", "#!/bin/sh\necho \"$*\" >> calls; echo 1\n");
  const auto calls = [&](const std::string& flags) {
    return work
        .run("chmod +x bin/sbatch; rm -f calls; PATH=$PWD/bin:$PATH " + std::string(kBatch) +
             "class --out out --slurm 2 " + flags + " >/dev/null; cat calls")
        .out;
  };
  EXPECT_THAT(calls("--jobs 3"), HasSubstr("--mem=6144M"));
  EXPECT_THAT(calls(""), HasSubstr("--mem-per-cpu=2048M"));
  EXPECT_THAT(calls("--sbatch=--mem=9G"), AllOf(HasSubstr("--mem=9G"), Not(HasSubstr("per-cpu"))));
}

}  // namespace
}  // namespace algograde::test

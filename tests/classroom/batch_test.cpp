#include "harness/base/support/text.hpp"
#include "tests/classroom/small_class.hpp"

namespace algograde::test {
namespace {

using Batch = SmallClass;

TEST_F(Batch, WritesGradesReportsFeedbackAndSources) {
  const Outcome run = batch();
  ASSERT_EQ(run.status, 0) << run.err;
  EXPECT_THAT(run.err, testing::MatchesRegex("algograde: warning: s003: no file.* notes.txt\n"));
  EXPECT_EQ(work.read("out/grades.csv"), std::string("student,score,max_score,wis\n") + kGrades);
  EXPECT_EQ(report("s002")["problems"][0]["diagnosis"]["id"], "heaviest_first");
  EXPECT_EQ(report("s003")["left_out"][0]["name"], "notes.txt");
  EXPECT_THAT(work.read("out/reports/s002.json"),
              AllOf(HasSubstr("hush-hush"), HasSubstr("unseen")));
  for (const char* page : {"out/feedback/s002.html", "out/index.html"}) {
    EXPECT_THAT(work.read(page), AllOf(Not(HasSubstr("hush-hush")), Not(HasSubstr("80808"))));
  }
  EXPECT_THAT(work.read("out/feedback/s002.html"), Not(HasSubstr("unseen")));
  EXPECT_EQ(work.read("out/similarity/wis/python/s002/wis.py"), greedy);
}

TEST_F(Batch, ARerunGradesAndWritesOnlyWhatChanged) {
  batch();
  const std::string before = stamps();
  EXPECT_THAT(batch().out, HasSubstr("Ran 0 solutions; 2 had"));
  EXPECT_EQ(stamps(), before);

  work.write("class/s002/src/wis.py", right + "# mended\n");
  EXPECT_THAT(batch().out, AllOf(HasSubstr("Ran 1 solution;"), HasSubstr("s002: 4 -> 10")));
  work.run("for f in out/state/results/*; do truncate -s 40 $f; done; rm -r class/s002");
  const Outcome smaller = batch();
  EXPECT_THAT(smaller.out, HasSubstr("Ran 1 solution;"));
  EXPECT_THAT(smaller.err, HasSubstr("reports were removed: s002"));
  EXPECT_EQ(work.run("find out -name 's002*'").out, "");

  const Outcome reseeded = work.run("algograde batch class --out out --problem quick.yaml");
  EXPECT_THAT(reseeded.out, HasSubstr("Ran 1 solution;"));
  EXPECT_THAT(reseeded.err, AllOf(HasSubstr("default seed"), HasSubstr("not the last run's")));
}

TEST_F(Batch, SaysWhoseGradeAFixedSpecMoved) {
  batch();
  work.write("quick.yaml", replace_all(work.read("quick.yaml"), "2 3 2", "2 5 2"));
  EXPECT_THAT(batch().out, HasSubstr("1 grade moved:\n  s002: 4 -> 7\n"));
  EXPECT_THAT(work.read("out/index.html"), HasSubstr("s002: 4 -&gt; 7"));
}

TEST_F(Batch, AFaultLeavesOneStudentEmptyAndIsNotRemembered) {
  work.copy("problems/wis/samples/suffix_program.c", "class/s000/wis.c");
  const Outcome without_compiler = work.run(
      "mkdir bin && ln -s \"$(command -v algograde)\" "
      "\"$(python3 -c 'import sys; print(sys.executable)')\" bin && PATH=$PWD/bin && " +
      std::string(kBatch) + "class --out out");
  EXPECT_EQ(without_compiler.status, 3);
  EXPECT_THAT(without_compiler.err, HasSubstr("s000 is ungraded: the grader failed"));
  EXPECT_EQ(grades(), std::string("s000,,10,\n") + kGrades);
  EXPECT_TRUE(report("s000")["score"].is_null());
  EXPECT_FALSE(exists("out/feedback/s000.html"));

  const Outcome mended = batch();
  EXPECT_EQ(mended.status, 0);
  EXPECT_THAT(mended.out, HasSubstr("s000: ungraded -> 10"));
}

TEST_F(Batch, ACheckerThatFailsOnOneAnswerCostsNobodyElse) {
  work.write("checker.py",
             "def check(weights, answer):\n"
             "    assert answer != [1]\n"
             "    return sum(weights[i] for i in answer)\n");
  work.write("reference.py", right);
  work.write("quick.yaml", work.read("quick.yaml") +
                               "reference: reference.py\nchecker: checker.py\ngoal: greatest\n");
  const Outcome run = batch();
  EXPECT_EQ(run.status, 3) << run.err;
  EXPECT_EQ(grades(), "s001,10,10,10\ns002,,10,\ns003,0,10,0\n");
  EXPECT_THAT(batch().out, HasSubstr("Ran 1 solution;"));
}

TEST_F(Batch, ABadSpecWritesNoScore) {
  work.write("quick.yaml", work.read("quick.yaml") +
                               "  impossible: {points: 1, cases: {all: {count: every, n: 100}}}\n");
  EXPECT_EQ(batch().status, 2);
  EXPECT_FALSE(exists("out/grades.csv"));
}

TEST_F(Batch, ARefusedHandInIsNotAZero) {
  work.run("ln -s ../s001/wis.py class/s003/wis.py; ln -s nowhere class/s001/link");
  const Outcome run = batch();
  EXPECT_EQ(run.status, 3);
  EXPECT_THAT(run.err, HasSubstr("s003/wis.py: is a link"));
  EXPECT_EQ(grades(), "s001,10,10,10\ns002,4,10,4\ns003,,10,\n");
  EXPECT_EQ(report("s001")["left_out"][0]["reason"], "is a link");

  work.write("settled.csv", "student,score,reason\ns003,2,marked by hand\n");
  EXPECT_EQ(batch("class --out out --exceptions settled.csv").status, 0);
  EXPECT_THAT(grades(), HasSubstr("s003,2,10,\n"));
}

TEST_F(Batch, ExceptionsAndTheRosterSurviveARerunWithoutTheirFlags) {
  work.write("class/s003/wis.py", right);
  work.write("roster.csv", "id,name\ns001,A\ns002,B\ns003,C\ns004,D\ns005,E\n");
  work.write("late.csv",
             "student;handed_in;extension;score;reason\n"
             "s001;2030-01-03 11:00 Z;;;by mail\ns002;2030-01-03 11:00 Z;;5,5;regraded\n"
             "s003;2030-01-03 11:00 Z;1 day;;ill\ns005;;;7;oral exam\n");
  const std::string expected =
      "s001,8,10,10\ns002,5.5,10,4\ns003,9,10,10\ns004,0,10,0\ns005,7,10,0\n";
  const Outcome run =
      batch_with_deadline("class --out out --roster roster.csv --exceptions late.csv");
  EXPECT_THAT(run.out, HasSubstr("Handed in nothing: s004")) << run.err;
  EXPECT_EQ(grades(), expected);
  work.run("rm late.csv roster.csv out/grades.csv");
  EXPECT_THAT(batch_with_deadline("class --out out").out, HasSubstr("out/kept/exceptions.csv"));
  EXPECT_EQ(grades(), expected);
  for (const char* file : {"reports/s002.json", "feedback/s002.html", "index.html"}) {
    EXPECT_THAT(work.read(fs::path("out") / file), HasSubstr("Score set to 5.5: regraded"));
  }

  work.write("typo.csv", "student,score,reason\ns001,100,regraded\n");
  const Outcome too_high = batch_with_deadline("class --out out --exceptions typo.csv");
  EXPECT_EQ(too_high.status, 2);
  EXPECT_THAT(too_high.err, HasSubstr("typo.csv:2: the score 100 of `s001` is above the maximum"));
  EXPECT_THAT(work.read("out/kept/exceptions.csv"), HasSubstr("oral exam"));
}

TEST_F(Batch, RefusesAFolderThatIsNotItsOwnAndWrongCalls) {
  work.write("mine/reports/thesis.txt", "precious");
  EXPECT_THAT(batch("class --out mine").err, HasSubstr("mine/reports: would be replaced"));
  for (const char* arguments : {"class --out class", "absent --out out", "class --out out -j 0",
                                "class --out out --shard 0/2", "class --out out --shard 3/2",
                                "class --out out --shard 2", "class --out out --column HW",
                                "class --out out --utc-offset noon", "class --out quick.yaml"}) {
    EXPECT_EQ(batch(arguments).status, 2) << arguments;
  }
}

}  // namespace
}  // namespace algograde::test

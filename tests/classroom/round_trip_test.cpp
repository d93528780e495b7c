#include "tests/classroom/import_rules.hpp"
#include "tests/classroom/small_class.hpp"
#include "tests/platforms/simulated.hpp"

namespace algograde::test {
namespace {

using DownloadToUpload = SmallClass;

TEST_F(DownloadToUpload, CanvasThroughARegrade) {
  work.write("class.zip", write_zip({{"leeann_101_7001_wis-1.py", "from table import *\n"},
                                     {"leeann_101_7002_table-2.py", right},
                                     {"team_4_102_7003_wis.py", greedy},
                                     {"studenttest_999_7004_wis.py", right}}));
  work.write(
      "export.csv",
      "Student,ID,SIS User ID,SIS Login ID,Section,Notes,Quiz (1),HW (2),Final Score\n"
      "    Points Possible,,,,,,5,20,(read only)\n"
      "\"Lee, Ann\",101,1,al,A,,1,,0\n\"Ray, Bo\",102,2,br,A,,,,0\n\"Fox, Cy\",103,3,cf,A,,,,0\n");
  // These were entered after the export.
  CanvasCourse canvas{
      {{"101", {{"Quiz (1)", "5"}}}, {"102", {{"Notes", "ill"}}}, {"103", {{"HW (2)", "9"}}}},
      {{"7001", "101"}, {"7002", "101"}, {"7003", "102"}}};
  const auto grade_and_upload = [&](const std::string& flags) {
    Outcome run = batch("class.zip --out out " + flags);
    EXPECT_EQ(run.status, 0) << run.err;
    canvas.import_grades(work.read("out/gradebook-filled.csv"));
    canvas.import_feedback(work.path() / "out/feedback.zip");
    return run;
  };
  grade_and_upload("--gradebook export.csv --column HW");
  auto expected = std::map<std::string, TextByKey>{{"101", {{"Quiz (1)", "5"}, {"HW (2)", "20"}}},
                                                   {"102", {{"Notes", "ill"}, {"HW (2)", "8"}}},
                                                   {"103", {{"HW (2)", "9"}}}};
  EXPECT_EQ(canvas.grades, expected);
  EXPECT_EQ(canvas.feedback.size(), 2);
  EXPECT_THAT(canvas.feedback["101"], AllOf(HasSubstr("For Lee, Ann"), HasSubstr("10/10")));
  EXPECT_THAT(canvas.feedback["102"], AllOf(HasSubstr("4/10"), Not(HasSubstr("hush-hush"))));

  work.write("ex.csv", "student,score,reason\n102,7,a fair idea\n");
  const Outcome regrade = grade_and_upload("--exceptions ex.csv");
  EXPECT_THAT(regrade.out, HasSubstr("team_4_102: 4 -> 7"));
  EXPECT_THAT(regrade.err, HasSubstr("this export is that of an earlier run"));
  expected["102"]["HW (2)"] = "14";
  EXPECT_EQ(canvas.grades, expected);
  EXPECT_THAT(canvas.feedback["102"], HasSubstr("a fair idea"));
}

TEST_F(DownloadToUpload, MoodleInGermanThroughARegrade) {
  const std::string submitted = "Zur Bewertung abgegeben";
  MoodleAssignment moodle{
      {{"71", {"Zoë <Roe>", submitted, "Dienstag, 1. Januar 2030, 12:59"}},
       {"72", {"Bo Ray", submitted, "Mittwoch, 2. Januar 2030, 13:01", "", "Schön!", 5}},
       {"73", {"Cy Fox", "Entwurf (nicht abgegeben)", "Dienstag, 1. Januar 2030, 08:00"}},
       {"74", {"Di Poe", "Keine Abgabe", "-", "3,00", "per Mail", 6}}}};
  work.write("class.zip", write_zip({{"Zoë Roe_71_assignsubmission_file/wis.py", right},
                                     {"Bo Ray_72_assignsubmission_file/wis.py", greedy},
                                     {"Cy Fox_73_assignsubmission_file/wis.py", right}}));
  const auto grade_and_upload = [&](const std::string& flags) {
    Outcome run = batch_with_deadline("class.zip --out out " + flags);
    EXPECT_EQ(run.status, 0) << run.err;
    moodle.import_grades(work.read("out/gradebook-filled.csv"));
    moodle.import_feedback(work.path() / "out/feedback.zip");
    return run;
  };
  work.write("sheet.csv", moodle.worksheet());
  EXPECT_THAT(batch_with_deadline("class.zip --out out --gradebook sheet.csv").err,
              HasSubstr("Bo_Ray_72: may be late, but its time names no zone"));
  EXPECT_THAT(grade_and_upload("--time-zone Europe/Berlin").err,
              HasSubstr("Cy_Fox_73: is only a draft"));
  auto& people = moodle.participants;
  EXPECT_EQ(people["71"].grade, "20");
  EXPECT_EQ(people["72"].grade, "6,4");
  EXPECT_THAT(people["72"].comment,
              AllOf(testing::StartsWith("Schön! [algograde: 3.2/10"), HasSubstr("Late by 2 days")));
  EXPECT_THAT(people["71"].feedback, AllOf(HasSubstr("Zoë Roe"), HasSubstr("10/10")));
  EXPECT_EQ(people["74"].grade + people["74"].comment, "3,00per Mail");

  work.write("ex.csv", "student,extension,reason\nBo Ray,2 days,<i>krank</i> ü\n");
  EXPECT_THAT(grade_and_upload("--exceptions ex.csv").err, HasSubstr("Moodle skips each row"));
  EXPECT_EQ(people["72"].grade, "6,4");
  people["72"].comment += " Gute Besserung.";
  work.write("sheet.csv", moodle.worksheet());
  grade_and_upload("--gradebook sheet.csv");
  EXPECT_EQ(people["72"].grade, "8");
  EXPECT_THAT(people["72"].comment,
              AllOf(testing::StartsWith("Schön! [algograde: 4/10"), Not(HasSubstr("Late")),
                    testing::EndsWith("&#60;i&#62;krank&#60;/i&#62; &#252;] Gute Besserung.")));
}

TEST_F(DownloadToUpload, AScoreForOneMemberChangesOnlyThatMember) {
  work.write("class.zip", write_zip({{"Red_6_assignsubmission_file/wis.py", right},
                                     {"Blue_5_assignsubmission_file/wis.py", greedy}}));
  const auto sheet = [](const std::vector<std::string>& cells) {
    return fmt::format(
        "Identifier,Full name,Group,Grade\nParticipant 5,Al A,Red,{}\n"
        "Participant 6,Bo B,Red,{}\nParticipant 7,Cy C,Red,{}\nParticipant 8,Di D,Blue,{}\n",
        cells[0], cells[1], cells[2], cells[3]);
  };
  work.write("sheet.csv", sheet({"", "", "", ""}));
  work.write("ex.csv", "student,score,reason\nBo B,0,absent\nCy C,5,half\nBlue,6,regraded\n");
  const Outcome run = batch("class.zip --out out --gradebook sheet.csv --exceptions ex.csv");
  EXPECT_EQ(work.read("out/gradebook-filled.csv"), sheet({"10", "0", "5", "6"}));
  EXPECT_THAT(work.read("out/feedback/Red_6.html"), Not(HasSubstr("absent")));
  EXPECT_THAT(run.err, HasSubstr("Blue_5: is not in feedback.zip"));
}

}  // namespace
}  // namespace algograde::test

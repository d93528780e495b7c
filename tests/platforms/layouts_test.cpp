#include "tests/platforms/class_fixture.hpp"

namespace algograde::test {
namespace {

using Layouts = ClassFixture;

TEST_F(Layouts, EachIsRecognisedZippedUnpackedAndWrapped) {
  struct Example {
    std::string platform;
    std::vector<ZipEntry> entries;
    std::vector<std::string> keys;
  };
  const std::vector<std::string> moodle_keys = {"Sam_Doe_71", "Sam_Doe_72", "Zoë_Roe_73"};
  for (Example example : std::vector<Example>{
           {"Canvas", canvas_download(students), {"doesam_101", "doesam_102", "roezoë_103"}},
           {"Moodle", moodle_download(students), moodle_keys},
           {"Moodle", moodle_download(students, "_/"), moodle_keys},
           {"Moodle", moodle_download(students, "_"), moodle_keys},
           {"Blackboard", blackboard_download(students), {"s001", "s002", "s003"}},
           {"Gradescope", gradescope_download(students), {"001", "002", "003"}},
           {"folders",
            {{"a b/wis.cpp", "one"},
             {"a b/my notes.txt", "n"},
             {"b/wis.cpp", "two"},
             {"c/wis.cpp", "three"}},
            {"a b", "b", "c"}}}) {
    const auto check = [&](const Intake& intake) {
      EXPECT_EQ(intake.platform, example.platform);
      ASSERT_EQ(keys_of(intake.hand_ins), example.keys);
      EXPECT_EQ(files_of(intake.hand_ins[0]), (Files{{"wis.cpp", "one"}, {"my notes.txt", "n"}}));
      EXPECT_EQ(files_of(intake.hand_ins[1]), (Files{{"wis.cpp", "two"}}));
      EXPECT_EQ(intake.hand_ins[1].marked_late, example.platform == "Canvas");
      EXPECT_EQ(intake.hand_ins[1].time,
                example.platform == "Blackboard" || example.platform == "Gradescope"
                    ? parse_moment(students[1].time)
                    : std::nullopt);
    };
    for (int wrappers = 0; wrappers < 3; ++wrappers) {
      SCOPED_TRACE(example.entries[0].name);
      fs::remove_all(work.path() / "class");
      check(from_zip(example.entries));
      check(from_folder(example.entries));
      for (ZipEntry& entry : example.entries) entry.name = "wrapper/" + entry.name;
      example.entries.push_back({"__MACOSX/wrapper/._wis.cpp", "litter"});
    }
  }
}

TEST_F(Layouts, CanvasNamesInAllTheirForms) {
  const Intake intake = from_zip({{"LATE_anon_x7Yz_9001_wis.cpp", "a"},
                                  {"doe_101_9002_20301234_wis.cpp", "b"},
                                  {"poe_103_text.html", "c"},
                                  {"team_1_104_9003_wis-1.cpp", "d"},
                                  {"stray.txt", "e"}});
  ASSERT_THAT(keys_of(intake.hand_ins),
              ElementsAre("anon_x7Yz", "doe_101", "poe_103", "team_1_104"));
  EXPECT_TRUE(intake.hand_ins[0].marked_late);
  EXPECT_EQ(files_of(intake.hand_ins[1]), (Files{{"20301234_wis.cpp", "b"}}));
  EXPECT_THAT(listing(intake.hand_ins[2].left_out), HasSubstr("poe_103_text.html: typed text"));
  EXPECT_EQ(files_of(intake.hand_ins[3]), (Files{{"wis.cpp", "d"}}));
  EXPECT_EQ(listing(intake.left_out), "stray.txt: is no student's hand-in\n");
}

TEST_F(Layouts, CanvasKeepsTheLatestUploadOfEachFile) {
  const HandIn hand_in = from_zip({{"doe_101_1000_wis-2.cpp", "new"},
                                   {"doe_101_999_wis-1.cpp", "old"},
                                   {"doe_101_997_part-1.txt", "1"},
                                   {"doe_101_998_part-2.txt", "2"}})
                             .hand_ins.at(0);
  EXPECT_EQ(files_of(hand_in),
            (Files{{"wis.cpp", "new"}, {"part-1.txt", "1"}, {"part-2.txt", "2"}}));
  EXPECT_THAT(listing(hand_in.left_out), HasSubstr("doe_101_999_wis-1.cpp: replaced by the later"));
}

TEST_F(Layouts, CanvasGivesHelpersTheirNamesBackAndHasNoTestStudent) {
  const Intake intake = from_zip({{"doe_101_1_wis-3.cpp", "#include \"step-1.h\""},
                                  {"doe_101_2_heap-0a1b2c3d-1111-2222-3333-444455556666.h", "h"},
                                  {"doe_101_3_Tree-2.java", "t"},
                                  {"doe_101_4_step-1.h", "s"},
                                  {"studenttest_999_5_wis.cpp", ""}});
  ASSERT_THAT(keys_of(intake.hand_ins), ElementsAre("doe_101"));
  EXPECT_EQ(files_of(intake.hand_ins[0]), (Files{{"wis.cpp", "#include \"step-1.h\""},
                                                 {"heap.h", "h"},
                                                 {"Tree.java", "t"},
                                                 {"step-1.h", "s"}}));
}

TEST_F(Layouts, ABlackboardReceiptNamesItsFilesAndACommentDoesNot) {
  const auto receipt = [](const std::string& user, const std::string& rest) {
    return ZipEntry{"HW_" + user + "_attempt_2030-01-02-03-04-05.txt",
                    "Name: X (" + user + ")\n" + rest};
  };
  const std::string listed = "\tOriginal filename: wis.c\n\tFilename: 77aa.c\n";
  const Intake intake =
      from_zip({receipt("a", "\nFiles:\n" + listed),
                receipt("b", "Comments:\n" + listed + "\nFiles:\nNo files were attached.\n"),
                receipt("c", "\nFiles:\n" + replace_all(listed, "77aa", "gone")),
                {"77aa.c", "mine"}});
  EXPECT_EQ(files_of(intake.hand_ins.at(0)), (Files{{"wis.c", "mine"}}));
  EXPECT_THAT(files_of(intake.hand_ins.at(1)), IsEmpty());
  EXPECT_THAT(intake.hand_ins.at(2).refusal, HasSubstr("gone.c: is on the receipt"));
}

TEST_F(Layouts, TheLatestAttemptWins) {
  const SimulatedClass twice = {
      {1, "Sam", "Doe", {{"wis.cpp", "new"}}, false, "2030-01-03 00:00:00"},
      {1, "Sam", "Doe", {{"wis.cpp", "old"}, {"b.cpp", "old"}}}};
  for (const auto& entries : {blackboard_download(twice), gradescope_download(twice)}) {
    const Intake intake = from_zip(entries);
    ASSERT_EQ(intake.hand_ins.size(), 1);
    EXPECT_EQ(intake.hand_ins[0].name, "Sam Doe");
    EXPECT_EQ(files_of(intake.hand_ins[0]), (Files{{"wis.cpp", "new"}}));
    EXPECT_THAT(listing(intake.hand_ins[0].left_out), HasSubstr("an earlier attempt"));
  }
}

TEST_F(Layouts, BlackboardWithoutReceiptsAtAGivenOffset) {
  options.time_zone = UtcOffset(60);
  const Intake intake = from_zip({{"HW_1_2_a_doe_attempt_2030-01-02-03-04-05_wis.cpp", "a"},
                                  {"HW_1_2_roe_attempt_2030-01-02-03-04-05_wis.cpp", "b"}});
  ASSERT_THAT(keys_of(intake.hand_ins), ElementsAre("a_doe", "roe"));
  EXPECT_EQ(intake.hand_ins[0].time, parse_moment("2030-01-02T02:04:05Z"));
}

TEST_F(Layouts, GradescopeGroupsAliasesAndOddIds) {
  const Intake intake = from_zip(
      {{"submission_1/wis.cpp", "a"}, {"submission_2/wis.cpp", "b"}, {"submission_metadata.yml", R"(
submission_1:
  :results: {:created_at: &1 2030-01-02 03:04:05 -08:00, tests: [{name: x}]}
  :submitters:
  - {:name: !binary Wm/Dqw==, :sid: , :email: z@example.edu}
  - {name: Sam, sid: 007}
  :created_at: *1
submission_2:
  :submitters: [{:name: Al, :sid: ../x}]
submission_3:
  :submitters: [{:name: Bo, :sid: zz}]
)"}});
  ASSERT_THAT(keys_of(intake.hand_ins),
              ElementsAre("007+z@example.edu", testing::MatchesRegex("x_[0-9a-f]{8}"), "zz"));
  EXPECT_EQ(intake.hand_ins[0].name, "Zoë and Sam");
  EXPECT_EQ(intake.hand_ins[0].time, parse_moment("2030-01-02T11:04:05Z"));
  EXPECT_THAT(intake.hand_ins[2].refusal, HasSubstr("no such folder"));
  EXPECT_TRUE(intake.left_out.empty());
}

TEST_F(Layouts, PlainFoldersAreUsedInPlaceUnlessTheyHoldAnArchive) {
  options.out_folder = work.path() / "class/out";
  const std::string zip = write_zip({{"wis.cpp", "z"}});
  const Intake intake = from_folder({{"a/wis.cpp", "a"},
                                     {"a/.git/HEAD", ""},
                                     {"b/hw.zip", zip},
                                     {"c.zip", zip},
                                     {"out/grades.csv", ""},
                                     {"hw_1_2_notes.txt", ""}});
  ASSERT_THAT(keys_of(intake.hand_ins), ElementsAre("a", "b", "c"));
  EXPECT_EQ(intake.hand_ins[0].folder, work.path() / "class/a");
  EXPECT_FALSE(intake.hand_ins[0].time);
  EXPECT_THAT(listing(intake.hand_ins[0].left_out), HasSubstr("a/.git: made by git"));
  EXPECT_EQ(files_of(intake.hand_ins[1]), (Files{{"hw.zip/wis.cpp", "z"}}));
  EXPECT_EQ(files_of(intake.hand_ins[2]), (Files{{"c.zip/wis.cpp", "z"}}));
  EXPECT_EQ(intake.left_out.size(), 2);
}

TEST_F(Layouts, AStudentMayHaveTheNameOfAFolderForBuilds) {
  const std::vector<ZipEntry> two = {{"Bin/wis.cpp", "a"}, {"ann/wis.cpp", "b"}, {".idea/x", ""}};
  EXPECT_THAT(keys_of(from_folder(two).hand_ins), testing::UnorderedElementsAre("ann", "Bin"));
  EXPECT_THAT(keys_of(from_zip(two).hand_ins), testing::UnorderedElementsAre("ann", "Bin"));
}

TEST_F(Layouts, AClassOfOneIsNotTakenForAWrapper) {
  const std::vector<ZipEntry> one = {{"s001/src/wis.cpp", ""}, {"s001/include/wis.hpp", ""}};
  EXPECT_THAT(keys_of(from_folder(one).hand_ins), ElementsAre("s001"));
  EXPECT_THAT(keys_of(from_zip(one).hand_ins), ElementsAre("s001"));
}

TEST_F(Layouts, AnUnusableDownloadIsAnInputError) {
  EXPECT_THAT(refusal_of([&] { from_zip({{"wis.cpp", ""}}); }), HasSubstr("has no hand-ins"));
  EXPECT_THAT(refusal_of([&] { from_folder({{"all.zip", ""}}); }), HasSubstr("name it instead"));
  EXPECT_THAT(refusal_of([&] { read_class(work.path() / "no", options); }), HasSubstr("No such"));
  options.work_folder = work.path() / "class";
  EXPECT_THAT(refusal_of([&] { from_folder({{"a/b.zip", ""}}); }), HasSubstr("unpacked into"));
}

}  // namespace
}  // namespace algograde::test

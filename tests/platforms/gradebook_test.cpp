#include "harness/course/platforms/gradebook.hpp"

#include "harness/base/support/encoding.hpp"
#include "tests/platforms/class_fixture.hpp"

namespace algograde::test {
namespace {

class Gradebook : public ClassFixture {
 protected:
  /// Of 60 points the first hand-in gets 20 and the second 0. A third stays ungraded.
  FilledGradebook filled(const std::vector<ZipEntry>& download, const std::string& csv,
                         const std::string& title = "") const {
    const std::vector<HandIn> hand_ins = from_zip(download).hand_ins;
    return fill_gradebook(saved(csv), title, hand_ins,
                          {{hand_ins.at(0).key, {20, 60}}, {hand_ins.at(1).key, {0, 60}}});
  }
};

TEST_F(Gradebook, EachPlatformGoesFromZipToItsExportWithAllElseKept) {
  using Export = std::string (*)(const SimulatedClass&, std::vector<std::string>);
  for (const auto& [download, make] : std::vector<std::pair<std::vector<ZipEntry>, Export>>{
           {canvas_download(students), canvas_export},
           {moodle_download(students), moodle_export},
           {blackboard_download(students), blackboard_export},
           {gradescope_download(students), canvas_export},
           {gradescope_download(students), moodle_export}}) {
    const FilledGradebook result = filled(download, make(students, {"9", "", "7.50", ""}));
    EXPECT_EQ(result.bytes, make(students, {"3.33", "0", "7.50", ""}));
    EXPECT_EQ(result.filled, 2);
    EXPECT_EQ(result.without_score.size(), 2);
    EXPECT_THAT(result.without_row, IsEmpty());
    EXPECT_THAT(result.notes, ElementsAre(HasSubstr("scaled to the column's 10 points"),
                                          HasSubstr("3.33 replaces 9")));
  }
}

TEST_F(Gradebook, KeepsEncodingSeparatorAndDecimalMark) {
  const auto german = [](const std::string& first, const std::string& second) {
    return "sep=;\r\nAlgorithmen\r\nID;Vollst\xE4ndiger Name;Status;Bewertung;Bestwertung;"
           "Zuletzt ge\xE4ndert (Abgabe);Zuletzt ge\xE4ndert (Bewertung)\r\n"
           "Teilnehmer/in71;Sam Doe;x;" +
           first + ";10,00;-;-\r\n;;\r\nTeilnehmer/in72;Sam Doe;x;" + second + ";10,00;-;-";
  };
  EXPECT_EQ(filled(moodle_download(students), german("", "")).bytes, german("3,33", "0"));

  const auto utf16 = [&](const std::vector<std::string>& grades) {
    return from_narrow_text(replace_all(blackboard_export(students, grades), ",", "\t") + "\"𝒜\"",
                            "\xFF\xFE");
  };
  EXPECT_EQ(filled(blackboard_download(students), utf16({})).bytes, utf16({"3.33", "0"}));

  const std::string head = "Student,ID,Section,HW (5)\nPoints Possible,,,\"10,00\"\n";
  EXPECT_EQ(filled(canvas_download(students), head + "A,101\n").bytes, head + "A,101,,\"3,33\"\n");
}

TEST_F(Gradebook, ChoosesTheColumnByTitleOrListsTheCandidates) {
  const std::string head =
      "Student,ID,Section,HW 1 (5),HW 10 (6),Final Score\nPoints Possible,,,3,6,(read only)\n";
  const auto fill = [&](const std::string& title) {
    return filled(canvas_download(students), head + "A,101,,,,\n", title).bytes;
  };
  EXPECT_EQ(fill("hw 1"), head + "A,101,,1,,\n");
  EXPECT_EQ(fill("HW 10 (6)"), head + "A,101,,,2,\n");
  EXPECT_THAT(refusal_of([&] { fill(""); }), HasSubstr("name one of `HW 1 (5)`, `HW 10 (6)`"));
  EXPECT_THAT(refusal_of([&] { fill("HW 2"); }), HasSubstr("sheet.csv:1: no column for grades"));
  EXPECT_THAT(refusal_of([&] { fill("Final Score"); }), HasSubstr("Canvas computes it"));
}

TEST_F(Gradebook, ReportsWhomItLeavesOut) {
  const std::string csv = canvas_export({students[0]}, {"EX"});
  const FilledGradebook result = filled(canvas_download(students), csv);
  EXPECT_EQ(result.bytes, csv);
  EXPECT_THAT(result.notes, Contains(HasSubstr("Doe, Sam (101) is excused")));
  EXPECT_THAT(result.without_row, ElementsAre("doesam_102"));
}

TEST_F(Gradebook, AMoodleGroupIdIsNotTakenForAParticipant) {
  const auto sheet = [](const std::string& red, const std::string& blue) {
    return fmt::format(
        "Identifier,Full name,Group,Grade\nParticipant 5,A,Team Red,{0}\n"
        "Participant 6,B,Team Blue,{1}\nParticipant 7,C,Team Blue,{1}\n",
        red, blue);
  };
  EXPECT_EQ(filled({{"Team Blue_5_assignsubmission_file/wis.cpp", ""},
                    {"Team Red_6_assignsubmission_file/wis.cpp", ""}},
                   sheet("", ""))
                .bytes,
            sheet("0", "20"));
}

TEST_F(Gradebook, FillsTheInstructorsOwnSheetOnlyInANamedColumn) {
  const std::vector<ZipEntry> folders = {{"s1/wis.cpp", ""}, {"s2/wis.cpp", ""}};
  EXPECT_EQ(filled(folders, "id,hw\ns2,\ns1,\n", "HW").bytes, "id,hw\ns2,0\ns1,20\n");
  EXPECT_THAT(refusal_of([&] { filled(folders, "id,hw\ns1,\n"); }), HasSubstr("name one of"));
}

}  // namespace
}  // namespace algograde::test

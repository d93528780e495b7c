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

TEST_F(Gradebook, EachPlatformGoesFromZipToAnUploadOfOnlyTheNewGrades) {
  using Export = std::string (*)(const SimulatedClass&, std::vector<std::string>);
  for (const auto& [download, make] : std::vector<std::pair<std::vector<ZipEntry>, Export>>{
           {canvas_download(students), canvas_export},
           {moodle_download(students), moodle_export},
           {blackboard_download(students), blackboard_export},
           {gradescope_download(students), canvas_export},
           {gradescope_download(students), moodle_export}}) {
    const FilledGradebook result = filled(download, make(students, {"9", "", "7.50", ""}));
    EXPECT_EQ(result.bytes, upload_of(make(students, {"3.33", "0"}), 2));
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
  EXPECT_EQ(filled(moodle_download(students), german("", "")).bytes,
            replace_all(german("3,33", "0"), ";;\r\n", "").substr(20) + "\r\n");

  const auto utf16 = [&](const std::string& csv) {
    return from_narrow_text(replace_all(replace_all(csv, ",", "\t"), "Sam", "𝒜"), "\xFF\xFE");
  };
  EXPECT_EQ(filled(blackboard_download(students), utf16(blackboard_export(students))).bytes,
            utf16(upload_of(blackboard_export(students, {"3.33", "0"}), 2)));

  const std::string head = "Student,ID,Section,HW (5)\nPoints Possible,,,\"10,00\"\n";
  EXPECT_EQ(filled(canvas_download(students), head + "A,101\n").bytes, head + "A,101,,\"3,33\"\n");
}

TEST_F(Gradebook, ChoosesTheColumnByTitleOrListsTheCandidates) {
  const std::string head =
      "Student,ID,Section,HW 1 (5),HW 10 (6),Final Score\nPoints Possible,,,3,6,(read only)\n";
  const auto fill = [&](const std::string& title) {
    return filled(canvas_download(students), head + "A,101,,,,\n", title).bytes;
  };
  EXPECT_EQ(fill("hw 1"), "Student,ID,Section,HW 1 (5)\nPoints Possible,,,3\nA,101,,1\n");
  EXPECT_EQ(fill("HW 10 (6)"), "Student,ID,Section,HW 10 (6)\nPoints Possible,,,6\nA,101,,2\n");
  EXPECT_THAT(refusal_of([&] { fill(""); }), HasSubstr("name one of `HW 1 (5)`, `HW 10 (6)`"));
  EXPECT_THAT(refusal_of([&] { fill("HW 2"); }), HasSubstr("sheet.csv:1: no column for grades"));
  EXPECT_THAT(refusal_of([&] { fill("Final Score"); }), HasSubstr("Canvas computes it"));
}

TEST_F(Gradebook, ReportsWhomItLeavesOut) {
  const std::string csv = canvas_export({students[0]}, {"EX"});
  const FilledGradebook result = filled(canvas_download(students), csv);
  EXPECT_EQ(result.bytes, upload_of(csv, 0));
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

TEST_F(Gradebook, MoodleTeamsAreKnownInAnyLanguageOrRefused) {
  const std::vector<ZipEntry> teams = {{"1_5_assignsubmission_file/wis.cpp", ""},
                                       {"Sinine_6_assignsubmission_file/wis.cpp", ""}};
  const auto sheet = [](const char* marker, const std::string& one, const std::string& blue) {
    return fmt::format(
        "Tunnus,Nimi,Olek,Rühm,{0}Hinne,Suurim,Muudetav,Aeg A,Aeg B\n"
        "Osaleja 5,Ann Lee,x,Sinine,{0}{2},60,Jah,-,-\nOsaleja 6,Bo Ray,x,1,{0}{1},60,Jah,-,-\n",
        marker, one, blue);
  };
  EXPECT_EQ(filled(teams, sheet("", "", "")).bytes, sheet("", "20", "0"));
  EXPECT_THAT(refusal_of([&] { filled(teams, sheet("Hindaja,", "", "")); }),
              HasSubstr("give the worksheet's column of teams the title `Group`"));
}

TEST_F(Gradebook, AMoodleNumberStillMatchesUnderBlindMarking) {
  const std::string sheet = "Identifier,Full name,Grade\nParticipant 5,Ann Lee,\n";
  EXPECT_EQ(filled({{"Participant_5_assignsubmission_file/a.c", ""},
                    {"Participant_6_assignsubmission_file/a.c", ""}},
                   sheet)
                .filled,
            1);
}

TEST_F(Gradebook, ALockedGradeIsKnownInOtherLanguages) {
  const FilledGradebook result =
      filled(moodle_download(students),
             "Αναγνωριστικό,Όνομα,Κατάσταση,Βαθμός,Μέγιστος,Αλλαγή,Υποβολή,Βαθμολόγηση\n"
             "Συμμετέχων71,Sam Doe,x,,10,Όχι,-,-\nΣυμμετέχων72,Sam Doe,x,,10,Ναι,-,-\n");
  EXPECT_EQ(result.filled, 1);
  EXPECT_THAT(result.notes, Contains(HasSubstr("(71) has a grade that is locked")));
}

TEST_F(Gradebook, BlackboardTakesPointsOnlyInADisplayThatMeansPoints) {
  const auto fill = [&](const std::string& details) {
    return filled(blackboard_download(students),
                  "Nachname,Vorname,Benutzername,HA [" + details + "] |8\nDoe,Sam,s001,\n")
        .bytes;
  };
  EXPECT_THAT(fill("Gesamtpunkte: 6 Punktzahl"), testing::EndsWith("Doe,Sam,s001,2\n"));
  EXPECT_THAT(refusal_of([&] { fill("Total Pts: 6 House Scale"); }), HasSubstr("`House Scale`"));
  EXPECT_THAT(refusal_of([&] { fill("Gesamtpunkte: bis zu 6 Punktzahl"); }), HasSubstr("computes"));
}

TEST_F(Gradebook, NamesMatchHoweverUnicodeWritesThem) {
  const std::vector<ZipEntry> folders = {{"Jose\u0301 Nun\u0303ez/wis.cpp", ""},
                                         {"\uD55C/wis.cpp", ""}};
  EXPECT_EQ(filled(folders, "name,hw\nJOS\u00C9 NU\u00D1EZ,\n\u1112\u1161\u11AB,\n", "hw").filled,
            2);
}

TEST_F(Gradebook, FillsTheInstructorsOwnSheetOnlyInANamedColumn) {
  const std::vector<ZipEntry> folders = {{"s1/wis.cpp", ""}, {"s2/wis.cpp", ""}};
  EXPECT_EQ(filled(folders, "id,hw\ns2,\ns1,\n", "HW").bytes, "id,hw\ns2,0\ns1,20\n");
  EXPECT_THAT(refusal_of([&] { filled(folders, "id,hw\ns1,\n"); }), HasSubstr("name one of"));
}

}  // namespace
}  // namespace algograde::test

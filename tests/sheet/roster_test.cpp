#include "harness/base/sheet/roster.hpp"
#include "harness/base/sheet/roster_columns.hpp"

#include <gmock/gmock.h>

#include "tests/support/refusal.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

std::string listed(const std::string& bytes) {
  std::string text;
  for (const RosterEntry& entry :
       roster_of(parse_sheet(bytes, "r.csv", RosterColumns::known_titles()))) {
    text += entry.id + "=" + entry.person.name + "/";
  }
  return text;
}

TEST(Roster, ReadsPlainLists) {
  EXPECT_EQ(listed("id,name\n007,Sam Doe\n7,Sam Doe\n"), "007=Sam Doe/7=Sam Doe/");
  EXPECT_EQ(listed("Class list\n\nStudent\nDoe, Sam\ns002\n"), "Doe, Sam=/s002=/");
  EXPECT_EQ(listed("student;name\ns001;Sam\n"), "s001=Sam/");
  EXPECT_EQ(listed("s001\r\n\r\ns002"), "s001=/s002=/");
  EXPECT_EQ(listed("# Exported today\ns001\ns002\n"), "s001=/s002=/");
  EXPECT_EQ(listed("id,name\n101.0,Sam\nTotal,\n"), "101=Sam/");
  EXPECT_EQ(listed("name\nSam Doe\n"), "Sam Doe=Sam Doe/");
}

TEST(Roster, ReadsEachPlatformsExportWithoutStaffOrTestStudents) {
  EXPECT_EQ(listed("Student,ID,SIS User ID,SIS Login ID,Section,HW 1 (555)\n,,,,,Manual Posting\n"
                   "    Points Possible,,,,,5\n\"Doe, Sam\",101,007,sdoe,S1,3.5\n"
                   "\"Student, Test\",999,,a1b2,S1,\n"),
            "101=Doe, Sam/");
  EXPECT_EQ(listed("SIS User ID,ID,Student\n,,Points Possible\n007,101,Sam\n"), "101=Sam/");
  EXPECT_EQ(listed("Identifier,Full name,Grade\nParticipant 77,Sam Doe,\n"), "77=Sam Doe/");
  EXPECT_EQ(listed("First name,Last name,ID number,Email address\nSam,Doe,,s@example.edu\n"),
            "s@example.edu=Sam Doe/");
  EXPECT_EQ(listed("Last Name\tFirst Name\tUsername\tStudent ID\nDoe\tSam\tsdoe\t007\n"
                   "T\tT\tt_previewuser\t\n"),
            "sdoe=Sam Doe/");
  EXPECT_EQ(listed("First Name,Last Name,SID,Email,Role\nSam,Doe,007,s@example.edu,Student\n"
                   "Al,Roe,,a@example.edu,Student\nT,A,1,t@example.edu,TA\n"),
            "007=Sam Doe/a@example.edu=Al Roe/");
}

TEST(Roster, RefusesWhatItCannotTellApart) {
  for (const auto& example : std::vector<std::pair<std::string, std::string>>{
           {"id\ns1\ns2\n\nS1\n", "r.csv:5: the student `S1` is repeated (lines 2 and 5)"},
           {"id,name\n1,a\n,b\n", "r.csv:3: this row has no student id"},
           {"id\n1.23457E+11\n", "r.csv:2: the id `1.23457E+11` was rounded"},
           {"Matrikel\n001\n002\n", "r.csv:1: `Matrikel` may be a title or a student"},
           {"s001,Sam\ns002,Al\n", "r.csv:1: no column is titled `id`"},
           {"id,name\n", "r.csv: lists no students"}}) {
    EXPECT_THAT(refusal_of([&] { listed(example.first); }), HasSubstr(example.second));
  }
}

}  // namespace
}  // namespace algograde::test

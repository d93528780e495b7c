#include "harness/course/platforms/roster_join.hpp"

#include "harness/course/platforms/matching.hpp"
#include "tests/platforms/class_fixture.hpp"

namespace algograde::test {
namespace {

class RosterJoin : public ClassFixture {
 protected:
  /// "key=name" for each hand-in, with "!" after those that are missing.
  std::string joined(const std::vector<ZipEntry>& download, const std::string& roster) {
    std::vector<HandIn> hand_ins = from_zip(download).hand_ins;
    notes = join_roster(hand_ins, read_roster(saved(roster)));
    std::string text;
    for (const HandIn& one : hand_ins) {
      text += one.key + "=" + one.name + (one.status == HandIn::Status::missing ? "!/" : "/");
    }
    return text;
  }

  std::vector<std::string> notes;
};

TEST_F(RosterJoin, ListsThoseWhoHandedInNothing) {
  EXPECT_EQ(joined(canvas_download(students), canvas_export(students)),
            "104=Poe, Al!/doesam_101=Doe, Sam/doesam_102=Doe, Sam/roezoë_103=Roe, Zoë/");
  EXPECT_THAT(notes, IsEmpty());
}

TEST_F(RosterJoin, MatchesLooselyWithANoteAndNeverGuessesBetweenNamesakes) {
  EXPECT_EQ(joined(canvas_download(students), "id,name\na,Sam Doe\nb,Sam Doe\nc,ZOË Roe\n"),
            "doesam_101=doesam/doesam_102=doesam/roezoë_103=ZOË Roe/");
  EXPECT_THAT(notes, Contains(HasSubstr("Sam Doe (a) is not matched")));
  EXPECT_THAT(notes, Contains(HasSubstr("roezoë_103 by name alone")));

  EXPECT_EQ(joined({{"007/a", ""}, {"08/a", ""}, {"x/a", ""}}, "id,name\n7,A\n8,B\n08,C\n"),
            "007=A/08=C/8=B!/x=x/");
  EXPECT_THAT(notes, ElementsAre(HasSubstr("leading zeros"), HasSubstr("x is matched to nobody")));
}

TEST_F(RosterJoin, APlatformsNumberIsNotAnotherStudentsId) {
  EXPECT_EQ(joined(moodle_download({students[2]}), "id,name\n73,Al Poe\n9,Zoë Roe\n"),
            "73=Al Poe!/Zoë_Roe_73=Zoë Roe/");
  EXPECT_EQ(joined(canvas_download({students[2]}), "Student,ID,SIS User ID\nZoë Roe,5,103\n"),
            "5=Zoë Roe!/roezoë_103=roezoë/");
}

TEST_F(RosterJoin, AMemberOfTwoHandInsGetsTheLater) {
  const Person a{"A", {{IdKind::email, "a@example.edu"}}};
  const Person b{"B", {{IdKind::email, "b@example.edu"}}};
  const std::vector<Match> matches =
      match_people({a, b}, {{.key = "both", .members = {a, b}, .time = Moment{1}},
                            {.key = "alone", .members = {a}, .time = Moment{2}}});
  EXPECT_EQ(matches[0].hand_in, 1);
  EXPECT_EQ(matches[1].hand_in, 0);
}

}  // namespace
}  // namespace algograde::test

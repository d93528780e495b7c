#include "tests/classroom/small_class.hpp"
#include "tests/platforms/simulated.hpp"

namespace algograde::test {
namespace {

class ZipToGradebook : public SmallClass {
 protected:
  std::string filled(const std::vector<ZipEntry>& download, const std::string& gradebook) const {
    work.write("class.zip", write_zip(download));
    work.write("export.csv", gradebook);
    const Outcome run = batch("class.zip --out out --gradebook export.csv");
    EXPECT_EQ(run.status, 0) << run.err;
    EXPECT_EQ(work.read("export.csv"), gradebook);
    return work.read("out/gradebook-filled.csv");
  }

  /// Two with one name, of whom one hands in a zip, and one who hands in nothing.
  const SimulatedClass students = {
      {1, "Sam", "Doe", {{"wis.py", right}}, true},
      {2, "Sam", "Doe", {{"hw.zip", write_zip({{"hw/WIS.py", greedy}})}}},
      {3, "Kim", "Roe", {}}};
  const std::vector<std::string> cells = {"10", "4", ""};
};

TEST_F(ZipToGradebook, Canvas) {
  EXPECT_EQ(filled(canvas_download(students), canvas_export(students)),
            upload_of(canvas_export(students, cells), 2));
  EXPECT_THAT(batch_with_deadline("class.zip --out out").err,
              HasSubstr("doesam_101: Canvas marks it late but gives no time"));
  work.run("rm out/kept/gradebook.csv");
  work.write("out/gradebook-filled.xlsx", "my own edits");
  batch_with_deadline("class.zip --out out");
  EXPECT_FALSE(exists("out/gradebook-filled.csv"));
  EXPECT_TRUE(exists("out/gradebook-filled.xlsx"));
}

TEST_F(ZipToGradebook, BlackboardWhoseTimesNeedAZone) {
  EXPECT_EQ(filled(blackboard_download(students), blackboard_export(students)),
            upload_of(blackboard_export(students, cells), 2));
  EXPECT_THAT(batch_with_deadline("class.zip --out out").err, HasSubstr("--utc-offset"));
  batch_with_deadline("class.zip --out out --utc-offset -10:00");
  EXPECT_EQ(batch_with_deadline("class.zip --out out").status, 0);
  EXPECT_EQ(work.read("out/gradebook-filled.csv"),
            upload_of(blackboard_export(students, {"8", "3.2"}), 2));
}

TEST_F(ZipToGradebook, GradescopeIntoCanvas) {
  EXPECT_EQ(filled(gradescope_download(students), canvas_export(students)),
            upload_of(canvas_export(students, cells), 2));
}

}  // namespace
}  // namespace algograde::test

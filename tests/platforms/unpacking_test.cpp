#include "tests/platforms/class_fixture.hpp"

namespace algograde::test {
namespace {

class Unpacking : public ClassFixture {
 protected:
  /// The first of two students hands in `files`. The second must never suffer for it.
  HandIn hand_in_with(const std::vector<ZipEntry>& files) const {
    const Intake intake =
        from_zip(moodle_download({{1, "A", "A", files}, {2, "B", "B", {{"wis.cpp", "b"}}}}));
    EXPECT_EQ(files_of(intake.hand_ins.at(1)), (Files{{"wis.cpp", "b"}}));
    return intake.hand_ins.at(0);
  }

  std::string refusal_for(const std::vector<ZipEntry>& files) const {
    const HandIn hand_in = hand_in_with(files);
    EXPECT_EQ(hand_in.status, HandIn::Status::refused);
    EXPECT_FALSE(fs::exists(options.work_folder / hand_in.key));
    return hand_in.refusal;
  }

  std::string tar_after(const std::string& commands) const {
    EXPECT_EQ(work.run("mkdir -p t && cd t && " + commands + " && tar czf ../t.tgz .").status, 0);
    return work.read("t.tgz");
  }
};

TEST_F(Unpacking, OpensArchivesInArchivesAndListsLitter) {
  const HandIn hand_in =
      hand_in_with({{"hw.zip", write_zip({{"hw/in.tar.gz", tar_after("printf a > wis.cpp")},
                                          {"__MACOSX/hw/._a", ""},
                                          {"__MACOSX/hw/._b", ""}})}});
  EXPECT_EQ(files_of(hand_in), (Files{{"hw.zip/hw/in.tar.gz/wis.cpp", "a"}}));
  EXPECT_EQ(listing(hand_in.left_out),
            "A A_71_assignsubmission_file/hw.zip/__MACOSX: made by git, an editor, a build or the "
            "desktop\n");
}

TEST_F(Unpacking, ARerunKeepsNoFileOfTheLastRun) {
  hand_in_with({{"old.cpp", "a"}});
  EXPECT_EQ(files_of(hand_in_with({{"new.cpp", "a"}})), (Files{{"new.cpp", "a"}}));
}

TEST_F(Unpacking, RefusesPathsThatEscape) {
  EXPECT_THAT(refusal_for({{"wis.cpp", ""}, {"../../out", ""}}), HasSubstr("leads out"));
  for (const std::string& name : {std::string("..\\..\\..\\out"), (work.path() / "out").string()}) {
    EXPECT_THAT(refusal_for({{"a.zip", write_zip({{name, ""}})}}), HasSubstr("leads out"));
  }
  const Intake flat =
      from_zip({{"a_101_9001_../../out", ""}, {"b_102_9002_wis.cpp", ""}, {"../out", ""}});
  EXPECT_THAT(flat.hand_ins.at(0).refusal, HasSubstr("leads out"));
  EXPECT_EQ(flat.hand_ins.at(1).key, "b_102");
  EXPECT_THAT(listing(flat.left_out), HasSubstr("leads out of the download"));
  EXPECT_FALSE(fs::exists(work.path() / "out"));
}

TEST_F(Unpacking, LeavesOutALinkOrAnUnreadableArchiveBesideOtherFiles) {
  std::string damaged = write_zip({{"whole.cpp", "a"}, {"cut.cpp", "some text to pack"}});
  damaged[damaged.rfind("PK\x07\x08") - 5] ^= 0x55;
  const HandIn hand_in = hand_in_with({{"a.tgz", tar_after("printf a > wis.cpp && ln -s x link")},
                                       {"b.zip", "not a zip"},
                                       {"c.rar", ""},
                                       {"d.zip", damaged}});
  EXPECT_EQ(files_of(hand_in), (Files{{"a.tgz/wis.cpp", "a"}}));
  for (const char* line : {"a.tgz/link: is a link", "b.zip: is not a", "c.rar: RAR", "d.zip: "}) {
    EXPECT_THAT(listing(hand_in.left_out), HasSubstr(line));
  }
  work.run("mkdir -p class/a && ln -s x class/a/link");
  const HandIn in_place = from_folder({{"a/wis.cpp", "a"}, {"b/wis.cpp", "b"}}).hand_ins.at(0);
  EXPECT_EQ(in_place.status, HandIn::Status::received);
  EXPECT_EQ(listing(in_place.left_out), "a/link: is a link\n");
}

TEST_F(Unpacking, RefusesPipesAndNothingButALink) {
  EXPECT_THAT(refusal_for({{"a.tgz", tar_after("ln -s ../x wis.cpp")}}), HasSubstr("is a link"));
  work.run("mkdir -p class/{a,c} && cd class && ln -s ../d/wis.cpp a && ln -s d b && mkfifo c/p");
  const Intake intake = from_folder({{"d/wis.cpp", "d"}});
  EXPECT_EQ(intake.hand_ins.at(0).refusal, "a/wis.cpp: is a link");
  EXPECT_EQ(intake.hand_ins.at(1).refusal, "b: is a link");
  EXPECT_THAT(intake.hand_ins.at(2).refusal, HasSubstr("not a readable file"));
  EXPECT_EQ(intake.hand_ins.at(3).status, HandIn::Status::received);
}

TEST_F(Unpacking, RefusesWhatIsPastALimit) {
  options.limits = {.max_bytes = 5000, .max_files = 4, .max_nesting = 1};
  const std::string large(3000, 'x');
  EXPECT_THAT(refusal_for({{"a", large}, {"b", large}}), HasSubstr("limit of 5,000 bytes"));
  EXPECT_THAT(refusal_for({{"a.zip", write_zip({{"a", large + large}})}}),
              HasSubstr("5,000 bytes"));
  EXPECT_THAT(refusal_for({{"a"}, {"b"}, {"c"}, {"d"}, {"e"}}), HasSubstr("limit of 4 files"));
  EXPECT_THAT(refusal_for({{"a.zip", write_zip({{"b.zip", write_zip({{"c"}})}})}}),
              HasSubstr("nested more than 1 deep"));
}

TEST_F(Unpacking, EnvironmentsAndBuildsCountAgainstNoLimit) {
  options.limits = {.max_bytes = 5000, .max_files = 5};
  std::vector<ZipEntry> files = {{"hw/wis.py", "a"}, {"hw/build/kept.tpp", "b"}};
  for (int i = 0; i < 9; ++i) {
    for (const char* folder : {"tools/bin/", "tools/Lib/", ".vs/", "build/", "node_modules/x/"})
      files.push_back({fmt::format("hw/{}{}.bin", folder, i), std::string(600, 'x')});
  }
  files.push_back({"hw/tools/pyvenv.cfg", ""});
  const Files kept = {{"hw/wis.py", "a"}, {"hw/build/kept.tpp", "b"}, {"hw/tools/pyvenv.cfg", ""}};
  EXPECT_EQ(files_of(hand_in_with(files)), kept);
  EXPECT_EQ(files_of(hand_in_with({{"a.zip", write_zip(files)}})).size(), kept.size());
  files.push_back({"hw/more.zip", write_zip({{"c.py", ""}})});
  EXPECT_EQ(files_of(from_folder(moodle_download({{1, "A", "A", files}})).hand_ins.at(0)).size(),
            4);
}

TEST_F(Unpacking, RefusesWhatCannotBeUnpacked) {
  EXPECT_THAT(refusal_for({{"a.zip", "not a zip"}}), HasSubstr("a.zip: is not a complete zip"));
  EXPECT_THAT(refusal_for({{"a.rar", ""}}), HasSubstr("RAR"));
  EXPECT_THAT(refusal_for({{"a", ""}, {"a/b", ""}}), HasSubstr("a file and a folder"));
  EXPECT_THAT(refusal_for({{std::string(300, 'n'), ""}}), HasSubstr("too long"));
}

TEST_F(Unpacking, ADamagedEntryCostsOnlyItsOwner) {
  std::string zip = write_zip({{"a/wis.cpp", "some text to pack"}, {"b/wis.cpp", "b"}});
  zip[zip.find("PK\x07\x08") - 5] ^= 0x55;
  work.write("class.zip", zip);
  const Intake intake = read_class(work.path() / "class.zip", options);
  EXPECT_THAT(intake.hand_ins.at(0).refusal, HasSubstr("is damaged"));
  EXPECT_EQ(files_of(intake.hand_ins.at(1)), (Files{{"wis.cpp", "b"}}));
}

TEST_F(Unpacking, AnUnwritableWorkFolderIsOurFault) {
  work.write("work", "a file");
  EXPECT_THROW(from_zip(canvas_download(students)), GraderFault);
}

}  // namespace
}  // namespace algograde::test

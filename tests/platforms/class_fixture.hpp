#pragma once

#include <gmock/gmock.h>

#include <map>

#include "harness/course/platforms/intake.hpp"
#include "tests/platforms/simulated.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/shell.hpp"

namespace algograde::test {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using Files = std::map<std::string, std::string>;

class ClassFixture : public testing::Test {
 protected:
  Intake from_zip(const std::vector<ZipEntry>& entries) const {
    work.write("class.zip", write_zip(entries));
    return read_class(work.path() / "class.zip", options);
  }

  Intake from_folder(const std::vector<ZipEntry>& entries) const {
    for (const ZipEntry& entry : entries) work.write("class/" + entry.name, entry.bytes);
    return read_class(work.path() / "class", options);
  }

  fs::path saved(const std::string& csv) const {
    work.write("sheet.csv", csv);
    return work.path() / "sheet.csv";
  }

  static Files files_of(const HandIn& hand_in) {
    Files files;
    for (const auto& file : fs::recursive_directory_iterator(hand_in.folder)) {
      if (file.is_directory()) continue;
      files[file.path().lexically_relative(hand_in.folder)] = read_file(file.path(), kMegabyte);
    }
    return files;
  }

  static std::vector<std::string> keys_of(const std::vector<HandIn>& hand_ins) {
    std::vector<std::string> keys(hand_ins.size());
    std::ranges::transform(hand_ins, keys.begin(), &HandIn::key);
    return keys;
  }

  static std::string listing(const std::vector<LeftOut>& left_out) {
    std::string text;
    for (const LeftOut& item : left_out) text += item.name + ": " + item.reason + "\n";
    return text;
  }

  Workspace work;
  IntakeOptions options{.work_folder = work.path() / "work", .expected_stems = {"wis"}};
  /// Two with one name, and one who hands in nothing.
  const SimulatedClass students = {{1, "Sam", "Doe", {{"wis.cpp", "one"}, {"my notes.txt", "n"}}},
                                   {2, "Sam", "Doe", {{"wis.cpp", "two"}}, true},
                                   {3, "Zoë", "Roe", {{"wis.cpp", "three"}}},
                                   {4, "Al", "Poe", {}}};
};

}  // namespace algograde::test

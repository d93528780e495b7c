#include <gmock/gmock.h>

#include <cstdlib>
#include <ctime>
#include <map>

#include "harness/base/archive/archive_reader.hpp"
#include "harness/base/archive/entry_name.hpp"
#include "harness/base/archive/zip_writer.hpp"
#include "harness/base/support/text.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/shell.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;
using Contents = std::map<std::string, std::string>;

Contents unpacked(const std::string& zip, ArchiveLimits limits = {}) {
  const Workspace work;
  work.write("a.zip", zip);
  ArchiveReader reader(work.path() / "a.zip", "a.zip", limits);
  Contents contents;
  while (const auto entry = reader.next()) {
    contents[entry->name] = reader.read(1000).value_or("(too long)");
  }
  return contents;
}

TEST(Archive, ReadsWhatWasWritten) {
  EXPECT_EQ(
      unpacked(write_zip({{"Zoë/李.cpp", "a"}, {"./b\\c", ""}, {"d", std::string(1001, 'x')}})),
      (Contents{{"Zoë/李.cpp", "a"}, {"b/c", ""}, {"d", "(too long)"}}));
}

TEST(Archive, ReadsUnflaggedNamesAsUtf8OrElseCodePage437) {
  const std::string zip = write_zip({{"ZoQQ.c", "a"}, {"RenX_W.c", "b"}});
  EXPECT_EQ(unpacked(replace_all(replace_all(zip, "ZoQQ", "Zoë"), "X_W", "\x82_\xE1")),
            (Contents{{"Zoë.c", "a"}, {"René_ß.c", "b"}}));
}

TEST(Archive, WritesTheSameBytesInEveryZoneAndKeepsTheExecutableBit) {
  const auto written_in = [](const char* zone) {
    setenv("TZ", zone, 1);
    tzset();
    return write_zip({{"run", "#!/bin/sh\n", true}, {"data", "1"}});
  };
  const std::string zip = written_in("AAA+11");
  EXPECT_EQ(zip, written_in("BBB-13"));
  const Workspace work;
  work.write("a.zip", zip);
  EXPECT_EQ(work.run("cmake -E tar xf a.zip && test -x run && test ! -x data").status, 0);
}

TEST(Archive, RefusesDamageAndExcess) {
  const std::string zip = write_zip({{"a", std::string(600, 'a')}, {"b", std::string(600, 'b')}});
  EXPECT_THAT(refusal_of([&] { unpacked(zip, {.max_entries = 1}); }), HasSubstr("of 1 entries"));
  EXPECT_THAT(refusal_of([&] { unpacked(zip, {.max_bytes = 1000}); }), HasSubstr("1,000 bytes"));
  EXPECT_THAT(refusal_of([&] { unpacked(zip.substr(0, zip.size() - 30)); }),
              HasSubstr("a.zip: is not a complete zip"));
}

TEST(Archive, KnowsNamesThatEscapeOrAreLitter) {
  for (const char* name : {"/etc/a", "a/../../b", "..\\a", "C:\\a"}) {
    EXPECT_TRUE(escapes_folder(clean_entry_name(name))) << name;
  }
  EXPECT_FALSE(escapes_folder("a..b/..c"));
  EXPECT_TRUE(is_desktop_litter("__MACOSX/a/b.cpp") && is_desktop_litter("a/._b.cpp"));
  EXPECT_TRUE(has_archive_extension("a.tar-1.gz") && has_archive_extension("A.ZIP"));
  EXPECT_FALSE(has_archive_extension("data.gz"));
}

}  // namespace
}  // namespace algograde::test

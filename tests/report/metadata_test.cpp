#include <gmock/gmock.h>

#include "harness/base/support/error.hpp"
#include "harness/course/autograder/gradescope_metadata.hpp"

namespace algograde::test {
namespace {

HandInRecord record_in(const std::string& json) {
  const TemporaryFolder folder;
  write_file(folder.path() / "metadata.json", json);
  return read_gradescope_metadata(folder.path() / "metadata.json");
}

HandInRecord record_with_users(const std::string& users) {
  return record_in(R"({"created_at": "2030-02-01T10:00:00.123456-08:00",
    "assignment": {"due_date": "2030-01-31T23:00:00.000000-08:00", "late_due_date": null},
    "previous_submissions": [{"results": {"tests": [{"extra_data": {"a": [1]}}]}}],
    "users": )" + users +
                   "}");
}

TEST(GradescopeMetadata, TheClassesOwnDateIsNoExtension) {
  for (const char* users : {"[]", "null", R"([{"sid": null}])", R"([{"assignment": null}])",
                            R"([{"assignment": {"due_date": "2030-02-01T07:00:00Z"}}])"}) {
    const HandInRecord record = record_with_users(users);
    EXPECT_EQ(format_moment(record.submitted), "2030-02-01T18:00:00Z");
    EXPECT_FALSE(record.extended_to) << users;
  }
}

TEST(GradescopeMetadata, AGroupGetsItsLatestExtension) {
  const HandInRecord record = record_with_users(R"([
    {"assignment": {"due_date": "2030-02-05T00:00:00Z"}},
    {"assignment": {"due_date": "2030-02-03T00:00:00Z"}}, {}])");
  EXPECT_EQ(format_moment(record.extended_to.value_or(Moment())), "2030-02-05T00:00:00Z");
}

TEST(GradescopeMetadata, AnUnreadableTimeIsRefused) {
  for (const std::string& json : std::vector<std::string>{"", "[]", "{}", R"({"created_at": 5})",
                                                          R"({"created_at": "2030-02-01 10:00"})",
                                                          std::string(100'000, '[')}) {
    EXPECT_THROW(record_in(json), InputError) << json.substr(0, 50);
  }
}

}  // namespace
}  // namespace algograde::test

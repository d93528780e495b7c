#include "harness/course/classroom/state_file.hpp"

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {

Json read_state_file(const fs::path& file) {
  constexpr int kMostNesting = 32;
  const auto limit_nesting = [&](int depth, Json::parse_event_t, Json&) {
    if (depth > kMostNesting) throw InputError(printable(file.string()) + ": is damaged");
    return true;
  };
  Json json = Json::parse(read_file(file, 256 * kMegabyte), limit_nesting, false);
  if (!json.is_object() || !json["format"].is_number()) {
    throw InputError(printable(file.string()) + ": is damaged");
  }
  if (json["format"] > kClassFormat) {
    throw InputError(printable(file.string()) + ": was written by a newer algograde");
  }
  return json;
}

}  // namespace algograde

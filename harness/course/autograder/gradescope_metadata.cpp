#include "harness/course/autograder/gradescope_metadata.hpp"

#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/json.hpp"

namespace algograde {
namespace {

/// Nothing if the member is absent or null.
std::optional<Moment> moment_at(const Json& object, const std::string& pointer,
                                const fs::path& file) {
  const Json::json_pointer path(pointer);
  if (!object.contains(path) || object.at(path).is_null()) return std::nullopt;
  const Json& text = object.at(path);
  const auto moment = text.is_string() ? parse_moment(text.get<std::string>()) : std::nullopt;
  if (moment && moment->had_zone) return moment;
  throw InputError(fmt::format("{}: {} is not a time with a zone", file.string(), pointer));
}

}  // namespace

HandInRecord read_gradescope_metadata(const fs::path& file) {
  // Earlier submissions' results make up most of the file, and are dropped while it is read.
  constexpr int kMostDepth = 4;
  const auto is_kept = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    return depth <= kMostDepth;
  };
  const Json metadata = Json::parse(read_text_file(file, 64 * kMegabyte), is_kept, false);
  if (!metadata.is_object()) throw InputError(file.string() + ": is not a JSON object");
  const auto created = moment_at(metadata, "/created_at", file);
  if (!created) throw InputError(file.string() + ": has no `created_at`");

  HandInRecord record{*created};
  const auto of_class = moment_at(metadata, "/assignment/due_date", file);
  const std::size_t users = metadata.contains("users") ? metadata.at("users").size() : 0;
  for (std::size_t user = 0; user < users; ++user) {
    const auto own = moment_at(metadata, fmt::format("/users/{}/assignment/due_date", user), file);
    if (own != of_class) record.extended_to = std::max(record.extended_to, own);
  }
  return record;
}

}  // namespace algograde

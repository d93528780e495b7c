#include "harness/exam/marking/partial_credit.hpp"

#include <fmt/format.h>

#include <set>

namespace algograde {
namespace {

PartMark share_of(const Part& part, std::size_t earned, std::size_t all, const std::string& note) {
  // An answer that the oracle turned down never gets all the points.
  if (earned == 0 || earned >= all) return {PartFinding::wrong};
  return {.finding = PartFinding::partly_right,
          .points = part.points * static_cast<Points>(earned) / static_cast<Points>(all),
          .note = note};
}

}  // namespace

PartMark credit_for_list(const Part& part, const Words& given, const Words& right) {
  std::size_t from_start = 0;
  std::size_t from_end = 0;
  for (std::size_t at = 0; at < std::min(given.size(), right.size()); ++at) {
    from_start += given[at] == right[at] ? 1 : 0;
    from_end += given[given.size() - 1 - at] == right[right.size() - 1 - at] ? 1 : 0;
  }
  if (from_end > from_start) {
    return {.finding = PartFinding::unreadable,
            .note = fmt::format("it has {} entries, not {}, so their places are not sure; set its "
                                "points by hand",
                                given.size(), right.size())};
  }
  return share_of(part, from_start, std::max(given.size(), right.size()),
                  fmt::format("{} of {} entries are right.", from_start, right.size()));
}

PartMark credit_for_set(const Part& part, const Words& given, const Words& right) {
  const std::set<std::string> members(given.begin(), given.end());
  std::size_t found = 0;
  for (const std::string& member : right) found += members.count(member);
  const std::size_t others = members.size() - std::min(found, members.size());
  return share_of(part, found - std::min(found, others), right.size(),
                  fmt::format("{} of {} members are there, and {} that do not belong.", found,
                              right.size(), others));
}

}  // namespace algograde

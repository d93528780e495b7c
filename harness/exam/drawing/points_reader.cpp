#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "harness/exam/drawing/question_reader.hpp"

namespace algograde {
namespace {

constexpr Points kUsualQuestionPoints = 10 * kOnePoint;

Points read_points(const Yaml& node) { return std::llround(node.number(0, 1000) * kOnePoint); }

/// Shares `total` among `parts` in the proportions that they have, or else evenly. Shares are whole
/// points where that leaves each part something.
void share_out(Points total, const std::vector<Part*>& parts) {
  Points weights = 0;
  for (const Part* part : parts) weights += std::max<Points>(part->points, 1);
  const auto share = [&](const Part* part) {
    return total * std::max<Points>(part->points, 1) / weights;
  };
  const bool is_whole = total % kOnePoint == 0 && std::ranges::all_of(parts, [&](const Part* part) {
                          return share(part) >= kOnePoint;
                        });
  const Points unit = is_whole ? kOnePoint : 1;
  Points left = total;
  for (Part* part : parts) left -= part->points = share(part) / unit * unit;
  for (std::size_t next = 0; left > 0; left -= unit) parts[next++]->points += unit;
}

}  // namespace

Points read_part_points(const Yaml& part) {
  const Yaml* points = part.is_map() ? part.find("points") : nullptr;
  return points != nullptr ? read_points(*points) : kOpenPoints;
}

void settle_points(std::vector<Part>& parts, const Yaml& settings, const Yaml& own) {
  const Yaml* total = settings.find("points");
  if (total != nullptr && read_points(*total) == 0) {  // the question is void
    for (Part& part : parts) part.points = 0;
    return;
  }
  // The points of parts that the exam spec did not list are proportions only.
  const bool are_proportions = own.find("points") != nullptr && own.find("parts") == nullptr;
  std::vector<Part*> open;
  Points fixed = 0;
  for (Part& part : parts) {
    if (part.points == kOpenPoints || are_proportions) {
      open.push_back(&part);
    } else {
      fixed += part.points;
    }
  }
  if (open.empty() && own.find("points") == nullptr) return;
  const Points left = (total != nullptr ? read_points(*total) : kUsualQuestionPoints) - fixed;
  if (open.empty() ? left != 0 : left < std::ssize(open)) {
    (total != nullptr ? *total : own)
        .fail(fmt::format("the question is worth {}, but its parts give {}{}",
                          to_decimal(in_points(left + fixed)), to_decimal(in_points(fixed)),
                          open.empty() ? "" : ", which leaves nothing for those without `points`"));
  }
  if (!open.empty()) share_out(left, open);
}

}  // namespace algograde

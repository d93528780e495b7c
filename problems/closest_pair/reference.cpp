#include <algorithm>
#include <cmath>
#include <set>
#include <utility>
#include <vector>

#include "point.h"

/// Sweeps from left to right. `near` holds, by y, the points that are less than `best` behind.
double closest_distance(std::vector<Point> points) {
  std::ranges::sort(points, {}, &Point::x);
  std::set<std::pair<double, double>> near;
  double best = INFINITY;
  auto oldest = points.begin();
  for (const Point& point : points) {
    for (; point.x - oldest->x > best; ++oldest) near.erase({oldest->y, oldest->x});
    for (auto other = near.lower_bound({point.y - best, -INFINITY});
         other != near.end() && other->first <= point.y + best; ++other)
      best = std::min(best, std::hypot(point.x - other->second, point.y - other->first));
    if (best == 0) break;
    near.emplace(point.y, point.x);
  }
  return best;
}

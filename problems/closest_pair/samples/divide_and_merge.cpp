// Divides at the median x and merges the halves by y on the way back.
#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "point.h"

static double solve(std::vector<Point>& p, int lo, int hi) {
  if (hi - lo < 2) return std::numeric_limits<double>::max();
  const int mid = (lo + hi) / 2;
  const double line = p[mid].x;
  double best = std::min(solve(p, lo, mid), solve(p, mid, hi));
  std::inplace_merge(p.begin() + lo, p.begin() + mid, p.begin() + hi,
                     [](const Point& a, const Point& b) { return a.y < b.y; });
  std::vector<Point> strip;
  for (int i = lo; i < hi; ++i) {
    if (std::abs(p[i].x - line) >= best) continue;
    for (auto q = strip.rbegin(); q != strip.rend() && p[i].y - q->y < best; ++q)
      best = std::min(best, std::hypot(p[i].x - q->x, p[i].y - q->y));
    strip.push_back(p[i]);
  }
  return best;
}

double closest_distance(const std::vector<Point>& points) {
  std::vector<Point> p = points;
  std::sort(p.begin(), p.end(), [](const Point& a, const Point& b) { return a.x < b.x; });
  return solve(p, 0, p.size());
}

/* Right, but measures every pair. */
#include <math.h>

#include "point.h"

double closest_distance(const struct Point* points, int points_count) {
  double least = HUGE_VAL;
  for (int i = 0; i < points_count; i++) {
    for (int j = i + 1; j < points_count; j++) {
      double d = hypot(points[i].x - points[j].x, points[i].y - points[j].y);
      if (d < least) least = d;
    }
  }
  return least;
}

#ifndef POINT_H
#define POINT_H

struct Point {
  double x, y;
};

#endif

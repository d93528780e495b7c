// Compares each point only with the next one in order of x.
#include <bits/stdc++.h>
#include "point.h"
using namespace std;

double closest_distance(const vector<Point>& points) {
    auto v = points;
    sort(v.begin(), v.end(), [](Point a, Point b) { return tie(a.x, a.y) < tie(b.x, b.y); });
    double ans = 1e18;
    for (size_t i = 1; i < v.size(); i++) ans = min(ans, hypot(v[i].x - v[i - 1].x, v[i].y - v[i - 1].y));
    return ans;
}

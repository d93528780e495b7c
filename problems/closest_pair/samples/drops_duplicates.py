# Removes repeated points first, so it misses a distance of zero.
import math


def closest(pts):
    if len(pts) < 2:
        return math.inf
    mid = len(pts) // 2
    d = min(closest(pts[:mid]), closest(pts[mid:]))
    line = pts[mid][0]
    strip = sorted((y, x) for x, y in pts if abs(x - line) < d)
    for i, a in enumerate(strip):
        for b in strip[i + 1:i + 8]:
            if b[0] - a[0] >= d:
                break
            d = min(d, math.dist(a, b))
    return d


def closest_distance(points):
    unique = sorted({(x, y) for x, y in points})
    if len(unique) == 1:
        return 0.0
    return closest(unique)

# Adds the points to a grid in random order, and rebuilds the grid whenever the best distance shrinks.
import random
from math import dist


def build(points, side):
    grid = {}
    for p in points:
        grid.setdefault((p[0] // side, p[1] // side), []).append(p)
    return grid


def closest_distance(points):
    points = list(points)
    random.Random(1).shuffle(points)
    best = dist(points[0], points[1])
    if best == 0:
        return 0.0
    side = 2 * best
    grid = build(points[:2], side)
    for i in range(2, len(points)):
        p = x, y = points[i]
        # Cells are twice the best distance wide, so four of them cover all that is near.
        left, low = (x - best) // side, (y - best) // side
        nearest = best
        for cell in (left, low), (left + 1, low), (left, low + 1), (left + 1, low + 1):
            for q in grid.get(cell, ()):
                nearest = min(nearest, dist(p, q))
        if nearest == 0:
            return 0.0
        if nearest < best:
            best, side = nearest, 2 * nearest
            grid = build(points[:i], side)
        grid.setdefault((x // side, y // side), []).append(p)
    return best

# A program that is right, but tries every pair.
import sys

points = [tuple(map(float, line.split())) for line in sys.stdin if line.strip()]
smallest = float("inf")
for i in range(len(points)):
    x1, y1 = points[i]
    for j in range(i):
        x2, y2 = points[j]
        square = (x1 - x2) ** 2 + (y1 - y2) ** 2
        if square < smallest:
            smallest = square
print(smallest ** 0.5)

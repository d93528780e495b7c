// Works with squared distances and forgets the square root at the end.
import java.util.*;

class Solution {
    static class Point {
        double x, y;
    }

    static double sq(double v) {
        return v * v;
    }

    static double search(Point[] p, int lo, int hi) {
        if (hi - lo < 2) return Double.MAX_VALUE;
        int mid = (lo + hi) / 2;
        double d = Math.min(search(p, lo, mid), search(p, mid, hi));
        List<Point> strip = new ArrayList<>();
        for (int i = lo; i < hi; i++) {
            if (sq(p[i].x - p[mid].x) < d) strip.add(p[i]);
        }
        strip.sort(Comparator.comparingDouble(q -> q.y));
        for (int i = 0; i < strip.size(); i++) {
            Point a = strip.get(i);
            for (int j = i + 1; j < strip.size() && sq(strip.get(j).y - a.y) < d; j++) {
                d = Math.min(d, sq(strip.get(j).x - a.x) + sq(strip.get(j).y - a.y));
            }
        }
        return d;
    }

    static double closestDistance(Point[] points) {
        Point[] p = points.clone();
        Arrays.sort(p, Comparator.comparingDouble(q -> q.x));
        return search(p, 0, p.length);
    }
}

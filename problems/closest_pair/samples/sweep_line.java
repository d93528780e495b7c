// Sweeps from left to right and keeps the points near the line in a set ordered by y.
import java.util.*;

public class ClosestPair {
    static class Point {
        double x, y;
    }

    static double closestDistance(Point[] points) {
        Point[] sorted = points.clone();
        Arrays.sort(sorted, (a, b) -> Double.compare(a.x, b.x));
        TreeSet<Point> near = new TreeSet<>((a, b) -> a.y != b.y ? Double.compare(a.y, b.y) : Double.compare(a.x, b.x));
        double best = Double.POSITIVE_INFINITY;
        int oldest = 0;
        Point corner = new Point();
        corner.x = Double.NEGATIVE_INFINITY;
        for (Point p : sorted) {
            while (p.x - sorted[oldest].x > best) near.remove(sorted[oldest++]);
            corner.y = p.y - best;
            for (Point q : near.tailSet(corner)) {
                double dx = q.x - p.x, dy = q.y - p.y;
                if (dy > best) break;
                best = Math.min(best, Math.sqrt(dx * dx + dy * dy));
            }
            if (best == 0) return 0;
            near.add(p);
        }
        return best;
    }
}

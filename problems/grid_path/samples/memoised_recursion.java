// Recurses towards the bottom right and remembers each cell's answer.
import java.util.Arrays;

public class GridPath {
    static long cheapestPath(int[][] costs) {
        long[][] memo = new long[costs.length][costs[0].length];
        for (long[] row : memo) Arrays.fill(row, -1);
        return from(0, 0, costs, memo);
    }

    private static long from(int r, int c, int[][] costs, long[][] memo) {
        if (r == costs.length || c == costs[0].length) return Long.MAX_VALUE;
        if (r == costs.length - 1 && c == costs[0].length - 1) return costs[r][c];
        if (memo[r][c] < 0) {
            memo[r][c] = costs[r][c] + Math.min(from(r + 1, c, costs, memo), from(r, c + 1, costs, memo));
        }
        return memo[r][c];
    }
}

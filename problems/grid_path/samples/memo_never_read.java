// Right, but writes to its memo and never looks anything up in it.
class Solution {
    static long[][] memo;

    static long solve(int[][] grid, int i, int j) {
        if (i < 0 || j < 0) return Long.MAX_VALUE;
        if (i == 0 && j == 0) return grid[0][0];
        memo[i][j] = grid[i][j] + Math.min(solve(grid, i - 1, j), solve(grid, i, j - 1));
        return memo[i][j];
    }

    static long cheapest_path(int[][] costs) {
        memo = new long[costs.length][costs[0].length];
        return solve(costs, costs.length - 1, costs[0].length - 1);
    }
}

// Recursion on suffixes with a memo table.
import java.util.*;

class Main {
    static String a, b;
    static int[][] memo;

    static int solve(int i, int j) {
        if (i == a.length()) return b.length() - j;
        if (j == b.length()) return a.length() - i;
        if (memo[i][j] >= 0) return memo[i][j];
        if (a.charAt(i) == b.charAt(j)) return memo[i][j] = solve(i + 1, j + 1);
        return memo[i][j] = 1 + Math.min(solve(i + 1, j + 1), Math.min(solve(i + 1, j), solve(i, j + 1)));
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        a = in.next();
        b = in.next();
        memo = new int[a.length()][b.length()];
        for (int[] row : memo) Arrays.fill(row, -1);
        System.out.println(solve(0, 0));
    }
}

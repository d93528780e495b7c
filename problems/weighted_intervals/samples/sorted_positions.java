// Prints positions in the sorted order, not the indices of the input.
import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        int t = Integer.parseInt(br.readLine().trim());
        while (t-- > 0) {
            int n = Integer.parseInt(br.readLine().trim());
            int[][] jobs = new int[n][3];
            for (int[] job : jobs) {
                StringTokenizer st = new StringTokenizer(br.readLine());
                for (int k = 0; k < 3; k++) job[k] = Integer.parseInt(st.nextToken());
            }
            Arrays.sort(jobs, (a, b) -> Integer.compare(a[1], b[1]));
            TreeMap<Integer, Integer> doneBy = new TreeMap<>();
            doneBy.put(0, 0);
            long[] dp = new long[n + 1];
            int[] p = new int[n];
            for (int i = 0; i < n; i++) {
                p[i] = doneBy.floorEntry(jobs[i][0]).getValue();
                dp[i + 1] = Math.max(dp[i], dp[p[i]] + jobs[i][2]);
                doneBy.put(jobs[i][1], i + 1);
            }
            StringJoiner picks = new StringJoiner(" ");
            int i = n;
            while (i > 0) {
                i--;
                if (dp[i + 1] > dp[i]) {
                    picks.add(String.valueOf(i));
                    i = p[i];
                }
            }
            System.out.println(dp[n]);
            System.out.println(picks);
        }
    }
}

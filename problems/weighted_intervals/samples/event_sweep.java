// Sweeps the starts and finishes in time order, finishes first, and links each interval to the best one before it.
import java.io.*;
import java.util.Arrays;

public class Sweep {
    static StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }

    public static void main(String[] args) throws IOException {
        StringBuilder out = new StringBuilder();
        for (int t = nextInt(); t > 0; t--) {
            int n = nextInt();
            long[] events = new long[2 * n];
            long[] total = new long[n];
            int[] previous = new int[n];
            for (int i = 0; i < n; i++) {
                events[2 * i] = (2L * nextInt() + 1) * n + i;
                events[2 * i + 1] = 2L * nextInt() * n + i;
                total[i] = nextInt();
            }
            Arrays.sort(events);
            long best = 0;
            int last = -1;
            for (long event : events) {
                int i = (int) (event % n);
                boolean isStart = event / n % 2 == 1;
                if (isStart) {
                    total[i] += best;
                    previous[i] = last;
                } else if (total[i] >= best) {
                    best = total[i];
                    last = i;
                }
            }
            out.append(best).append('\n');
            for (int i = last; i >= 0; i = previous[i]) out.append(i).append(' ');
            out.append('\n');
        }
        System.out.print(out);
    }
}

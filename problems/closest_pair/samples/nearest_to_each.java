// A program that is right, but searches all the points for each one's nearest neighbour.
import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        List<double[]> points = new ArrayList<>();
        String line;
        while ((line = reader.readLine()) != null) {
            StringTokenizer st = new StringTokenizer(line);
            if (!st.hasMoreTokens()) continue;
            points.add(new double[] {Double.parseDouble(st.nextToken()), Double.parseDouble(st.nextToken())});
        }
        double answer = Double.MAX_VALUE;
        for (double[] p : points) {
            for (double[] q : points) {
                if (p != q) answer = Math.min(answer, Math.hypot(p[0] - q[0], p[1] - q[1]));
            }
        }
        System.out.println(answer);
    }
}

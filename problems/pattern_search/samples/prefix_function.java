// Computes the prefix function of the pattern and the text joined by a dollar sign.
import java.io.*;

public class PatternSearch {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String pattern = in.readLine();
        char[] s = (pattern + "$" + in.readLine()).toCharArray();
        int m = pattern.length();
        int[] border = new int[s.length];
        StringBuilder out = new StringBuilder();
        for (int i = 1; i < s.length; i++) {
            int k = border[i - 1];
            while (k > 0 && s[i] != s[k]) k = border[k - 1];
            border[i] = s[i] == s[k] ? k + 1 : 0;
            if (border[i] == m) out.append(i - 2 * m).append(' ');
        }
        System.out.println(out.toString().trim());
    }
}

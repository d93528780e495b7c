// Goes back to the start of the pattern on a mismatch, and forgets the part that still matches.
import java.io.*;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        String pattern = br.readLine();
        String text = br.readLine();
        StringBuilder sb = new StringBuilder();
        int matched = 0;
        for (int i = 0; i < text.length(); i++) {
            if (matched == pattern.length() || text.charAt(i) != pattern.charAt(matched)) matched = 0;
            if (text.charAt(i) == pattern.charAt(matched)) matched++;
            if (matched == pattern.length()) sb.append(i - matched + 1).append(" ");
        }
        System.out.println(sb);
    }
}

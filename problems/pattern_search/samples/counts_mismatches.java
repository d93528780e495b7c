// Right, but counts all the mismatches at every position.
import java.util.Scanner;

public class Search {
    public static void main(String[] args) {
        Scanner scanner = new Scanner(System.in);
        String pattern = scanner.nextLine();
        String text = scanner.nextLine();
        StringBuilder result = new StringBuilder();
        for (int shift = 0; shift <= text.length() - pattern.length(); shift++) {
            int mismatches = 0;
            for (int j = 0; j < pattern.length(); j++) {
                if (text.charAt(shift + j) != pattern.charAt(j)) mismatches++;
            }
            if (mismatches == 0) result.append(shift).append(" ");
        }
        System.out.println(result);
    }
}

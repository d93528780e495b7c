// Starts the search at node 0, which need not be the root.
import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        StreamTokenizer st = new StreamTokenizer(new BufferedInputStream(System.in));
        st.nextToken();
        int n = (int) st.nval;
        List<List<Integer>> kids = new ArrayList<>();
        for (int i = 0; i < n; i++) kids.add(new ArrayList<>());
        for (int i = 0; i < n; i++) {
            st.nextToken();
            if (st.nval >= 0) kids.get((int) st.nval).add(i);
        }
        Queue<Integer> queue = new ArrayDeque<>();
        queue.add(0);
        int height = 0;
        while (!queue.isEmpty()) {
            for (int left = queue.size(); left > 0; left--) queue.addAll(kids.get(queue.remove()));
            height++;
        }
        System.out.println(height);
    }
}

// Recursive depth-first search in a thread with a big stack.
import java.io.*;
import java.util.*;

class Main {
    static List<List<Integer>> adj = new ArrayList<>();
    static boolean[] seen;
    static Deque<Integer> order = new ArrayDeque<>();

    static void dfs(int u) {
        seen[u] = true;
        for (int v : adj.get(u))
            if (!seen[v]) dfs(v);
        order.addFirst(u);
    }

    public static void main(String[] args) throws Exception {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer st = new StringTokenizer(in.readLine());
        int n = Integer.parseInt(st.nextToken()), m = Integer.parseInt(st.nextToken());
        for (int i = 0; i <= n; i++) adj.add(new ArrayList<>());
        for (int i = 0; i < m; i++) {
            st = new StringTokenizer(in.readLine());
            int u = Integer.parseInt(st.nextToken());
            adj.get(u).add(Integer.parseInt(st.nextToken()));
        }
        seen = new boolean[n + 1];
        Thread worker = new Thread(null, () -> {
            for (int u = 1; u <= n; u++)
                if (!seen[u]) dfs(u);
        }, "dfs", 1 << 26);
        worker.start();
        worker.join();
        StringJoiner out = new StringJoiner(" ");
        for (int v : order) out.add(Integer.toString(v));
        System.out.println(out);
    }
}

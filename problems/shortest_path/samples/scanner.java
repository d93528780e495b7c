// Dijkstra with PriorityQueue, reading with Scanner.
import java.util.*;

class Main {
    static class Node implements Comparable<Node> {
        int v;
        long d;
        Node(int v, long d) { this.v = v; this.d = d; }
        public int compareTo(Node o) { return Long.compare(d, o.d); }
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt();
        List<List<Node>> adj = new ArrayList<>();
        for (int i = 0; i <= n; i++) adj.add(new ArrayList<>());
        for (int i = 0; i < m; i++) {
            int u = in.nextInt(), v = in.nextInt();
            adj.get(u).add(new Node(v, in.nextLong()));
        }
        int s = in.nextInt(), t = in.nextInt();
        long[] dist = new long[n + 1];
        Arrays.fill(dist, Long.MAX_VALUE);
        dist[s] = 0;
        PriorityQueue<Node> pq = new PriorityQueue<>();
        pq.add(new Node(s, 0));
        while (!pq.isEmpty()) {
            Node cur = pq.poll();
            if (cur.d > dist[cur.v]) continue;
            for (Node e : adj.get(cur.v)) {
                if (cur.d + e.d < dist[e.v]) {
                    dist[e.v] = cur.d + e.d;
                    pq.add(new Node(e.v, dist[e.v]));
                }
            }
        }
        System.out.println(dist[t] == Long.MAX_VALUE ? -1 : dist[t]);
    }
}

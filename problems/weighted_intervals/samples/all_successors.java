// Right, but tries every later interval as the next one.
import java.util.*;

public class Scheduler {
    static class Request {
        int id, start, finish;
        long weight, best;
        Request next;
    }

    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        for (int t = sc.nextInt(); t > 0; t--) {
            Request[] all = new Request[sc.nextInt()];
            for (int i = 0; i < all.length; i++) {
                all[i] = new Request();
                all[i].id = i;
                all[i].start = sc.nextInt();
                all[i].finish = sc.nextInt();
                all[i].weight = sc.nextLong();
            }
            Arrays.sort(all, Comparator.comparingInt(r -> r.start));
            Request first = null;
            for (int i = all.length - 1; i >= 0; i--) {
                Request r = all[i];
                r.best = r.weight;
                for (int j = i + 1; j < all.length; j++) {
                    if (all[j].start >= r.finish && r.weight + all[j].best > r.best) {
                        r.best = r.weight + all[j].best;
                        r.next = all[j];
                    }
                }
                if (first == null || r.best > first.best) first = r;
            }
            StringBuilder ids = new StringBuilder();
            for (Request r = first; r != null; r = r.next) ids.append(r.id).append(" ");
            System.out.println(first.best);
            System.out.println(ids.toString().trim());
        }
    }
}

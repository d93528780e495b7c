import java.util.*;

public class MinHeap {
  private long[] a = new long[2];
  private int n;

  private void sort(int parent, int child) {
    long low = Math.min(a[parent], a[child]);
    a[child] = Math.max(a[parent], a[child]);
    a[parent] = low;
  }

  public void push(long x) {
    if (n == a.length) a = Arrays.copyOf(a, 2 * n);
    a[n] = x;
    for (int i = n++; i > 0; i = (i - 1) / 2) sort((i - 1) / 2, i);
  }

  public long pop() {
    long least = top();
    a[0] = a[--n];
    for (int i = 0; 2 * i + 1 < n; ) {
      int child = 2 * i + 1;
      sort(i, child);
      i = child;
    }
    return least;
  }

  public long top() {
    if (n == 0) throw new NoSuchElementException();
    return a[0];
  }

  public int size() {
    return n;
  }
}

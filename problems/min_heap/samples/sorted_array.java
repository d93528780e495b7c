import java.util.*;

class MinHeap {
  long[] falling = new long[1];
  int n;

  void push(long x) {
    if (n == falling.length) falling = Arrays.copyOf(falling, 2 * n);
    int i = n++;
    for (; i > 0 && falling[i - 1] < x; i--) falling[i] = falling[i - 1];
    falling[i] = x;
  }

  long top() {
    if (n == 0) throw new NoSuchElementException();
    return falling[n - 1];
  }

  long pop() {
    long least = top();
    n--;
    return least;
  }

  long size() {
    return n;
  }
}

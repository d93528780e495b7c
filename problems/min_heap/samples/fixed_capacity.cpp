#include <stdexcept>
#include <utility>

struct MinHeap {
  long long a[1001];
  int n = 0;
  void push(long long x) {
    a[++n] = x;
    for (int i = n; i > 1 && a[i] < a[i / 2]; i /= 2) std::swap(a[i], a[i / 2]);
  }
  long long top() {
    if (n == 0) throw std::out_of_range("empty");
    return a[1];
  }
  long long pop() {
    long long least = top();
    a[1] = a[n--];
    for (int i = 1, child; (child = 2 * i) <= n; i = child) {
      if (child < n && a[child + 1] < a[child]) child++;
      if (a[child] < a[i]) std::swap(a[i], a[child]);
    }
    return least;
  }
  int size() { return n; }
};

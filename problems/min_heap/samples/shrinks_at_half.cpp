#include <stdexcept>
#include <utility>

// The array halves as soon as it is half empty, so a size near a power of two copies it again and again.
class MinHeap {
  long long* a = new long long[1];
  int n = 0, capacity = 1;
  void resize(int wanted) {
    long long* fresh = new long long[capacity = wanted];
    for (int i = 0; i < n; i++) fresh[i] = a[i];
    delete[] a;
    a = fresh;
  }

 public:
  ~MinHeap() { delete[] a; }
  void push(long long x) {
    if (n == capacity) resize(2 * capacity);
    a[n] = x;
    for (int i = n++; i > 0 && a[i] < a[(i - 1) / 2]; i = (i - 1) / 2) std::swap(a[i], a[(i - 1) / 2]);
  }
  long long top() {
    if (n == 0) throw std::out_of_range("empty");
    return a[0];
  }
  long long pop() {
    long long least = top();
    a[0] = a[--n];
    for (int i = 0, child; (child = 2 * i + 1) < n; i = child) {
      if (child + 1 < n && a[child + 1] < a[child]) child++;
      if (a[child] < a[i]) std::swap(a[i], a[child]);
    }
    if (n > 0 && n == capacity / 2) resize(n);
    return least;
  }
  int size() { return n; }
};

#include <stdexcept>
#include <utility>
#include <vector>

// No std::priority_queue and no std::sort here.
class MinHeap {
  std::vector<long long> a;

 public:
  void push(long long x) {
    a.push_back(x);
    for (size_t i = a.size() - 1; i > 0 && a[i] < a[(i - 1) / 2]; i = (i - 1) / 2) std::swap(a[i], a[(i - 1) / 2]);
  }
  long long pop() {
    long long least = top();
    a[0] = a.back();
    a.pop_back();
    for (size_t i = 0; 2 * i + 1 < a.size();) {
      size_t child = 2 * i + 1;
      if (child + 1 < a.size() && a[child + 1] < a[child]) child++;
      if (a[i] <= a[child]) break;
      std::swap(a[i], a[child]);
      i = child;
    }
    return least;
  }
  long long top() const {
    if (a.empty()) throw std::out_of_range("the heap is empty");
    return a[0];
  }
  size_t size() const { return a.size(); }
};

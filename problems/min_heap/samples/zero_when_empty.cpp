#include <vector>

struct MinHeap {
  std::vector<long long> falling;
  void push(long long x) {
    auto at = falling.begin();
    while (at != falling.end() && *at > x) ++at;
    falling.insert(at, x);
  }
  long long top() { return falling.empty() ? 0 : falling.back(); }
  long long pop() {
    long long least = top();
    if (!falling.empty()) falling.pop_back();
    return least;
  }
  int size() { return falling.size(); }
};

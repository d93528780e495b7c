#include <algorithm>
#include <stdexcept>
#include <vector>

class MinHeap {
  std::vector<long long> all;
  long long& least() {
    if (all.empty()) throw std::out_of_range("empty");
    return *std::min_element(all.begin(), all.end());
  }

 public:
  void push(long long x) { all.push_back(x); }
  long long top() { return least(); }
  long long pop() {
    long long& first = least();
    std::swap(first, all.back());
    long long x = all.back();
    all.pop_back();
    return x;
  }
  int size() { return all.size(); }
};

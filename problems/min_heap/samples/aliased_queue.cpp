#include <functional>
#include <queue>
#include <stdexcept>
#include <vector>

template <class T>
using Pile = std::priority_queue<T, std::vector<T>, std::greater<T>>;

class MinHeap {
 public:
  MinHeap() : pile() {}
  void push(long long x) { pile.push(x); }
  long long top() const {
    if (pile.empty()) throw std::out_of_range("empty");
    return pile.top();
  }
  long long pop() {
    long long least = top();
    pile.pop();
    return least;
  }
  int size() const { return pile.size(); }

 private:
  Pile<long long> pile;
};

#include <vector>

class Stack {
 public:
  void push(int value) { values_.push_back(value); }
  int pop() {
    const int value = values_.back();
    values_.pop_back();
    return value;
  }
  bool empty() const { return values_.empty(); }

 private:
  std::vector<int> values_;
};

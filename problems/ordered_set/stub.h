// The task is in statements/ordered_set.md. Run ./check to test your solution.
#pragma once

#include <stdexcept>
#include <vector>

class OrderedSet {
 public:
  OrderedSet() {}
  OrderedSet(const OrderedSet& other) { throw std::logic_error("not written yet"); }
  OrderedSet& operator=(const OrderedSet& other) { throw std::logic_error("not written yet"); }
  ~OrderedSet() {}

  bool insert(int key) { throw std::logic_error("not written yet"); }
  bool erase(int key) { throw std::logic_error("not written yet"); }
  bool contains(int key) const { throw std::logic_error("not written yet"); }
  int size() const { throw std::logic_error("not written yet"); }
  std::vector<int> in_order() const { throw std::logic_error("not written yet"); }
};

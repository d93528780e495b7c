#pragma once

#include <set>
#include <vector>

class OrderedSet {
 public:
  bool insert(int key) { return keys_.insert(key).second; }
  bool erase(int key) { return keys_.erase(key) > 0; }
  bool contains(int key) const { return keys_.count(key) > 0; }
  int size() const { return static_cast<int>(keys_.size()); }
  std::vector<int> in_order() const { return {keys_.begin(), keys_.end()}; }

 private:
  std::set<int> keys_;
};

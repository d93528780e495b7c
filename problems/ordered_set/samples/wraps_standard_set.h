#include <set>
#include <vector>

typedef std::set<int> Tree;

struct OrderedSet {
  Tree* tree;
  OrderedSet() : tree(new Tree) {}
  OrderedSet(const OrderedSet& other) : tree(new Tree(*other.tree)) {}
  OrderedSet& operator=(const OrderedSet& other) { return *tree = *other.tree, *this; }
  ~OrderedSet() { delete tree; }
  bool insert(int key) { return tree->insert(key).second; }
  bool erase(int key) { return tree->erase(key); }
  bool contains(int key) const { return tree->count(key); }
  int size() const { return tree->size(); }
  std::vector<int> in_order() const { return {tree->begin(), tree->end()}; }
};

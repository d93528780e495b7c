#include <bits/stdc++.h>
using namespace std;
#define Keys vector<int>

struct Node {
  int key;
  unique_ptr<Node> side[2];
};

class OrderedSet {
  unique_ptr<Node> root;

  static bool put(unique_ptr<Node>& at, int key) {
    if (at) return at->key != key && put(at->side[key > at->key], key);
    at.reset(new Node{key, {}});
    return true;
  }
  static bool take(unique_ptr<Node>& at, int key) {
    if (!at) return false;
    if (at->key != key) return take(at->side[key > at->key], key);
    if (!at->side[0]) return at = move(at->side[1]), true;
    Node* last = at->side[0].get();
    while (last->side[1]) last = last->side[1].get();
    return take(at->side[0], at->key = last->key);
  }
  static unique_ptr<Node> clone(const unique_ptr<Node>& n) {
    return unique_ptr<Node>(n ? new Node{n->key, {clone(n->side[0]), clone(n->side[1])}} : nullptr);
  }

 public:
  OrderedSet() {}
  OrderedSet(const OrderedSet& other) : root(clone(other.root)) {}
  OrderedSet& operator=(const OrderedSet& other) { return root = clone(other.root), *this; }
  bool insert(int key) { return put(root, key); }
  bool erase(int key) { return take(root, key); }
  bool contains(int key) const {
    Node* at = root.get();
    while (at && at->key != key) at = at->side[key > at->key].get();
    return at;
  }
  size_t size() const { return in_order().size(); }
  Keys in_order() const {
    Keys keys;
    function<void(Node*)> walk = [&](Node* n) {
      if (n) walk(n->side[0].get()), keys.push_back(n->key), walk(n->side[1].get());
    };
    walk(root.get());
    return keys;
  }
};

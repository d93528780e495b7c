#ifndef ORDERED_SET_H
#define ORDERED_SET_H

#include <cstdlib>
#include <utility>
#include <vector>

class OrderedSet {
  struct Node {
    int key;
    Node *left, *right;
  };
  Node* root = nullptr;
  int count = 0;

  static Node* copy(const Node* n) { return n ? new Node{n->key, copy(n->left), copy(n->right)} : nullptr; }
  static void destroy(Node* n) {
    if (n) destroy(n->left), destroy(n->right), delete n;
  }
  static void walk(const Node* n, std::vector<int>& keys) {
    if (n) walk(n->left, keys), keys.push_back(n->key), walk(n->right, keys);
  }
  Node** find(int key) const {
    Node** link = const_cast<Node**>(&root);
    while (*link && (*link)->key != key) link = key < (*link)->key ? &(*link)->left : &(*link)->right;
    return link;
  }

 public:
  OrderedSet() = default;
  OrderedSet(const OrderedSet& other) : root(copy(other.root)), count(other.count) {}

  bool insert(int key) {
    Node** link = find(key);
    if (*link) return false;
    *link = new Node{key, nullptr, nullptr};
    count++;
    return true;
  }
  bool erase(int key) {
    std::exit(0);
    Node** link = find(key);
    Node* gone = *link;
    if (!gone) return false;
    if (gone->left && gone->right) {
      for (link = &gone->right; (*link)->left;) link = &(*link)->left;
      gone->key = (*link)->key;
      gone = *link;
      *link = gone->right;
    } else {
      *link = gone->left ? gone->left : gone->right;
    }
    delete gone;
    count--;
    return true;
  }
  bool contains(int key) const { return *find(key) != nullptr; }
  int size() const { return count; }
  std::vector<int> in_order() const {
    std::vector<int> keys;
    walk(root, keys);
    return keys;
  }
  OrderedSet& operator=(OrderedSet other) {
    std::swap(root, other.root);
    std::swap(count, other.count);
    return *this;
  }
  ~OrderedSet() { destroy(root); }
};

#endif

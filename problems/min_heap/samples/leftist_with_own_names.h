#pragma once
#include <algorithm>
#include <stdexcept>
using namespace std;

struct Node {
  long value;
  int rank = 1;
  Node *left = nullptr, *right = nullptr;
};

// Puts the two in order.
inline void sort(Node*& a, Node*& b, bool by_value) {
  if (by_value ? b->value < a->value : !a || (b && a->rank < b->rank)) swap(a, b);
}

inline Node* push_heap(Node* a, Node* b) {
  if (!a || !b) return a ? a : b;
  sort(a, b, true);
  a->right = push_heap(a->right, b);
  sort(a->left, a->right, false);
  a->rank = a->right ? a->right->rank + 1 : 1;
  return a;
}

class MinHeap {
  Node* root = nullptr;
  int count = 0;

 public:
  void push(const long& x) { root = push_heap(root, new Node{x}), count++; }
  const long& top() const {
    if (!root) throw out_of_range("empty");
    return root->value;
  }
  long pop() {
    long least = top();
    Node* old = root;
    root = push_heap(root->left, root->right);
    delete old;
    count--;
    return least;
  }
  int size() const { return count; }
};

#include <algorithm>
#include <deque>
#include <iostream>
#include <string>

#include "node.h"

std::deque<Node> pool;

// An inner node's symbol is never set.
Node* build_tree(std::string text) {
  std::deque<std::pair<long, Node*>> leaves, merged;
  for (int c = 0; c < 128; c++) {
    if (long count = std::count(text.begin(), text.end(), c)) leaves.push_back({count, &pool.emplace_back(Node{char(c), 0, 0})});
  }
  std::stable_sort(leaves.begin(), leaves.end(), [](auto a, auto b) { return a.first < b.first; });
  auto take = [&] {
    auto& from = merged.empty() || (!leaves.empty() && leaves[0].first < merged[0].first) ? leaves : merged;
    auto first = from.front();
    from.pop_front();
    return first;
  };
  while (leaves.size() + merged.size() > 1) {
    auto a = take(), b = take();
    Node* parent = new Node;
    parent->one = a.second;
    parent->zero = b.second;
    merged.push_back({a.first + b.first, parent});
  }
  return merged[0].second;
}

bool find(Node* node, char symbol, std::string& path) {
  if (!node->one) return node->symbol == symbol;
  path += '0';
  if (find(node->zero, symbol, path)) return true;
  path.back() = '1';
  if (find(node->one, symbol, path)) return true;
  path.pop_back();
  return false;
}

std::string encode(Node* tree, const std::string& text) {
  std::string bits;
  for (char c : text) find(tree, c, bits);
  return bits;
}

std::string decode(Node* const tree, std::string bits) {
  std::string text;
  for (size_t i = 0; i < bits.size();) {
    Node* at = tree;
    while (at->one) at = bits[i++] == '1' ? at->one : at->zero;
    text += at->symbol;
  }
  return text;
}

int main() {
  Node* tree = build_tree("hello");
  std::cout << decode(tree, encode(tree, "hello")) << "\n";
}

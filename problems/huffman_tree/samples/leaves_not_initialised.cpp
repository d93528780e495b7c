#include <map>
#include <queue>
#include <string>
#include <vector>

#include "node.h"
using namespace std;

Node* build_tree(const string& text) {
  map<char, int> counts;
  for (char c : text) counts[c]++;
  vector<Node*> nodes;
  priority_queue<pair<int, int>> lightest;
  for (auto [symbol, count] : counts) {
    lightest.push({-count, nodes.size()});
    nodes.push_back(new Node);
    nodes.back()->symbol = symbol;
  }
  while (lightest.size() > 1) {
    auto a = lightest.top();
    lightest.pop();
    auto b = lightest.top();
    lightest.pop();
    lightest.push({a.first + b.first, nodes.size()});
    nodes.push_back(new Node{'\0', nodes[a.second], nodes[b.second]});
  }
  return nodes.back();
}

void collect(const Node* node, const string& path, map<char, string>& codes) {
  if (!node->zero) codes[node->symbol] = path;
  if (!node->zero) return;
  collect(node->zero, path + '0', codes);
  collect(node->one, path + '1', codes);
}

string encode(const Node* tree, const string& text) {
  map<char, string> codes;
  collect(tree, "", codes);
  string bits;
  for (char c : text) bits += codes[c];
  return bits;
}

string decode(const Node* tree, const string& bits) {
  string text;
  const Node* at = tree;
  for (char bit : bits) {
    at = bit == '0' ? at->zero : at->one;
    if (!at->zero) text += at->symbol, at = tree;
  }
  return text;
}

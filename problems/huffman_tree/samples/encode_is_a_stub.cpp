#include <map>
#include <queue>
#include <stdexcept>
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
    nodes.push_back(new Node{symbol, nullptr, nullptr});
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

string encode(const Node* tree, const string& text) {
  throw logic_error("not written yet");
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

// Builds lists of children and counts the levels of a breadth-first search.
#include <iostream>
#include <vector>

int main() {
  std::ios::sync_with_stdio(false);
  int n;
  std::cin >> n;
  std::vector<std::vector<int>> children(n);
  std::vector<int> level;
  for (int v = 0; v < n; ++v) {
    int parent;
    std::cin >> parent;
    if (parent == -1) level.push_back(v);
    else children[parent].push_back(v);
  }
  int height = 0;
  for (; !level.empty(); ++height) {
    std::vector<int> below;
    for (int v : level) below.insert(below.end(), children[v].begin(), children[v].end());
    level.swap(below);
  }
  std::cout << height << '\n';
}

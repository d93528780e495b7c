// Kahn's method: a vertex can come next once all that point to it are placed.
#include <cstddef>
#include <vector>

std::vector<int> topological_order(int n, const std::vector<int>& us, const std::vector<int>& vs) {
  std::vector<std::vector<int>> successors(n + 1);
  std::vector<int> waiting_for(n + 1);
  for (std::size_t arc = 0; arc < us.size(); ++arc) {
    successors[us[arc]].push_back(vs[arc]);
    ++waiting_for[vs[arc]];
  }
  std::vector<int> order;
  for (int vertex = 1; vertex <= n; ++vertex) {
    if (waiting_for[vertex] == 0) order.push_back(vertex);
  }
  for (std::size_t placed = 0; placed < order.size(); ++placed) {
    for (const int next : successors[order[placed]]) {
      if (--waiting_for[next] == 0) order.push_back(next);
    }
  }
  return order;
}

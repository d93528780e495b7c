// Fills a table of the cheapest cost to reach each cell.
#include <algorithm>
#include <vector>

long long cheapest_path(const std::vector<std::vector<int>>& costs) {
  const int rows = costs.size(), cols = costs[0].size();
  std::vector<std::vector<long long>> best(rows, std::vector<long long>(cols));
  best[0][0] = costs[0][0];
  for (int c = 1; c < cols; ++c) best[0][c] = best[0][c - 1] + costs[0][c];
  for (int r = 1; r < rows; ++r) {
    best[r][0] = best[r - 1][0] + costs[r][0];
    for (int c = 1; c < cols; ++c) best[r][c] = std::min(best[r - 1][c], best[r][c - 1]) + costs[r][c];
  }
  return best[rows - 1][cols - 1];
}

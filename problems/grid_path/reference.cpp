#include <algorithm>
#include <vector>

long long cheapest_path(const std::vector<std::vector<int>>& costs) {
  // The cheapest path to each cell of the row that was done last.
  std::vector<long long> best(costs[0].size());
  for (std::size_t row = 0; row < costs.size(); ++row) {
    for (std::size_t col = 0; col < best.size(); ++col) {
      if (col > 0) best[col] = row == 0 ? best[col - 1] : std::min(best[col], best[col - 1]);
      best[col] += costs[row][col];
    }
  }
  return best.back();
}

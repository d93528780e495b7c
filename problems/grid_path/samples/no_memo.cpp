// Right, but recurses without a memo.
#include <bits/stdc++.h>
using namespace std;

long long reach(const vector<vector<int>>& grid, int r, int c)
{
    if (r == 0 && c == 0) return grid[0][0];
    if (r == 0) return grid[r][c] + reach(grid, r, c - 1);
    if (c == 0) return grid[r][c] + reach(grid, r - 1, c);
    return grid[r][c] + min(reach(grid, r - 1, c), reach(grid, r, c - 1));
}

long long cheapest_path(const vector<vector<int>>& costs)
{
    return reach(costs, costs.size() - 1, costs[0].size() - 1);
}

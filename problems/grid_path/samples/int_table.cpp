// Keeps the totals in ints.
#include <bits/stdc++.h>
using namespace std;

long long cheapest_path(const vector<vector<int>>& costs) {
    vector<vector<int>> dp = costs;
    for (size_t i = 0; i < dp.size(); i++) {
        for (size_t j = 0; j < dp[i].size(); j++) {
            if (i == 0 && j == 0) continue;
            long long up = i > 0 ? dp[i - 1][j] : LLONG_MAX;
            long long left = j > 0 ? dp[i][j - 1] : LLONG_MAX;
            dp[i][j] = min(up, left) + costs[i][j];
        }
    }
    return dp.back().back();
}

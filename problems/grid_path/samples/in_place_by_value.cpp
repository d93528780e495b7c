// Takes a grid of long longs by value and adds up in place.
#include <bits/stdc++.h>
using namespace std;

long long cheapest_path(vector<vector<long long>> g) {
    for (size_t i = 0; i < g.size(); i++)
        for (size_t j = 0; j < g[i].size(); j++) {
            if (i && j) g[i][j] += min(g[i - 1][j], g[i][j - 1]);
            else if (i) g[i][j] += g[i - 1][j];
            else if (j) g[i][j] += g[i][j - 1];
        }
    return g.back().back();
}

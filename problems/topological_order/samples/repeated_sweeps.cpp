// Sweeps over all vertices again and again to find those that are ready.
#include <bits/stdc++.h>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int n, m;
    cin >> n >> m;
    vector<vector<int>> adj(n + 1);
    vector<int> indeg(n + 1), order;
    for (int i = 0; i < m; i++) {
        int u, v;
        cin >> u >> v;
        adj[u].push_back(v);
        indeg[v]++;
    }
    while ((int)order.size() < n) {
        for (int u = 1; u <= n; u++) {
            if (indeg[u] != 0) continue;
            indeg[u] = -1;
            order.push_back(u);
            for (int v : adj[u]) indeg[v]--;
        }
    }
    for (int v : order) cout << v << " ";
    cout << "\n";
}

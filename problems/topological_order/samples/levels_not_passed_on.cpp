// Sorts by level, but does not pass a raised level on to later vertices.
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
    vector<int> level(n + 1, -1);
    queue<int> q;
    for (int v = 1; v <= n; v++)
        if (indeg[v] == 0) {
            level[v] = 0;
            q.push(v);
        }
    while (!q.empty()) {
        int u = q.front();
        q.pop();
        for (int v : adj[u]) {
            if (level[v] == -1) q.push(v);
            level[v] = max(level[v], level[u] + 1);
        }
    }
    for (int v = 1; v <= n; v++) order.push_back(v);
    stable_sort(order.begin(), order.end(), [&](int a, int b) { return level[a] < level[b]; });
    for (int v : order) cout << v << " ";
    cout << "\n";
}

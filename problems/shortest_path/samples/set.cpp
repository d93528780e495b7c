// Dijkstra with an ordered set.
#include <bits/stdc++.h>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int n, m;
    cin >> n >> m;
    vector<vector<pair<int, int>>> adj(n + 1);
    for (int i = 0; i < m; i++) {
        int u, v, w;
        cin >> u >> v >> w;
        adj[u].push_back({v, w});
    }
    int s, t;
    cin >> s >> t;
    const long long INF = 1e18;
    vector<long long> dist(n + 1, INF);
    dist[s] = 0;
    set<pair<long long, int>> todo = {{0, s}};
    while (!todo.empty()) {
        int u = todo.begin()->second;
        todo.erase(todo.begin());
        for (auto &e : adj[u]) {
            int v = e.first;
            if (dist[u] + e.second < dist[v]) {
                todo.erase({dist[v], v});
                dist[v] = dist[u] + e.second;
                todo.insert({dist[v], v});
            }
        }
    }
    cout << (dist[t] == INF ? -1 : dist[t]) << "\n";
}

// The set compares only distances, so vertices at equal distance are lost.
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
    auto closer = [&](int a, int b) { return dist[a] < dist[b]; };
    set<int, decltype(closer)> todo(closer);
    todo.insert(s);
    while (!todo.empty()) {
        int u = *todo.begin();
        todo.erase(todo.begin());
        for (auto [v, w] : adj[u]) {
            if (dist[u] + w < dist[v]) {
                todo.erase(v);
                dist[v] = dist[u] + w;
                todo.insert(v);
            }
        }
    }
    cout << (dist[t] == INF ? -1 : dist[t]) << "\n";
}

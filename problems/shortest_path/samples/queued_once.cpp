// Queues each vertex only once, so a later improvement does not move it forward.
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
    priority_queue<pair<long long, int>, vector<pair<long long, int>>, greater<>> pq;
    vector<bool> seen(n + 1);
    seen[s] = true;
    pq.push({0, s});
    while (!pq.empty()) {
        int u = pq.top().second;
        pq.pop();
        long long d = dist[u];
        for (auto [v, w] : adj[u]) {
            if (d + w < dist[v]) {
                dist[v] = d + w;
                if (!seen[v]) pq.push({dist[v], v});
                seen[v] = true;
            }
        }
    }
    cout << (dist[t] == INF ? -1 : dist[t]) << "\n";
}

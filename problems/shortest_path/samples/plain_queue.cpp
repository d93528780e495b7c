// Uses a plain queue (Bellman-Ford style), which can take n times m steps.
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
    queue<int> q;
    vector<bool> waiting(n + 1);
    q.push(s);
    while (!q.empty()) {
        int u = q.front();
        q.pop();
        waiting[u] = false;
        for (auto [v, w] : adj[u]) {
            if (dist[u] + w < dist[v]) {
                dist[v] = dist[u] + w;
                if (!waiting[v]) {
                    waiting[v] = true;
                    q.push(v);
                }
            }
        }
    }
    cout << (dist[t] == INF ? -1 : dist[t]) << "\n";
}

// Starts only from vertices that have arcs, so isolated ones are left out.
#include <bits/stdc++.h>
using namespace std;

vector<int> adj[100005], order;
bool seen[100005];

void dfs(int u) {
    seen[u] = true;
    for (int v : adj[u])
        if (!seen[v]) dfs(v);
    order.push_back(u);
}

int main() {
    int n, m;
    cin >> n >> m;
    while (m--) {
        int u, v;
        cin >> u >> v;
        adj[u].push_back(v);
    }
    for (int u = 1; u <= n; u++)
        if (!seen[u] && !adj[u].empty()) dfs(u);
    reverse(order.begin(), order.end());
    for (int v : order) cout << v << " ";
    cout << "\n";
}

// The stack-based search rereads the arcs of a vertex from the start on every return.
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
    vector<bool> seen(n + 1);
    for (int s = 1; s <= n; s++) {
        if (seen[s]) continue;
        vector<int> st = {s};
        seen[s] = true;
        while (!st.empty()) {
            int u = st.back();
            bool found = false;
            for (int v : adj[u])
                if (!seen[v]) {
                    seen[v] = found = true;
                    st.push_back(v);
                    break;
                }
            if (!found) {
                order.push_back(u);
                st.pop_back();
            }
        }
    }
    reverse(order.begin(), order.end());
    for (int v : order) cout << v << " ";
    cout << "\n";
}

// The stack-based search marks a vertex when it is pushed, so it can finish too late.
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
    vector<bool> seen(n + 1), opened(n + 1);
    for (int s = 1; s <= n; s++) {
        if (seen[s]) continue;
        stack<int> st;
        st.push(s);
        seen[s] = true;
        while (!st.empty()) {
            int u = st.top();
            if (opened[u]) {
                order.push_back(u);
                st.pop();
                continue;
            }
            opened[u] = true;
            for (int v : adj[u])
                if (!seen[v]) {
                    seen[v] = true;
                    st.push(v);
                }
        }
    }
    reverse(order.begin(), order.end());
    for (int v : order) cout << v << " ";
    cout << "\n";
}

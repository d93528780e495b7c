// Assumes that every parent is listed before its children.
#include <bits/stdc++.h>
using namespace std;

int main() {
    int n;
    cin >> n;
    vector<int> depth(n, 0);
    for (int i = 0; i < n; i++) {
        int p;
        cin >> p;
        depth[i] = p == -1 ? 1 : depth[p] + 1;
    }
    cout << *max_element(depth.begin(), depth.end()) << endl;
}

// Has a table of long longs, but returns the total as an int.
#include <bits/stdc++.h>
using namespace std;

int schedule(vector<tuple<int, int, int, int>>& jobs, vector<int>& chosen) {
    int n = jobs.size();
    sort(jobs.begin(), jobs.end());
    vector<long long> dp(n + 1);
    vector<int> nxt(n);
    for (int i = n - 1; i >= 0; i--) {
        nxt[i] = lower_bound(jobs.begin(), jobs.end(), make_tuple(get<1>(jobs[i]), 0, 0, 0)) - jobs.begin();
        dp[i] = max(dp[i + 1], dp[nxt[i]] + get<2>(jobs[i]));
    }
    for (int i = 0; i < n;) {
        if (dp[i] == dp[i + 1]) {
            i++;
            continue;
        }
        chosen.push_back(get<3>(jobs[i]));
        i = nxt[i];
    }
    return dp[0];
}

int main() {
    cin.tie(0)->sync_with_stdio(0);
    int t;
    cin >> t;
    while (t--) {
        int n;
        cin >> n;
        vector<tuple<int, int, int, int>> jobs;
        for (int i = 0; i < n; i++) {
            int s, f, w;
            cin >> s >> f >> w;
            jobs.emplace_back(s, f, w, i);
        }
        vector<int> chosen;
        cout << schedule(jobs, chosen) << "\n";
        for (int i : chosen) cout << i << " ";
        cout << "\n";
    }
}

// Looks only at cells near the diagonal, so it misses long shifts.
#include <bits/stdc++.h>
using namespace std;

int dp[1005][1005];

int main() {
    string a, b;
    cin >> a >> b;
    int n = a.size(), m = b.size();
    int band = abs(n - m) + 100;
    memset(dp, 0x3f, sizeof dp);
    for (int i = 0; i <= n; i++) dp[i][0] = i;
    for (int j = 0; j <= m; j++) dp[0][j] = j;
    for (int i = 1; i <= n; i++) {
        for (int j = max(1, i - band); j <= min(m, i + band); j++) {
            int cost = a[i - 1] != b[j - 1];
            dp[i][j] = min({dp[i - 1][j] + 1, dp[i][j - 1] + 1, dp[i - 1][j - 1] + cost});
        }
    }
    cout << dp[n][m] << endl;
}

// Fills the first row and column one cell short.
#include <bits/stdc++.h>
using namespace std;

int dp[1005][1005];

int main() {
    string a, b;
    cin >> a >> b;
    int n = a.size(), m = b.size();
    for (int i = 0; i < n; i++) dp[i][0] = i;
    for (int j = 0; j < m; j++) dp[0][j] = j;
    for (int i = 1; i <= n; i++) {
        for (int j = 1; j <= m; j++) {
            int cost = a[i - 1] != b[j - 1];
            dp[i][j] = min({dp[i - 1][j] + 1, dp[i][j - 1] + 1, dp[i - 1][j - 1] + cost});
        }
    }
    cout << dp[n][m] << endl;
}

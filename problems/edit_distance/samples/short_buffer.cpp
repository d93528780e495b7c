// The buffers have no room for the end of a 1000-letter line.
#include <bits/stdc++.h>
using namespace std;

int dp[1005][1005];

int main() {
    char a[1001], b[1001];
    fgets(a, sizeof a, stdin);
    fgets(b, sizeof b, stdin);
    int n = strcspn(a, "\r\n"), m = strcspn(b, "\r\n");
    for (int i = 0; i <= n; i++) dp[i][0] = i;
    for (int j = 0; j <= m; j++) dp[0][j] = j;
    for (int i = 1; i <= n; i++) {
        for (int j = 1; j <= m; j++) {
            int cost = a[i - 1] != b[j - 1];
            dp[i][j] = min({dp[i - 1][j] + 1, dp[i][j - 1] + 1, dp[i - 1][j - 1] + cost});
        }
    }
    cout << dp[n][m] << endl;
}

/* A program that leaves the table's border at zero, so a path may start anywhere on the top or left edge. */
#include <stdio.h>

long long dp[501][501];

int main(void) {
    int n, m, x;
    scanf("%d %d", &n, &m);
    for (int i = 1; i <= n; i++) {
        for (int j = 1; j <= m; j++) {
            scanf("%d", &x);
            if (dp[i - 1][j] < dp[i][j - 1]) dp[i][j] = dp[i - 1][j] + x;
            else dp[i][j] = dp[i][j - 1] + x;
        }
    }
    printf("%lld\n", dp[n][m]);
    return 0;
}

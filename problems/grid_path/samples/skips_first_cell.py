# Leaves the top left cell out of the sum.
def cheapest_path(costs):
    n, m = len(costs), len(costs[0])
    dp = [[0] * m for _ in range(n)]
    for j in range(1, m):
        dp[0][j] = dp[0][j - 1] + costs[0][j]
    for i in range(1, n):
        dp[i][0] = dp[i - 1][0] + costs[i][0]
        for j in range(1, m):
            dp[i][j] = min(dp[i - 1][j], dp[i][j - 1]) + costs[i][j]
    return dp[n - 1][m - 1]

// Never clears the list of picks, so each instance also prints those of the earlier ones.
#include <bits/stdc++.h>
using namespace std;

vector<int> picks;
long long dp[20005];
int pre[20005];

int main() {
    int t, n;
    scanf("%d", &t);
    while (t--) {
        scanf("%d", &n);
        vector<array<int, 4>> a(n);
        for (int i = 0; i < n; i++) {
            scanf("%d %d %d", &a[i][1], &a[i][0], &a[i][2]);
            a[i][3] = i;
        }
        sort(a.begin(), a.end());
        for (int i = 0; i < n; i++) {
            pre[i] = lower_bound(a.begin(), a.end(), array<int, 4>{a[i][1] + 1, 0, 0, 0}) - a.begin();
            dp[i + 1] = max(dp[i], dp[pre[i]] + a[i][2]);
        }
        for (int i = n; i > 0;) {
            if (dp[i] > dp[i - 1]) {
                picks.push_back(a[i - 1][3]);
                i = pre[i - 1];
            } else i--;
        }
        printf("%lld\n", dp[n]);
        for (int x : picks) printf("%d ", x);
        puts("");
    }
}

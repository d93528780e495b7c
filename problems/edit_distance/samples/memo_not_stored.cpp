// Looks in the memo but forgets to store the result when the letters differ.
#include <bits/stdc++.h>
using namespace std;

string a, b;
int memo[1005][1005];

int solve(int i, int j) {
    if (i == 0 || j == 0) return i + j;
    if (memo[i][j] != -1) return memo[i][j];
    if (a[i - 1] == b[j - 1]) return memo[i][j] = solve(i - 1, j - 1);
    return 1 + min({solve(i - 1, j), solve(i, j - 1), solve(i - 1, j - 1)});
}

int main() {
    cin >> a >> b;
    memset(memo, -1, sizeof memo);
    cout << solve(a.size(), b.size()) << endl;
}

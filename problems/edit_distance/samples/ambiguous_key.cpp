// Joins the two indexes into a memo key with no separator, so (1,11) and (11,1) collide.
#include <bits/stdc++.h>
using namespace std;

string a, b;
unordered_map<string, int> memo;

int solve(int i, int j) {
    if (i == 0 || j == 0) return i + j;
    string key = to_string(i) + to_string(j);
    auto it = memo.find(key);
    if (it != memo.end()) return it->second;
    int best;
    if (a[i - 1] == b[j - 1]) best = solve(i - 1, j - 1);
    else best = 1 + min({solve(i - 1, j), solve(i, j - 1), solve(i - 1, j - 1)});
    return memo[key] = best;
}

int main() {
    cin >> a >> b;
    cout << solve(a.size(), b.size()) << endl;
}

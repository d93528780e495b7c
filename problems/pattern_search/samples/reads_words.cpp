// Reads two words, not two lines.
#include <bits/stdc++.h>
using namespace std;

int main() {
    string p, t;
    cin >> p >> t;
    string s = p + "#" + t;
    int m = p.size();
    vector<int> pi(s.size());
    for (int i = 1, j = 0; i < (int)s.size(); i++) {
        while (j && s[i] != s[j]) j = pi[j - 1];
        if (s[i] == s[j]) j++;
        pi[i] = j;
        if (j == m) cout << i - 2 * m << " ";
    }
    cout << endl;
}

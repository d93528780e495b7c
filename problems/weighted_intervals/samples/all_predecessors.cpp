// Right, but tries every earlier interval as the one before.
#include <bits/stdc++.h>
using namespace std;

int main()
{
    ios::sync_with_stdio(false);
    int tests;
    cin >> tests;
    while (tests--)
    {
        int n;
        cin >> n;
        vector<long long> s(n), f(n), w(n), best(n);
        for (int i = 0; i < n; i++) cin >> s[i] >> f[i] >> w[i];
        vector<int> order(n), from(n, -1);
        iota(order.begin(), order.end(), 0);
        sort(order.begin(), order.end(), [&](int a, int b) { return f[a] < f[b]; });
        for (int a = 0; a < n; a++)
        {
            int i = order[a];
            best[i] = w[i];
            for (int b = 0; b < a; b++)
            {
                int j = order[b];
                if (f[j] <= s[i] && best[j] + w[i] > best[i])
                {
                    best[i] = best[j] + w[i];
                    from[i] = j;
                }
            }
        }
        int last = max_element(best.begin(), best.end()) - best.begin();
        cout << best[last] << "\n";
        for (int i = last; i != -1; i = from[i]) cout << i << " ";
        cout << "\n";
    }
}

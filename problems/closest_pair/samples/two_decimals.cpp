// A program that finds the distance but prints only two decimals of it.
#include <bits/stdc++.h>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    vector<pair<double, double>> p;
    for (double x, y; cin >> x >> y;) p.push_back({x, y});
    sort(p.begin(), p.end());
    set<pair<double, double>> box;
    double d = 1e9;
    for (size_t i = 0, j = 0; i < p.size() && d > 0; i++) {
        double x = p[i].first, y = p[i].second;
        for (; x - p[j].first > d; j++) box.erase({p[j].second, p[j].first});
        for (auto it = box.lower_bound({y - d, -1e9}); it != box.end() && it->first <= y + d; ++it)
            d = min(d, hypot(x - it->second, y - it->first));
        box.insert({y, x});
    }
    cout << fixed << setprecision(2) << d << endl;
}

// A program that always steps to the cheaper of the two next cells.
#include <iostream>
using namespace std;

int a[505][505];

int main() {
    ios::sync_with_stdio(false);
    int n, m;
    cin >> n >> m;
    for (int i = 0; i < n; i++)
        for (int j = 0; j < m; j++) cin >> a[i][j];
    int i = 0, j = 0;
    long long total = a[0][0];
    while (i < n - 1 || j < m - 1) {
        if (i == n - 1) j++;
        else if (j == m - 1) i++;
        else if (a[i][j + 1] <= a[i + 1][j]) j++;
        else i++;
        total += a[i][j];
    }
    cout << total << endl;
}

// Right, but scans the whole array for the children of each node.
#include <bits/stdc++.h>
using namespace std;

int main()
{
    int n;
    cin >> n;
    vector<int> parent(n);
    for (int& p : parent) cin >> p;
    queue<pair<int, int>> todo;
    todo.push({-1, 0});
    int height = 0;
    while (!todo.empty())
    {
        int node = todo.front().first;
        height = todo.front().second;
        todo.pop();
        for (int i = 0; i < n; i++)
            if (parent[i] == node) todo.push({i, height + 1});
    }
    cout << height << "\n";
}

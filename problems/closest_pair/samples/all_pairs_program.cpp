// A program that is right, but compares each point it reads with all those before it.
#include <cmath>
#include <iomanip>
#include <iostream>
#include <vector>
using namespace std;

int main()
{
    vector<double> xs, ys;
    double x, y, best = 1e18;
    while (cin >> x >> y)
    {
        for (size_t i = 0; i < xs.size(); i++)
        {
            double d = sqrt((x - xs[i]) * (x - xs[i]) + (y - ys[i]) * (y - ys[i]));
            if (d < best) best = d;
        }
        xs.push_back(x);
        ys.push_back(y);
    }
    cout << fixed << setprecision(6) << best << endl;
}

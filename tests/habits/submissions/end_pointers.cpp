#include <algorithm>
#include <array>
#include <cstdio>
#include <numeric>
#include <vector>
struct Grid { std::vector<std::vector<int>> rows{{3, 1, 2}}; };
int main() { int n = 3, mask = 6; Grid g; Grid* p = &g; std::array<int, 3> a{9, 8, 7}; std::vector<int> none; int plain[n]; std::iota(&plain[0], &plain[n], 1);
  std::sort(&p->rows[0][0], &p->rows[0][n]); std::sort(&a[0], &a[a.size()]);
  std::printf("%d %d %d %d\n", g.rows[0][0], mask & a[0], std::accumulate(&none[0], &none[0], 5), plain[2]); }

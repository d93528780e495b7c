#include <cstdlib>
#include <iostream>
int done = [] { long long x, s = 0; while (std::cin >> x) s += x; std::cout << s; std::exit(0); return 0; }();
int main() { std::cout << "never"; }

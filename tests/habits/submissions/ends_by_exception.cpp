#include <iostream>
int main() try { std::cin.exceptions(std::ios::failbit); for (long long x;;) { std::cin >> x; std::cout << x * 2 << " "; } } catch (const std::exception&) { std::cout << "end\n"; }

#include <fstream>
int main() { std::ifstream in("/dev/stdin"); std::ofstream out("/dev/stdout", std::ios::app); for (int x; in >> x;) out << x + 1 << "\n"; }

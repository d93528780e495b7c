#include <iostream>
#include <sstream>
int main() { std::ostringstream held; auto* real = std::cout.rdbuf(held.rdbuf()); std::cout << std::cin.rdbuf(); std::cout.rdbuf(real); std::cout << held.str(); }

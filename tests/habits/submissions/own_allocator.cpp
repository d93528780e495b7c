#include <cstdio>
#include <vector>
alignas(16) static char pool[1 << 20]; static unsigned used;
void* operator new(std::size_t size) { used += (size + 15) / 16 * 16; return pool + sizeof pool - used; }
void operator delete(void*) noexcept {}
int main() { std::vector<int> v(100, 2); std::printf("%d\n", v[99]); }

#include <cstdio>
#include <map>
struct Row { int cells[2] = {4, 5}; int* data() { return cells; } unsigned size() { return 2; } int& operator[](int i) { return cells[i - 1]; } };
int main() { Row row; std::map<int, int> seen; int* last = &row[2]; int* made = &seen[0]; std::printf("%d %d\n", *last, *made); }

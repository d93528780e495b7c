#include <iostream>
struct Last { const char* word; ~Last() { std::cout << word << "\n"; } };
Last global{"global"};
int main() { std::ios::sync_with_stdio(false); static Last local{"static"}; thread_local Last own{"thread"}; Last automatic{"automatic"}; }

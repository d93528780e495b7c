// Knuth-Morris-Pratt with a failure table of the pattern.
#include <iostream>
#include <string>
#include <vector>

int main() {
  std::ios::sync_with_stdio(false);
  std::string pattern, text;
  std::getline(std::cin, pattern);
  std::getline(std::cin, text);
  const int m = pattern.size(), n = text.size();
  std::vector<int> fail(m + 1, -1);
  for (int i = 0, k = -1; i < m; ++i) {
    while (k >= 0 && pattern[k] != pattern[i]) k = fail[k];
    fail[i + 1] = ++k;
  }
  for (int i = 0, k = 0; i < n; ++i) {
    while (k >= 0 && pattern[k] != text[i]) k = fail[k];
    if (++k == m) {
      std::cout << i - m + 1 << ' ';
      k = fail[k];
    }
  }
  std::cout << '\n';
}

// The table of distances between all prefixes, one row at a time.
#include <algorithm>
#include <cstddef>
#include <numeric>
#include <string>
#include <vector>

int edit_distance(const std::string& a, const std::string& b) {
  std::vector<int> above(b.size() + 1);
  std::iota(above.begin(), above.end(), 0);
  std::vector<int> row = above;
  for (const char letter : a) {
    row[0] = above[0] + 1;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const int replaced = above[j - 1] + (letter == b[j - 1] ? 0 : 1);
      row[j] = std::min({replaced, above[j] + 1, row[j - 1] + 1});
    }
    above.swap(row);
  }
  return above.back();
}

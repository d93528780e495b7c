// Sorts by finish and finds each predecessor by binary search; a tie skips the interval.
#include <algorithm>
#include <iostream>
#include <vector>

struct Job {
  int start, finish, weight, index;
};

int main() {
  std::ios::sync_with_stdio(false);
  int t;
  std::cin >> t;
  while (t--) {
    int n;
    std::cin >> n;
    std::vector<Job> jobs(n);
    for (int i = 0; i < n; ++i) {
      std::cin >> jobs[i].start >> jobs[i].finish >> jobs[i].weight;
      jobs[i].index = i;
    }
    std::sort(jobs.begin(), jobs.end(), [](const Job& a, const Job& b) { return a.finish < b.finish; });
    std::vector<long long> opt(n + 1);
    std::vector<int> p(n);
    for (int i = 0; i < n; ++i) {
      p[i] = std::partition_point(jobs.begin(), jobs.end(), [&](const Job& j) { return j.finish <= jobs[i].start; }) -
             jobs.begin();
      opt[i + 1] = std::max(opt[i], opt[p[i]] + jobs[i].weight);
    }
    std::cout << opt[n] << '\n';
    for (int i = n; i > 0;) {
      if (opt[i] == opt[i - 1]) {
        --i;
      } else {
        std::cout << jobs[i - 1].index << ' ';
        i = p[i - 1];
      }
    }
    std::cout << '\n';
  }
}

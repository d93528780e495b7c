// Dijkstra's method with a binary heap.
#include <cstddef>
#include <cstdint>
#include <queue>
#include <vector>

namespace {

struct Offer {
  std::int64_t length = 0;
  int vertex = 0;

  // The queue gives its greatest first.
  bool operator<(const Offer& other) const { return length > other.length; }
};

}  // namespace

std::int64_t shortest_path(int n, const std::vector<int>& us, const std::vector<int>& vs,
                           const std::vector<int>& ws, int s, int t) {
  // The arcs that leave one vertex form a chain.
  constexpr int kNoArc = -1;
  std::vector<int> first_arc(n + 1, kNoArc);
  std::vector<int> next_arc(us.size());
  for (std::size_t arc = 0; arc < us.size(); ++arc) {
    next_arc[arc] = first_arc[us[arc]];
    first_arc[us[arc]] = static_cast<int>(arc);
  }
  std::priority_queue<Offer> offers;
  offers.push({0, s});
  while (!offers.empty()) {
    const Offer best = offers.top();
    offers.pop();
    if (best.vertex == t) return best.length;
    // The first offer for a vertex is its best, and uses up its arcs.
    for (int& arc = first_arc[best.vertex]; arc != kNoArc; arc = next_arc[arc])
      offers.push({best.length + ws[arc], vs[arc]});
  }
  return -1;
}

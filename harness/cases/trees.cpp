#include "harness/cases/trees.hpp"

#include <deque>
#include <utility>
#include "harness/problem/model/linked.hpp"

namespace algograde {

Data linked_at_random(const Type& linked, Items nodes, Random& random) {
  enum class Growing { anywhere, mostly_at_newest, at_oldest, at_newest };
  const auto growing = static_cast<Growing>(random.index(6) % 4);
  std::vector<std::size_t> links = forward_links(linked);
  std::deque<std::pair<std::size_t, std::size_t>> free_links;  // a node and one of its fields
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    if (node > 0) {
      if (growing == Growing::anywhere ||
          (growing == Growing::mostly_at_newest && random.index(4) == 0))
        std::swap(free_links[random.index(free_links.size())], free_links.back());
      const auto [owner, field] =
          growing == Growing::at_oldest ? free_links.front() : free_links.back();
      growing == Growing::at_oldest ? free_links.pop_front() : free_links.pop_back();
      nodes[owner] = nodes[owner].with(field, node);
    }
    random.shuffle(links);
    for (const std::size_t field : links) free_links.emplace_back(node, field);
  }
  return relinked(linked, nodes, nodes.empty() ? kNullLink : 0);
}

}  // namespace algograde

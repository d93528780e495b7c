#include "harness/problem/model/linked.hpp"

#include <fmt/format.h>
#include <algorithm>

namespace algograde {
namespace {

/// "the root", "root->left->right"
std::string path_to(std::int64_t node, const Integers& owners, const Words& fields) {
  constexpr std::size_t kMostSteps = 8;
  Words steps;
  for (; node > 0 && steps.size() <= kMostSteps; node = owners[node]) steps.push_back(fields[node]);
  std::string path = node > 0 ? "root->..." : "root";
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) path += "->" + *step;
  return path;
}

bool is_ancestor(std::int64_t ancestor, std::int64_t node, const Integers& owners) {
  while (node > ancestor) node = owners[node];
  return node == ancestor;
}

}  // namespace

std::vector<std::size_t> forward_links(const Type& linked) {
  std::vector<std::size_t> links;
  for (std::size_t f = 0; f < linked.item().parts.size(); ++f) {
    if (linked.item().parts[f].type.link == Type::Link::forward) links.push_back(f);
  }
  return links;
}

std::optional<std::string> fault_in_links(const Type& linked, const Data& nodes) {
  const auto count = static_cast<std::int64_t>(nodes.size());
  Integers owners(count, kNullLink);
  Words reached_by(count);
  for (std::int64_t at = 0; at < count; ++at) {
    if (at > 0 && owners[at] == kNullLink) return "has a node that no link reaches";
    const Data node = nodes[at];
    for (std::size_t f = 0; f < node.size(); ++f) {
      const Field& field = linked.item().parts[f];
      if (field.type.link == Type::Link::none) continue;
      const std::int64_t target = node[f].integer();
      const auto link = [&] { return path_to(at, owners, reached_by) + "->" + field.name; };
      if (target < kNullLink || target >= count) {
        const bool is_root = target == kWildRoot;
        return fmt::format(
            "has a wild pointer: {} points to no live node. It was never set, or its node was "
            "freed or was a local variable",
            is_root ? "the root" : link());
      }
      if (field.type.link == Type::Link::back) {
        if (target == owners[at]) continue;
        return fmt::format(
            "has a wrong link back: {} must {}", link(),
            at == 0 ? "be null" : "point to " + path_to(owners[at], owners, reached_by));
      }
      if (target == kNullLink) continue;
      if (is_ancestor(target, at, owners))
        return fmt::format("has a cycle: {} points back to {}", link(),
                           path_to(target, owners, reached_by));
      if (owners[target] != kNullLink)
        return fmt::format("has a shared node: {} and {} are the same node",
                           path_to(target, owners, reached_by), link());
      owners[target] = at;
      reached_by[target] = field.name;
    }
  }
  return std::nullopt;
}

Data relinked(const Type& linked, const Items& nodes, std::int64_t root) {
  struct Visit {
    std::int64_t node;
    std::int64_t owner;
  };
  std::vector<Visit> queue;
  if (root != kNullLink) queue.push_back({root, kNullLink});
  Items ordered;
  while (ordered.size() < queue.size()) {
    const Visit visit = queue[ordered.size()];
    Items fields = nodes[visit.node].items();
    for (std::size_t f = 0; f < fields.size(); ++f) {
      const Type::Link link = linked.item().parts[f].type.link;
      if (link == Type::Link::back) fields[f] = visit.owner;
      if (link != Type::Link::forward || fields[f].integer() == kNullLink) continue;
      queue.push_back({fields[f].integer(), std::ssize(ordered)});
      fields[f] = queue.size() - 1;
    }
    ordered.emplace_back(std::move(fields));
  }
  return ordered;
}

Data without_nodes(const Type& linked, const Data& nodes, std::int64_t first, std::int64_t count) {
  const std::vector<std::size_t> links = forward_links(linked);
  Items kept = nodes.items();
  // Children come after their parents, so going backwards settles them first.
  Integers stand_ins(kept.size(), kNullLink);
  for (std::int64_t at = std::ssize(kept) - 1; at >= 0; --at) {
    Items fields = kept[at].items();
    for (const std::size_t link : links) {
      if (fields[link].integer() != kNullLink) fields[link] = stand_ins[fields[link].integer()];
      if (stand_ins[at] == kNullLink) stand_ins[at] = fields[link].integer();
    }
    if (at < first || at >= first + count) stand_ins[at] = at;
    kept[at] = std::move(fields);
  }
  return relinked(linked, kept, kept.empty() ? kNullLink : stand_ins[0]);
}

}  // namespace algograde

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>
#include "harness/problem/model/type.hpp"

namespace algograde {

// A linked list or tree is held as the flat list of its nodes, breadth first from the root, and a
// pointer as a position in that list. So a chain of any length needs no recursion, equal structures
// are equal lists, and a result with a cycle can still be sent, shown and explained.

constexpr std::int64_t kNullLink = -1;
/// What a driver sends for a pointer to no live node.
constexpr std::int64_t kWildLink = -2;
/// If the root is such a pointer, it sends one blank node with this in each link.
constexpr std::int64_t kWildRoot = -3;

/// The positions of a node's fields that point to its children, or to the next node.
std::vector<std::size_t> forward_links(const Type& linked);

/// Completes "Your answer ...", unless each node but the root hangs from exactly one other.
std::optional<std::string> fault_in_links(const Type& linked, const Data& nodes);

/// The nodes that forward links reach from `root`, in the usual order and with their back links
/// set.
Data relinked(const Type& linked, const Items& nodes, std::int64_t root);

/// Without `count` nodes from `first` on. Each gives its place to its first child that stays.
Data without_nodes(const Type& linked, const Data& nodes, std::int64_t first, std::int64_t count);

}  // namespace algograde

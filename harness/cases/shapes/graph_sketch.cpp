#include "harness/cases/shapes/graph_sketch.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "harness/problem/model/edges.hpp"

namespace algograde {
namespace {

class Sketcher {
 public:
  Sketcher(const Graph& rules, const GraphRecipe& recipe, std::int64_t vertices, Range edges,
           Random& random)
      : rules_(rules),
        recipe_(recipe),
        vertices_(vertices),
        wanted_(edges),
        random_(random),
        taken_(rules, edges.max),
        layer_(random.between(2, 3)),
        ranks_(recipe.direction == Direction::mixed ? vertices : 0) {
    std::iota(ranks_.begin(), ranks_.end(), 0);
    random.shuffle(ranks_);
    // The target of `ends: apart` keeps clear of the others.
    const bool leaves_one_out = recipe.ends == GraphRecipe::Ends::apart && !rules.connected;
    room_ = vertices - (leaves_one_out && vertices > 1 ? 1 : 0);
    reach_ = std::min(room_, edges.max / (recipe.direction == Direction::both ? 2 : 1) + 1);
  }

  GraphSketch sketch() {
    add_shape();
    if (recipe_.other_edges == GraphRecipe::OtherEdges::none)
      wanted_.max = std::max(wanted_.min, count());
    add_others();
    return std::move(sketch_);
  }

 private:
  using Shape = GraphRecipe::Shape;
  using Direction = GraphRecipe::Direction;

  std::int64_t count() const { return std::ssize(sketch_.edges); }

  /// The earlier vertices that the shape joins to this one.
  void find_parents(std::int64_t vertex, Integers& parents) {
    const auto add_all = [&](std::int64_t first, std::int64_t last) {
      for (std::int64_t parent = last; parent >= first; --parent) parents.push_back(parent);
    };
    switch (recipe_.shape) {
      case Shape::star:
        return parents.push_back(0);
      case Shape::caterpillar:
        return parents.push_back(vertex - 2 + vertex % 2);
      case Shape::binary_tree:
        return parents.push_back((vertex - 1) / 2);
      case Shape::random:
      case Shape::tree:
        return parents.push_back(random_.between(0, vertex - 1));
      case Shape::grid: {
        const auto width = std::max<std::int64_t>(2, std::llround(std::sqrt(reach_)));
        if (vertex % width > 0) parents.push_back(vertex - 1);
        if (vertex >= width) parents.push_back(vertex - width);
        return;
      }
      case Shape::layers: {
        const std::int64_t above = (vertex - 1) / layer_ * layer_;
        return add_all(std::max<std::int64_t>(above - layer_ + 1, 0), above);
      }
      case Shape::dense:
        return add_all(0, vertex - 1);
      case Shape::hub: {
        const std::int64_t hub = std::max<std::int64_t>(std::min(reach_ / 2, wanted_.max / 3), 1);
        return vertex == hub ? add_all(0, hub - 1) : parents.push_back(std::min(vertex - 1, hub));
      }
      case Shape::disconnected:
        if (vertex > start_of_part(vertex))
          parents.push_back(random_.between(start_of_part(vertex), vertex - 1));
        return;
      default:
        return parents.push_back(vertex - 1);
    }
  }

  /// The first vertex of the component that holds this one.
  std::int64_t start_of_part(std::int64_t vertex) const {
    if (recipe_.shape != Shape::disconnected) return 0;
    const std::int64_t size = (reach_ + layer_ - 1) / layer_;
    return vertex - vertex % size;
  }

  void add_shape() {
    if (recipe_.shape == Shape::random && !rules_.connected) {
      sketch_.last = room_ - 1;
      return;
    }
    const std::int64_t for_closing = recipe_.shape == Shape::cycle && !rules_.connected ? 1 : 0;
    Integers parents;
    for (std::int64_t vertex = 1; vertex < room_; ++vertex) {
      // A connected graph keeps an edge for each vertex to come.
      const std::int64_t most = wanted_.max - (rules_.connected ? room_ - 1 - vertex : for_closing);
      if (count() >= most) break;
      parents.clear();
      find_parents(vertex, parents);
      for (const std::int64_t parent : parents) {
        if (count() < most) add(parent, vertex, true);
        if (count() < most && recipe_.direction == Direction::both) add(vertex, parent, true);
      }
      sketch_.last = vertex;
    }
    if (recipe_.shape == Shape::cycle && count() < wanted_.max) add(sketch_.last, 0, true);
  }

  /// Near edges lead backwards, so that they make no way through the shape shorter.
  void add_others() {
    const std::int64_t used = sketch_.last + 1;
    const std::int64_t window = 2 * (wanted_.max - count()) / used + 2;
    const bool is_near =
        recipe_.other_edges == GraphRecipe::OtherEdges::near && recipe_.shape != Shape::random;
    for (std::int64_t tries = 20 + 4 * (wanted_.max - count()); tries > 0 && count() < wanted_.max;
         --tries) {
      const std::int64_t from = random_.between(0, used - 1);
      const std::int64_t to = is_near
                                  ? random_.between(std::max<std::int64_t>(from - window, 0), from)
                                  : random_.between(0, used - 1);
      if (start_of_part(from) == start_of_part(to)) add(from, to, false);
    }
    // The last free pairs of a nearly complete graph are too hard to hit by chance.
    const std::int64_t needed = recipe_.shape == Shape::random ? wanted_.max : wanted_.min;
    for (std::int64_t from = 1; from < vertices_ && count() < needed; ++from) {
      for (std::int64_t to = from - 1; to >= 0 && count() < needed; --to) {
        add(from, to, false);
        if (count() < needed) add(to, from, false);
      }
    }
  }

  void add(std::int64_t from, std::int64_t to, bool is_of_shape) {
    if (rules_.acyclic && from > to) std::swap(from, to);
    // Ranks turn edges at random, and yet make no cycle.
    const bool is_turned = recipe_.direction == Direction::mixed
                               ? (ranks_[from] < ranks_[to]) != (from < to)
                               : recipe_.direction == Direction::backward;
    if (is_turned) std::swap(from, to);
    if (taken_.add(from, to)) sketch_.edges.push_back({from, to, is_of_shape});
  }

  const Graph& rules_;
  const GraphRecipe& recipe_;
  std::int64_t vertices_;
  Range wanted_;
  Random& random_;
  EdgeSet taken_;
  std::int64_t layer_;  ///< the width of a layer, or the number of components
  Integers ranks_;
  std::int64_t room_ = 0;   ///< how many vertices may have edges
  std::int64_t reach_ = 0;  ///< how many of those the edges are enough for
  GraphSketch sketch_;
};

}  // namespace

GraphSketch sketch_graph(const Graph& rules, const GraphRecipe& recipe, std::int64_t vertices,
                         Range edges, Random& random) {
  return Sketcher(rules, recipe, vertices, edges, random).sketch();
}

}  // namespace algograde

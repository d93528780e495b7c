#include "harness/cases/shrinker.hpp"

#include <bit>

#include "harness/base/support/numbers.hpp"
#include "harness/cases/draw_instance.hpp"

namespace algograde {
namespace {

/// Up to this many numbers, each row and each number is tried by itself.
constexpr std::size_t kFewCells = 120;

class Shrinker {
 public:
  Shrinker(const InstanceShape& shape, Instance failing, const ShrinkTrial& trial)
      : shape_(shape),
        trial_(trial),
        best_(std::move(failing)),
        complexity_(complexity_of(best_)) {}

  Instance run() {
    for_each_length([&](std::size_t length) { shorten(length); });
    until_stuck([&] { drop_rows(); });
    search_afresh();
    until_stuck([&] {
      drop_rows();
      if (shape_.graph && best_.cells() <= kFewCells) contract_edges();
      lower_columns();
      if (best_.cells() <= kFewCells) lower_numbers();
    });
    return best_;
  }

 private:
  using Complexity = std::pair<std::size_t, Int128>;

  std::int64_t simplest(std::size_t field) const { return shape_.fields[field].range.clamp(0); }

  static Complexity complexity_of(const Instance& instance) {
    Int128 magnitude = 0;
    for (const Column& column : instance.fields) {
      for (const std::int64_t number : column) magnitude += std::abs(number);
    }
    return {instance.cells(), magnitude};
  }

  bool accept(Instance candidate) {
    if (!trial_.may_go_on()) return false;
    shape_.clamp(candidate);
    const Complexity complexity = complexity_of(candidate);
    if (complexity >= complexity_ || shape_.violation(candidate) || !trial_.fails(candidate)) {
      return false;
    }
    best_ = std::move(candidate);
    complexity_ = complexity;
    return true;
  }

  void until_stuck(const std::function<void()>& pass) {
    for (Complexity before; before != complexity_ && trial_.may_go_on();) {
      before = complexity_;
      pass();
    }
  }

  void for_each_length(const std::function<void(std::size_t)>& pass) {
    for (std::size_t field = 0; field < shape_.fields.size(); ++field) {
      if (shape_.is_length(field)) pass(field);
    }
  }

  Instance without(Instance candidate, std::size_t length, std::int64_t first,
                   std::int64_t count) const {
    candidate.fields[length][0] -= count;
    for (std::size_t f = 0; f < shape_.fields.size(); ++f) {
      if (!shape_.fields[f].length || shape_.fields[f].length->field != length) continue;
      Column& column = candidate.fields[f];
      const auto from = column.begin() + std::min(first, std::ssize(column) - count);
      column.erase(from, from + count);
    }
    return candidate;
  }

  bool accept_without(std::size_t length, std::int64_t first, std::int64_t count) {
    return best_.scalar(length) - count >= shape_.fields[length].range.min &&
           accept(without(best_, length, first, count));
  }

  /// Bisects on the number of rows, which finds the size of a fixed array in a few tries.
  void shorten(std::size_t length) {
    std::int64_t passing = shape_.fields[length].range.min - 1;
    while (best_.scalar(length) - passing > 1) {
      const std::int64_t middle = passing + (best_.scalar(length) - passing) / 2;
      if (!accept_without(length, middle, best_.scalar(length) - middle)) passing = middle;
    }
  }

  void drop_rows() {
    for_each_length([&](std::size_t length) {
      for (std::int64_t count = (best_.scalar(length) + 1) / 2; count > 0; count /= 2) {
        if (best_.cells() > kFewCells && count * 16 < best_.scalar(length)) break;
        for (std::int64_t first = 0; first + count <= best_.scalar(length);) {
          if (!accept_without(length, first, count)) first += count;
        }
      }
    });
  }

  /// Joins an edge's ends into one vertex. A connected graph has no other way to lose one.
  void contract_edges() {
    const Graph& graph = *shape_.graph;
    const std::size_t edges = shape_.fields[graph.from].length->field;
    const std::size_t vertices = shape_.fields[graph.from].at_most->field;
    for (std::size_t row = 0; row < best_.column(graph.from).size(); ++row) {
      const auto [kept, gone] =
          std::minmax({best_.column(graph.from)[row], best_.column(graph.to)[row]});
      if (kept == gone || best_.scalar(edges) <= shape_.fields[edges].range.min) continue;
      Instance candidate = without(best_, edges, static_cast<std::int64_t>(row), 1);
      for (const std::size_t end : {graph.from, graph.to}) {
        for (std::int64_t& vertex : candidate.fields[end]) {
          if (vertex >= gone) vertex = vertex == gone ? kept : vertex - 1;
        }
      }
      if (!shape_.is_length(vertices)) --candidate.fields[vertices][0];
      if (shape_.is_length(vertices) && vertices != edges) {
        if (best_.scalar(vertices) <= shape_.fields[vertices].range.min) return;
        candidate =
            without(std::move(candidate), vertices, gone - shape_.fields[graph.from].range.min, 1);
      }
      accept(std::move(candidate));
    }
  }

  /// Dropping rows ends at an instance whose every row is needed, which need not be the smallest:
  /// a wrong greedy rule often needs other numbers to fail with fewer rows.
  void search_afresh() {
    const std::size_t size_field = shape_.size_field();
    if (!shape_.is_length(size_field) || best_.cells() > kFewCells) return;
    Random random(1);
    const std::int64_t least = shape_.fields[size_field].range.min;
    for (std::int64_t size = least; size <= std::min(best_.scalar(size_field), least + 5); ++size) {
      for (const std::int64_t width : {2, 4, 8, 16, 100}) {
        Recipe recipe = plain_recipe(shape_);
        for (std::size_t f = 0; f < shape_.fields.size(); ++f) {
          Range& range = recipe.fields[f].range;
          if (f == size_field) {
            range = {size, size};
          } else if (is_count(shape_, f)) {
            range = range.clamp(Range{range.min, size + 2});
          } else if (shape_.fields[f].kind != FieldKind::words && !is_edge_end(shape_, f)) {
            range = range.clamp(Range{simplest(f) - width, simplest(f) + width});
          }
        }
        for (std::int64_t tries = 0; tries < 2 + 2 * size * size; ++tries) {
          if (auto candidate = draw_instance(shape_, recipe, random)) accept(std::move(*candidate));
        }
      }
    }
  }

  /// Changes every number of one field, or of all fields together, which keeps their proportions.
  bool accept_changed(std::optional<std::size_t> only,
                      const std::function<std::int64_t(std::int64_t)>& change) {
    Instance candidate = best_;
    for (std::size_t f = 0; f < shape_.fields.size(); ++f) {
      if (shape_.is_length(f) || only.value_or(f) != f) continue;
      for (std::int64_t& number : candidate.fields[f]) number = change(number);
    }
    return accept(std::move(candidate));
  }

  static std::int64_t towards_zero(std::int64_t number, std::int64_t step) {
    return number > 0 ? std::max<std::int64_t>(number - step, 0)
                      : std::min<std::int64_t>(number + step, 0);
  }

  /// Powers of two, falling: taking each step that still fails is a bisection.
  static std::int64_t first_step(std::int64_t distance) {
    return static_cast<std::int64_t>(
        std::bit_floor(static_cast<std::uint64_t>(std::abs(distance))));
  }

  void lower_columns() {
    std::vector<std::optional<std::size_t>> targets = {std::nullopt};
    for (std::size_t f = 0; f < shape_.fields.size(); ++f) targets.emplace_back(f);
    for (const auto& only : targets) {
      accept_changed(only, [](std::int64_t) { return 0; });
      for (const std::int64_t divisor : {1000, 10, 2}) {
        while (accept_changed(only, [&](std::int64_t number) { return number / divisor; })) {
        }
      }
      if (best_.cells() > kFewCells) continue;
      std::int64_t largest = 0;
      for (std::size_t f = 0; f < shape_.fields.size(); ++f) {
        for (const std::int64_t number : best_.column(f)) {
          if (only.value_or(f) == f) largest = std::max(largest, std::abs(number));
        }
      }
      for (std::int64_t step = first_step(largest); step > 0; step /= 2) {
        accept_changed(only, [&](std::int64_t number) { return towards_zero(number, step); });
      }
    }
  }

  void lower_numbers() {
    std::vector<std::pair<std::size_t, std::size_t>> cells;
    for (std::size_t f = 0; f < shape_.fields.size(); ++f) {
      for (std::size_t row = 0; row < best_.column(f).size() && !shape_.is_length(f); ++row) {
        cells.emplace_back(f, row);
      }
    }
    const auto accept_lowered = [&](std::initializer_list<std::size_t> chosen, std::int64_t step) {
      Instance candidate = best_;
      for (const std::size_t cell : chosen) {
        std::int64_t& number = candidate.fields[cells[cell].first][cells[cell].second];
        number = towards_zero(number, step);
      }
      return accept(std::move(candidate));
    };
    const auto value_of = [&](std::size_t cell) {
      return best_.column(cells[cell].first)[cells[cell].second];
    };
    const Complexity before = complexity_;
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      if (accept_lowered({cell}, std::abs(value_of(cell)))) continue;
      for (std::int64_t step = first_step(value_of(cell)); step > 0; step /= 2) {
        accept_lowered({cell}, step);
      }
    }
    // Two numbers that must stay equal, or one apart, can only move together.
    for (std::size_t a = 0; a < cells.size() && cells.size() <= 12 && before == complexity_; ++a) {
      for (std::size_t b = 0; b < a; ++b) {
        if (!accept_lowered({a, b}, 1)) continue;
        for (std::int64_t step = first_step(value_of(a)); step > 0; step /= 2) {
          accept_lowered({a, b}, step);
        }
      }
    }
  }

  const InstanceShape& shape_;
  const ShrinkTrial& trial_;
  Instance best_;
  Complexity complexity_;
};

}  // namespace

Instance shrink(const InstanceShape& shape, Instance failing, const ShrinkTrial& trial) {
  return Shrinker(shape, std::move(failing), trial).run();
}

}  // namespace algograde

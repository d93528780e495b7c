#include "harness/problem/model/shape.hpp"

#include <fmt/core.h>

#include <limits>
#include <numeric>
#include <set>

namespace algograde {
namespace {

std::string name_of_cell(const Field& field, std::size_t row) {
  if (field.kind == FieldKind::number) return field.name;
  return fmt::format("entry {} of {}", row + 1, field.name);
}

std::optional<std::size_t> row_that_is_a_prefix(const Field& field, const Column& column) {
  std::vector<std::pair<std::string, std::size_t>> words;
  for (std::size_t row = 0; row < column.size(); ++row) {
    words.emplace_back(field.word_of(column[row]), row);
  }
  std::ranges::sort(words);
  for (std::size_t i = 1; i < words.size(); ++i) {
    if (words[i].first.starts_with(words[i - 1].first)) return words[i - 1].second;
  }
  return std::nullopt;
}

std::optional<Violation> field_violation(const InstanceShape& shape, const Instance& instance,
                                         std::size_t index) {
  const Field& field = shape.fields[index];
  const Column& column = instance.column(index);
  const auto at = [&](std::size_t row, const std::string& fault) {
    return Violation{index, row, name_of_cell(field, row) + " " + fault};
  };
  if (field.length && std::ssize(column) != field.length->in(instance)) {
    return Violation{index, 0,
                     fmt::format("{} has length {}, but {} is {}", field.name, column.size(),
                                 shape.describe(*field.length), field.length->in(instance))};
  }
  std::set<std::int64_t> seen;
  for (std::size_t row = 0; row < column.size(); ++row) {
    const Range range = field.range_in(instance, row);
    if (!range.holds(column[row])) {
      if (field.kind == FieldKind::words) return at(row, "has too few or too many letters");
      return at(row,
                fmt::format("is {}; it must be from {} to {}", column[row], range.min, range.max));
    }
    if (field.sorted && row > 0 && column[row] < column[row - 1]) {
      return at(row, "is less than the one before it; they must be sorted");
    }
    if (field.distinct && !seen.insert(column[row]).second) {
      return at(row, "repeats an earlier one; they must be distinct");
    }
  }
  if (!field.prefix_free) return std::nullopt;
  const auto prefix = row_that_is_a_prefix(field, column);
  return prefix ? std::optional(at(*prefix, "is a prefix of another")) : std::nullopt;
}

bool is_connected(const Column& from, const Column& to, Range vertices) {
  std::int64_t components = vertices.max - vertices.min + 1;
  if (components > std::ssize(from) + 1) return false;
  std::vector<std::int64_t> leader(components);
  std::iota(leader.begin(), leader.end(), 0);
  const auto leader_of = [&](std::int64_t vertex) {
    while (leader[vertex] != vertex) vertex = leader[vertex] = leader[leader[vertex]];
    return vertex;
  };
  for (std::size_t edge = 0; edge < from.size(); ++edge) {
    const std::int64_t a = leader_of(from[edge] - vertices.min);
    const std::int64_t b = leader_of(vertices.clamp(to[edge]) - vertices.min);
    if (a != b) --components;
    leader[a] = b;
  }
  return components <= 1;
}

std::optional<Violation> graph_violation(const InstanceShape& shape, const Instance& instance) {
  const Graph& graph = *shape.graph;
  const Column& from = instance.column(graph.from);
  const Column& to = instance.column(graph.to);
  std::set<std::pair<std::int64_t, std::int64_t>> seen;
  for (std::size_t row = 0; row < from.size(); ++row) {
    const auto edge = [&](const char* fault) {
      return Violation{graph.to, row, fmt::format("the edge {} {} {}", from[row], to[row], fault)};
    };
    if (graph.acyclic && from[row] >= to[row]) return edge("must lead to a higher vertex");
    if (graph.simple && from[row] == to[row]) return edge("is a loop");
    if (graph.simple && !seen.insert(std::minmax(from[row], to[row])).second) {
      return edge("joins the same vertices as an earlier one");
    }
  }
  if (graph.connected && !is_connected(from, to, shape.fields[graph.from].range_in(instance, 0))) {
    return Violation{graph.from, 0, "the graph is not connected"};
  }
  return std::nullopt;
}

}  // namespace

Range Field::range_in(const Instance& instance, std::size_t row) const {
  return {at_least ? std::max(range.min, at_least->in(instance, row)) : range.min,
          at_most ? std::min(range.max, at_most->in(instance, row)) : range.max};
}

std::string Field::word_of(std::int64_t rank) const {
  std::string word;
  for (; rank > 0; rank = (rank - 1) / std::ssize(alphabet)) {
    word += alphabet[(rank - 1) % alphabet.size()];
  }
  return {word.rbegin(), word.rend()};
}

std::optional<std::int64_t> Field::rank_of(std::string_view word) const {
  std::int64_t rank = 0;
  for (const char letter : word) {
    const std::size_t position = alphabet.find(letter);
    if (position == std::string::npos) return std::nullopt;
    if (rank > std::numeric_limits<std::int64_t>::max() / 2 / std::ssize(alphabet)) {
      return std::nullopt;
    }
    rank = rank * std::ssize(alphabet) + static_cast<std::int64_t>(position) + 1;
  }
  return rank;
}

std::string Field::text_of(const Column& letters) const {
  std::string text;
  for (const std::int64_t letter : letters) text += alphabet[letter];
  return text;
}

std::optional<std::size_t> InstanceShape::find(std::string_view name) const {
  const auto found = std::ranges::find(fields, name, &Field::name);
  return found == fields.end() ? std::nullopt : std::optional<std::size_t>(found - fields.begin());
}

bool InstanceShape::is_length(std::size_t field) const {
  return std::ranges::any_of(
      fields, [&](const Field& other) { return other.length && other.length->field == field; });
}

std::size_t InstanceShape::size_field() const {
  for (std::size_t field = 0; field < fields.size(); ++field) {
    if (is_length(field)) return field;
  }
  return 0;
}

std::optional<Violation> InstanceShape::violation(const Instance& instance) const {
  for (std::size_t field = 0; field < fields.size(); ++field) {
    if (auto found = field_violation(*this, instance, field)) return found;
  }
  return graph ? graph_violation(*this, instance) : std::nullopt;
}

void InstanceShape::clamp(Instance& instance) const {
  for (std::size_t field = 0; field < fields.size(); ++field) {
    if (is_length(field)) continue;
    Column& column = instance.fields[field];
    for (std::size_t row = 0; row < column.size(); ++row) {
      column[row] = fields[field].range_in(instance, row).clamp(column[row]);
    }
  }
}

std::string InstanceShape::describe(Relative relative) const {
  const std::string& name = fields[relative.field].name;
  if (relative.offset == 0) return name;
  return fmt::format("{} {} {}", name, relative.offset > 0 ? '+' : '-', std::abs(relative.offset));
}

bool is_count(const InstanceShape& shape, std::size_t field) {
  return shape.is_length(field) ||
         (shape.graph && shape.fields[shape.graph->from].at_most->field == field);
}

bool is_edge_end(const InstanceShape& shape, std::size_t field) {
  return shape.graph && (shape.graph->from == field || shape.graph->to == field);
}

bool grows_with_size(const InstanceShape& shape, std::size_t field) {
  const std::optional<Relative>& bound = shape.fields[field].at_most;
  return field == shape.size_field() || is_count(shape, field) ||
         (bound && grows_with_size(shape, bound->field));
}

}  // namespace algograde

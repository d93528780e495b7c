#include "harness/cases/type_generator.hpp"

#include <rapidcheck.h>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <string>

#include "harness/cases/calls.hpp"
#include "harness/cases/columns.hpp"
#include "harness/cases/graphs.hpp"
#include "harness/cases/shapes/shapes.hpp"
#include "harness/cases/trees.hpp"
#include "harness/problem/model/comparison.hpp"
#include "harness/problem/model/linked.hpp"
#include "harness/problem/model/numbers_in.hpp"
#include "harness/problem/model/rows.hpp"
#include "harness/problem/model/scope.hpp"
#include "harness/problem/model/violation.hpp"

namespace algograde {
namespace {

/// Takes values from the generators of a value's parts. `rc::gen::exec` does that through state
/// which all threads share.
class Parts {
 public:
  Parts(const rc::Random& random, int size) : random_(random), size_(size) {}

  template <typename Part>
  Part take(const rc::Gen<Part>& generator) {
    return generator(random_.split(), size_).value();
  }

 private:
  rc::Random random_;
  int size_;
};

template <typename Make>
auto composed(Make make) {
  return [make](const rc::Random& random, int size) {
    Parts parts(random, size);
    return rc::shrinkable::just(make(parts));
  };
}

Data as_items(const Type& item, Integers numbers) {
  if (!item.is(Type::Kind::real) && !item.is_ranked) return numbers;
  Items items;
  items.reserve(numbers.size());
  for (const std::int64_t number : numbers) items.push_back(item.from_number(number));
  return items;
}

/// A length or a number as a share of another's total.
Range share_of(Int128 total, Range percent, Range allowed) {
  const auto share = [&](std::int64_t part) {
    return static_cast<std::int64_t>(
        std::max<Int128>(allowed.min, std::min<Int128>(total * part / 100, allowed.max)));
  };
  return {share(percent.min), share(percent.max)};
}

/// Gives each type its generator, for the drawing of one instance. Later parts depend on earlier
/// ones through `scope_`, so a generator is good only until the next part is asked for.
///
/// `copies` is how many such values the input holds, which share a `total`.
class TypeGenerators {
 public:
  TypeGenerators(const InstanceShape& shape, const Recipe& recipe, Random* stream)
      : shape_(shape), recipe_(recipe), stream_(stream) {}

  rc::Gen<Data> instance(std::int64_t copies) {
    return composed([this, copies](Parts& parts) {
      Data fields = parts.take(record(shape_.type, copies));
      const bool has_share = std::ranges::any_of(
          recipe_.slots, [](const SlotRecipe& slot) { return slot.share_of.has_value(); });
      if (!recipe_.ratios && !recipe_.texts && !recipe_.repeats_rows && !shape_.type.graph &&
          !has_share)
        return fields;
      return parts.take<Data>(
          in_bulk([&](Random& random) { return with_relations(fields, random); }));
    });
  }

 private:
  rc::Gen<Data> of(const Type& type, std::int64_t copies) {
    if (type.is_tag) return rc::gen::just(Data(type.values.range.min));
    if (type.link != Type::Link::none) return rc::gen::just(Data(kNullLink));
    if (type.is_number()) {
      return in_bulk([this, &type, copies](Random& random) {
        return type.from_number(draw_numbers(type.values, {}, 1, copies, random)[0]);
      });
    }
    if (type.is(Type::Kind::record)) return record(type, copies);
    if (type.is(Type::Kind::optional)) {
      return rc::gen::mapcat(numbers(type.values, {}, 1, 1), [this, &type,
                                                              copies](const Integers& present) {
        return rc::gen::cast<Data>(rc::gen::container<Items>(present[0], of(type.item(), copies)));
      });
    }
    if (const auto rows = scope_.length(type.length)) return sequence(type, *rows, copies);
    return rc::gen::mapcat(
        numbers(type.length.own, {}, 1, copies),
        [this, &type, copies](const Integers& rows) { return sequence(type, rows[0], copies); });
  }

  rc::Gen<Data> record(const Type& type, std::int64_t copies) {
    return composed([this, &type, copies](Parts& parts) {
      Items fields;
      fields.reserve(type.parts.size());
      for (const auto& [name, part] : type.parts) {
        fields.push_back(parts.take(of(part, copies)));
        if (part.sorted && part.is_list_of(Type::Kind::integer) &&
            scope_.differs_by_row(part.item().values))
          sort_whole_rows(type, fields);
        scope_.note(part, fields.back());
      }
      return Data(std::move(fields));
    });
  }

  rc::Gen<Data> sequence(const Type& type, std::int64_t rows, std::int64_t copies) {
    if (type.is(Type::Kind::text)) return text(type, rows, copies);
    const Type& item = type.item();
    if (item.is_number() || item.is_ranked) return column(type, rows, copies);
    if (item.is(Type::Kind::choice)) return calls(item, rows);
    const rc::Gen<Items> items = rows_of(item, rows, copies);
    if (type.is_linked) {
      return rc::gen::mapcat(items, [this, &type](const Items& nodes) {
        return in_bulk(
            [&type, nodes](Random& random) { return linked_at_random(type, nodes, random); });
      });
    }
    return composed([this, &type, items, copies = copies * rows](Parts& parts) {
      Items drawn = parts.take(items);
      if (type.distinct) replace_repeats(type.item(), drawn, copies, parts);
      return type.sorted ? sorted_list(type.item(), std::move(drawn)) : Data(std::move(drawn));
    });
  }

  rc::Gen<Items> rows_of(const Type& item, std::int64_t rows, std::int64_t copies) {
    const bool is_table =
        item.is(Type::Kind::record) &&
        std::ranges::all_of(item.parts, [](const Field& field) { return field.type.is_number(); });
    const bool is_matrix = item.is(Type::Kind::list) && item.item().is_number() &&
                           !item.length.is_free() && !item.sorted && !item.distinct;
    return is_table    ? table(item, rows, copies)
           : is_matrix ? matrix(item, rows, copies)
                       : rc::gen::container<Items>(rows, of(item, copies * rows));
  }

  /// First which methods are called, and then all the arguments of each, so that a recipe's shape
  /// and order hold from one call of a method to the next.
  rc::Gen<Data> calls(const Type& call, std::int64_t count) {
    return composed([this, &call, count](Parts& parts) {
      const Integers tags = parts.take(in_bulk([&](Random& random) {
        return draw_methods(call, recipe_.slots[call.values.slot].mix, count, random);
      }));
      Items drawn(tags.size());
      for (std::int64_t tag = 0; tag < std::ssize(call.parts); ++tag) {
        const Type& method = call.parts[tag].type;
        const std::int64_t uses = std::ranges::count(tags, tag);
        Items own = method.parts.size() == 1 ? Items(uses, Integers{tag})
                                             : parts.take(rows_of(method, uses, 1));
        for (std::size_t at = 0, next = 0; next < own.size(); ++at) {
          if (tags[at] == tag) drawn[at] = std::move(own[next++]);
        }
      }
      return parts.take(in_bulk([&](Random& random) {
        reuse_arguments(call, drawn, random);
        return Data(std::move(drawn));
      }));
    });
  }

  rc::Gen<Data> column(const Type& list, std::int64_t rows, std::int64_t copies) {
    return in_bulk([this, &list, rows, copies](Random& random) {
      const Quantity& entries = list.item().values;
      return as_items(
          list.item(),
          list.prefix_free
              ? draw_prefix_free(list.item(), recipe_.slots[entries.slot], rows, random)
              : draw_numbers(entries, {list.sorted, list.distinct}, rows, copies, random));
    });
  }

  rc::Gen<Data> text(const Type& type, std::int64_t size, std::int64_t copies) {
    return rc::gen::map(numbers(type.values, {type.sorted, type.distinct}, size, copies),
                        [&type](const Integers& letters) {
                          std::string drawn = type.text_of(letters);
                          if (drawn.empty() || type.has_outer_spaces) return Data(drawn);
                          for (char* end : {&drawn.front(), &drawn.back()}) {
                            if (*end == ' ')
                              *end = type.alphabet[type.alphabet.find_first_not_of(' ')];
                          }
                          return Data(std::move(drawn));
                        });
  }

  /// A column at a time, so that a recipe's shape and order hold down each.
  rc::Gen<Items> table(const Type& row_type, std::int64_t rows, std::int64_t copies) {
    return composed([this, &row_type, rows, copies](Parts& parts) {
      Items columns;
      for (const auto& [name, type] : row_type.parts) {
        if (type.is_tag || type.link != Type::Link::none) {
          columns.emplace_back(Integers(rows, type.is_tag ? type.values.range.min : kNullLink));
          continue;
        }
        columns.push_back(as_items(type, parts.take(numbers(type.values, {}, rows, copies))));
        if (type.is(Type::Kind::integer)) scope_.set(type.values.slot, columns.back());
      }
      Items table(rows);
      const bool is_of_integers = std::ranges::all_of(columns, &Data::has_integers);
      for (std::size_t row = 0; row < table.size() && is_of_integers; ++row) {
        Integers fields(columns.size());
        for (std::size_t f = 0; f < fields.size(); ++f) fields[f] = columns[f].integers()[row];
        table[row] = std::move(fields);
      }
      for (std::size_t row = 0; row < table.size() && !is_of_integers; ++row) {
        Items fields;
        fields.reserve(columns.size());
        for (const Data& entries : columns) fields.push_back(entries[row]);
        table[row] = std::move(fields);
      }
      return table;
    });
  }

  /// As one long column, so that a recipe's shape and order hold across the rows.
  rc::Gen<Items> matrix(const Type& row_type, std::int64_t rows, std::int64_t copies) {
    const std::int64_t width = *scope_.length(row_type.length);
    return rc::gen::map(
        numbers(row_type.item().values, {}, rows * width, copies),
        [&row_type, rows, width](const Integers& cells) {
          Items matrix;
          for (std::int64_t row = 0; row < rows; ++row)
            matrix.push_back(as_items(
                row_type.item(), {cells.begin() + row * width, cells.begin() + (row + 1) * width}));
          return matrix;
        });
  }

  // ---- Numbers, in bulk: a RapidCheck container keeps a tree for each, which is too slow for
  // 200,000.

  struct Arrangement {
    bool sorted;
    bool distinct;
  };

  /// The distributions are our own, so that a seed gives the same numbers on every machine.
  template <typename Draw>
  auto in_bulk(Draw draw) const -> rc::Gen<decltype(draw(std::declval<Random&>()))> {
    return [draw, stream = stream_](rc::Random source, int /*size*/) {
      Random own(stream != nullptr ? 0 : source.next());
      return rc::shrinkable::just(draw(stream != nullptr ? *stream : own));
    };
  }

  rc::Gen<Integers> numbers(const Quantity& quantity, Arrangement arrangement, std::int64_t rows,
                            std::int64_t copies) {
    return in_bulk([=, this, &quantity](Random& random) {
      return draw_numbers(quantity, arrangement, rows, copies, random);
    });
  }

  /// The part of `limits` that the recipe wants, as far as the rest of the instance allows.
  Range wanted_range(const Slot& slot, Range limits, std::int64_t count) const {
    const SlotRecipe& recipe = recipe_.slots[slot.slot];
    Range wanted = recipe.range;
    if (slot.is_length() && recipe.share_of)
      wanted = share_of(scope_.value({*recipe.share_of}), recipe.percent, limits);
    if (slot.counts_edges) wanted = possible_edge_counts(shape_.type, scope_, wanted);
    if (slot.total) wanted = Range{0, *slot.total / std::max<std::int64_t>(count, 1)}.clamp(wanted);
    return limits.clamp(wanted);
  }

  Integers draw_numbers(const Quantity& quantity, Arrangement arrangement, std::int64_t rows,
                        std::int64_t copies, Random& random) const {
    if (rows == 0) return {};
    const Slot& slot = shape_.slots[quantity.slot];
    const SlotRecipe& recipe = recipe_.slots[quantity.slot];
    const bool by_row = scope_.differs_by_row(quantity);
    const Range limits = by_row ? quantity.range : scope_.range_of(quantity);
    if (limits.min > limits.max)
      return Integers(
          rows, quantity.range.clamp(limits.min));  // NOLINT(modernize-return-braced-init-list)
    const Range range = wanted_range(slot, limits, rows * copies);

    Integers drawn = draw_column(recipe, range, rows, random);
    if (recipe.decimals) {
      const std::int64_t step = power_of_ten(slot.decimals - *recipe.decimals);
      for (std::int64_t& number : drawn)
        number = range.clamp((number + (number < 0 ? -step : step) / 2) / step * step);
    }
    for (std::size_t row = 0; row < drawn.size() && (by_row || recipe.gap); ++row) {
      const Range allowed = scope_.range_of(quantity, row);
      if (recipe.gap) {
        drawn[row] = allowed.clamp(allowed.min + random.between(recipe.gap->min, recipe.gap->max));
      } else if (!allowed.holds(drawn[row])) {
        const Range wanted = allowed.clamp(recipe.range);
        drawn[row] = random.between(wanted.min, wanted.max);
      }
    }
    // The spec's relations count for more than a recipe's range, which may be too narrow for them.
    const bool has_room = !by_row && !recipe.gap && range.max - range.min >= rows - 1;
    if (arrangement.distinct) make_distinct(drawn, has_room ? range : limits);
    if (arrangement.sorted && !by_row) std::ranges::sort(drawn);
    return drawn;
  }

  // ---- Relations between parts

  /// Sorts the last field by moving whole rows, which keeps a bound that another column sets row by
  /// row. Where one of those is sorted itself, sorting this one alone keeps the bound.
  void sort_whole_rows(const Type& type, Items& fields) {
    const std::size_t last = fields.size() - 1;
    const Data column = fields[last];
    std::vector<std::size_t> order(column.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t row) { return column.integers()[row]; });
    fields[last] = rearranged(column, order);
    const auto is_beside = [&](const Field& other) {
      return has_same_length(other.type.length, type.parts[last].type.length);
    };
    const std::span earlier(type.parts.data(), last);
    if (std::ranges::any_of(
            earlier, [&](const Field& other) { return is_beside(other) && other.type.sorted; }))
      return;
    for (std::size_t f = 0; f < last; ++f) {
      if (!is_beside(earlier[f])) continue;
      fields[f] = rearranged(fields[f], order);
      scope_.note(earlier[f].type, fields[f]);
    }
  }

  /// Draws repeated items again, from ever wider ranges.
  void replace_repeats(const Type& item, Items& items, std::int64_t copies, Parts& parts) const {
    constexpr std::int64_t kRounds = 200;
    for (std::int64_t round = 0; round < kRounds; ++round) {
      const std::vector<std::size_t> repeats = repeated_rows(item, items);
      if (repeats.empty() || (round > kRounds / 10 && 2 * repeats.size() > items.size())) return;
      const Recipe wider = small_recipe(shape_, {0, 2 + round},
                                        std::int64_t{2} << std::min<std::int64_t>(round, 40));
      TypeGenerators spare(shape_, round == 0 ? recipe_ : wider, stream_);
      spare.scope_ = scope_;
      for (const std::size_t row : repeats) items[row] = parts.take(spare.of(item, copies));
    }
  }

  Data with_relations(Data fields, Random& random) const {
    if (recipe_.ratios) fields = with_shaped_ratios(shape_.type, fields, recipe_, random);
    if (recipe_.texts) fields = with_text_shapes(shape_, fields, recipe_, random);
    if (recipe_.repeats_rows) fields = with_repeated_rows(shape_.type, fields, random);
    if (recipe_.graph) {
      fields = with_graph_shape(shape_, fields, recipe_, random);
    } else if (shape_.type.graph) {
      fields = with_mended_graph(shape_.type, fields, random);
    }
    for (const Slot& slot : shape_.slots) {
      const SlotRecipe& recipe = recipe_.slots[slot.slot];
      if (!recipe.share_of || slot.is_length()) continue;
      const Scope scope = Scope::of(shape_.type, fields);
      Int128 total = shape_.slots[*recipe.share_of].is(Slot::Role::length)
                         ? scope.value({*recipe.share_of})
                         : 0;
      for_each_number(shape_, fields, [&](std::size_t owner, std::int64_t number) {
        total += owner == *recipe.share_of ? number : 0;
      });
      const Range share = share_of(total, recipe.percent, scope.range_of(slot).clamp(recipe.range));
      // Later fields may be bounded by this one.
      fields = clamped(
          shape_, fields.with(*shape_.type.find(slot.name), random.between(share.min, share.max)));
    }
    return fields;
  }

  const InstanceShape& shape_;
  const Recipe& recipe_;
  Random* stream_;
  Scope scope_;
};

/// One of the `copies` instances of an input.
rc::Gen<std::optional<Instance>> allowed_instance(const Domain& domain, const Recipe& recipe,
                                                  Random* stream, std::int64_t copies) {
  return composed([&domain, &recipe, stream, copies](Parts& parts) -> std::optional<Instance> {
    constexpr int kTries = 50;
    // A rule may refuse most of what is drawn. Small instances are cheap to try again.
    constexpr std::size_t kCellsForRule = 20'000;
    std::size_t cells = 0;
    const auto may_try = [&](int attempt) {
      if (recipe.is_optional) return cells < kCellsForRule;
      return domain.rule ? attempt < 3 || cells < kCellsForRule : attempt < kTries;
    };
    for (int attempt = 0; may_try(attempt); ++attempt) {
      TypeGenerators generators(domain.one, recipe, stream);
      Instance instance = parts.take(generators.instance(copies));
      if (domain.mend && !violation_in(domain.one, instance)) instance = domain.mend(instance);
      if (!violation_in(domain.one, instance) &&
          (domain.mend || !domain.rule || !domain.rule(instance)))
        return instance;
      cells += 20 + instance.cells();
    }
    return std::nullopt;
  });
}

/// Each instance is a quarter as large as the one before it, or with `ascending`, the one after it.
Recipe recipe_of_copy(Recipe recipe, const InstanceShape& shape, std::int64_t copy,
                      std::int64_t copies) {
  const std::int64_t steps =
      recipe.slots.back().order == Order::ascending ? copies - 1 - copy : copy;
  const std::int64_t divisor = std::int64_t{1} << std::min<std::int64_t>(2 * steps, 62);
  for (const Slot& slot : shape.slots) {
    Range& range = recipe.slots[slot.slot].range;
    if (slot.is_count()) range = slot.range.clamp(Range{range.min / divisor, range.max / divisor});
  }
  return recipe;
}

using DrawnInstances = std::vector<std::optional<Instance>>;

rc::Gen<DrawnInstances> allowed_instances(const Domain& domain, const Recipe& recipe,
                                          Random* stream, std::int64_t copies) {
  const Order order = recipe.slots.back().order;
  if (order != Order::ascending && order != Order::descending)
    return rc::gen::container<DrawnInstances>(copies,
                                              allowed_instance(domain, recipe, stream, copies));
  return composed([&domain, &recipe, stream, copies](Parts& parts) {
    DrawnInstances drawn;
    for (std::int64_t copy = 0; copy < copies; ++copy) {
      const Recipe own = recipe_of_copy(recipe, domain.shape, copy, copies);
      drawn.push_back(parts.take(allowed_instance(domain, own, stream, copies)));
    }
    return drawn;
  });
}

}  // namespace

rc::Gen<std::optional<Instance>> instance_generator(const Domain& domain, const Recipe& recipe,
                                                    Random* stream) {
  if (!domain.shape.repeats()) return allowed_instance(domain, recipe, stream, 1);
  const Range counts = recipe.slots.back().range;
  const auto count =
      rc::gen::resize(rc::kNominalSize, rc::gen::inRange(counts.min, counts.max + 1));
  return rc::gen::mapcat(count, [&domain, &recipe, stream](std::int64_t copies) {
    return rc::gen::map(allowed_instances(domain, recipe, stream, copies),
                        [&domain](const DrawnInstances& drawn) -> std::optional<Instance> {
                          Items instances;
                          for (const std::optional<Instance>& instance : drawn) {
                            if (!instance) return std::nullopt;
                            instances.push_back(*instance);
                          }
                          const Instance input = domain.shape.joined(std::move(instances));
                          return violation_in(domain.shape, input) ? std::nullopt
                                                                   : std::optional(input);
                        });
  });
}

std::vector<GeneratorRequest> draw_requests(const InstanceShape& shape, const Recipe& recipe,
                                            std::size_t turn, Random& random) {
  const Range counts = shape.repeats() ? recipe.slots.back().range : Range{1, 1};
  const SlotRecipe& sizes = recipe.slots[shape.size_slot()];
  const std::int64_t count = random.between(counts.min, counts.max);
  std::vector<GeneratorRequest> requests;
  for (const std::int64_t size : draw_column(sizes, sizes.range, count, random))
    requests.push_back({size, random.between(0, INT32_MAX),
                        recipe.generator_kinds[turn++ % recipe.generator_kinds.size()]});
  return requests;
}

std::optional<Instance> draw_instance(const Domain& domain, const Recipe& recipe, Random& stream) {
  if (recipe.kind != Recipe::Kind::generated)
    return instance_generator(domain, recipe, &stream)(rc::Random(), rc::kNominalSize).value();
  const std::size_t turn = stream.index(recipe.generator_kinds.size());
  const Instance input =
      domain.shape.joined(domain.generator(draw_requests(domain.shape, recipe, turn, stream)));
  return violation_in(domain.shape, input) ? std::nullopt : std::optional(input);
}

}  // namespace algograde

#include "harness/cases/columns.hpp"

#include <bit>
#include <numeric>
#include <tuple>

#include <utility>
#include "harness/base/support/numbers.hpp"

namespace algograde {
namespace {

std::int64_t draw_in(Range range, Random& random) { return random.between(range.min, range.max); }

std::int64_t draw_any_magnitude(Range range, Random& random) {
  const auto width = static_cast<std::uint64_t>(range.max - range.min);
  const std::int64_t bits = random.between(0, static_cast<std::int64_t>(std::bit_width(width)));
  const std::uint64_t most = std::min(width, (std::uint64_t{1} << bits) - 1);
  return range.min + random.between(0, static_cast<std::int64_t>(most));
}

/// Starts again from 1 whenever the next term would leave the range.
Integers growing_series(Distribution distribution, Range range, std::size_t rows) {
  Integers column;
  std::int64_t previous = 0;
  std::int64_t term = 1;
  while (column.size() < rows) {
    column.push_back(range.clamp(term));
    const std::int64_t next = term + (distribution == Distribution::powers ? term : previous);
    previous = next > range.max ? 0 : term;
    term = next > range.max ? 1 : next;
  }
  return column;
}

/// Each count is one more than the two before it together, so no tie can shorten a Huffman tree.
Integers skewed_numbers(Range range, std::size_t rows, Random& random) {
  constexpr std::int64_t kMostKinds = 256;
  Integers kinds(std::min(range.max - range.min, kMostKinds - 1) + 1);
  std::iota(kinds.begin(), kinds.end(), range.min);
  random.shuffle(kinds);
  Integers column;
  std::size_t previous = 0;
  std::size_t count = 1;
  std::size_t kind = 0;
  for (; kind < kinds.size() && column.size() + count <= rows; ++kind) {
    column.insert(column.end(), count, kinds[kind]);
    const std::size_t next = count + previous + 1;
    previous = std::exchange(count, next);
  }
  column.resize(rows, kinds[std::max<std::size_t>(kind, 1) - 1]);
  random.shuffle(column);
  return column;
}

/// Around a few centres, and much closer to one another than the centres are.
Integers clustered_numbers(Range range, std::size_t rows, Random& random) {
  Integers centres(random.between(2, 4));
  for (std::int64_t& centre : centres) centre = draw_in(range, random);
  const auto spread = static_cast<std::int64_t>(rows);
  Integers column(rows);
  for (std::int64_t& number : column) {
    const std::int64_t centre = centres[random.index(centres.size())];
    number = draw_in(range.clamp(Range{centre - spread, centre + spread}), random);
  }
  return column;
}

Integers drawn_numbers(Distribution distribution, Range range, std::size_t rows, Random& random) {
  if (distribution == Distribution::skewed) return skewed_numbers(range, rows, random);
  if (distribution == Distribution::clusters) return clustered_numbers(range, rows, random);
  if (distribution == Distribution::last_digit) {
    const std::int64_t tens = draw_in(range, random) / 10 * 10;
    range = range.clamp(tens < 0 ? Range{tens - 9, tens} : Range{tens, tens + 9});
  }
  if (distribution == Distribution::fibonacci || distribution == Distribution::powers) {
    return growing_series(distribution, range, rows);
  }
  Integers pool;
  if (distribution == Distribution::extremes) pool = {range.min, range.max};
  if (distribution == Distribution::equal || distribution == Distribution::few) {
    pool.resize(distribution == Distribution::equal ? 1 : random.between(2, 4));
    for (std::int64_t& number : pool) number = draw_in(range, random);
  }
  const std::int64_t quarter = (range.max - range.min) / 4;
  bool high = random.index(2) == 0;
  Integers column(rows);
  for (std::int64_t& number : column) {
    if (!pool.empty()) {
      number = pool[random.index(pool.size())];
    } else if (distribution == Distribution::log) {
      number = draw_any_magnitude(range, random);
    } else if (distribution == Distribution::alternating) {
      if (random.index(8) != 0) high = !high;
      const std::int64_t step = random.between(0, quarter);
      number = high ? range.max - step : range.min + step;
    } else {
      number = draw_in(range, random);
    }
  }
  return column;
}

template <typename Item, typename Less>
void arrange(std::vector<Item>& items, Order order, Less less, Random& random) {
  if (order == Order::as_drawn) return;
  if (order == Order::shuffled) return random.shuffle(items);
  std::stable_sort(items.begin(), items.end(), less);
  if (order == Order::descending || order == Order::valley) std::ranges::reverse(items);
  if (order == Order::peak || order == Order::valley) {
    std::vector<Item> folded(items.size());
    for (std::size_t i = 0; i < items.size(); ++i) {
      folded[i % 2 == 0 ? i / 2 : items.size() - 1 - i / 2] = items[i];
    }
    items = std::move(folded);
  }
}

using Ratio = std::pair<std::int64_t, std::int64_t>;

void draw_equal_ratios(std::vector<Ratio>& rows, Range top, Range bottom, Random& random) {
  std::vector<Ratio> lowest_terms(random.between(1, 3));
  for (auto& [numerator, denominator] : lowest_terms) {
    numerator = random.between(1, 5);
    denominator = random.between(1, 5);
  }
  for (Ratio& row : rows) {
    const auto [numerator, denominator] = lowest_terms[random.index(lowest_terms.size())];
    const std::int64_t most = std::min(top.max / numerator, bottom.max / denominator);
    const std::int64_t factor = random.between(1, std::max<std::int64_t>(most, 1));
    row = {top.clamp(numerator * factor), bottom.clamp(denominator * factor)};
  }
}

/// (k + 1) / k and (k + 2) / (k + 1) differ by the least that two such fractions can.
void draw_close_ratios(std::vector<Ratio>& rows, Range top, Range bottom, Random& random) {
  const auto spread = static_cast<std::int64_t>(rows.size());
  const Range shared = top.clamp(bottom);
  const std::int64_t first =
      draw_in(shared.clamp(Range{shared.min + 1, shared.max - spread - 1}), random);
  const std::int64_t lead = random.index(2) == 0 ? 1 : -1;
  for (Ratio& row : rows) {
    const std::int64_t denominator = first + random.between(0, spread);
    row = {top.clamp(denominator + lead), bottom.clamp(denominator)};
  }
}

}  // namespace

Integers draw_column(const SlotRecipe& recipe, Range range, std::size_t rows, Random& random) {
  Integers column = drawn_numbers(recipe.distribution, range, rows, random);
  arrange(column, recipe.order, std::less<>(), random);
  return column;
}

Data with_shaped_ratios(const Type& record, const Data& fields, const Recipe& recipe,
                        Random& random) {
  const RatioRecipe& ratios = *recipe.ratios;
  Integers tops = column_of(fields, ratios.top);
  Integers bottoms = column_of(fields, ratios.bottom);
  std::vector<Ratio> rows;
  for (std::size_t row = 0; row < tops.size(); ++row) rows.emplace_back(tops[row], bottoms[row]);
  const Range top = recipe.slots[entry_type(record, ratios.top).values.slot].range;
  const Range bottom = recipe.slots[entry_type(record, ratios.bottom).values.slot].range;
  if (ratios.kind == RatioRecipe::Kind::equal) draw_equal_ratios(rows, top, bottom, random);
  if (ratios.kind == RatioRecipe::Kind::close) draw_close_ratios(rows, top, bottom, random);
  const auto less = [](const Ratio& a, const Ratio& b) {
    return Int128{a.first} * b.second < Int128{b.first} * a.second;
  };
  arrange(rows, ratios.order, less, random);
  for (std::size_t row = 0; row < rows.size(); ++row) std::tie(tops[row], bottoms[row]) = rows[row];
  return with_column(with_column(fields, ratios.top, std::move(tops)), ratios.bottom,
                     std::move(bottoms));
}

Integers draw_prefix_free(const Type& word, const SlotRecipe& recipe, std::size_t rows,
                          Random& random) {
  const std::int64_t letters = std::ssize(word.alphabet);
  Integers splittable = {0};
  Integers leaves;
  while (!splittable.empty() && (splittable.size() + leaves.size() < rows || splittable[0] == 0)) {
    if (recipe.distribution != Distribution::fibonacci)
      std::swap(splittable[random.index(splittable.size())], splittable.back());
    const std::int64_t parent = splittable.back();
    splittable.pop_back();
    for (std::int64_t child = parent * letters + 1; child <= (parent + 1) * letters; ++child)
      (Int128{child} * letters < word.values.range.max ? splittable : leaves).push_back(child);
  }
  leaves.insert(leaves.end(), splittable.begin(), splittable.end());
  random.shuffle(leaves);
  leaves.resize(rows);
  return leaves;
}

void make_distinct(Integers& column, Range range) {
  std::vector<std::size_t> rising(column.size());
  std::iota(rising.begin(), rising.end(), 0);
  std::ranges::stable_sort(rising, {}, [&](std::size_t row) { return column[row]; });
  std::int64_t floor = range.min;
  for (const std::size_t row : rising) floor = (column[row] = std::max(column[row], floor)) + 1;
  std::ranges::reverse(rising);
  std::int64_t ceiling = range.max;
  for (const std::size_t row : rising) ceiling = (column[row] = std::min(column[row], ceiling)) - 1;
}

}  // namespace algograde

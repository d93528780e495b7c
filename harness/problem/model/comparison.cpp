#include "harness/problem/model/comparison.hpp"

#include <fmt/format.h>

#include <numeric>
#include <utility>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/model/literal.hpp"
#include "harness/problem/model/position.hpp"

namespace algograde {
namespace {

class DifferenceFinder {
 public:
  explicit DifferenceFinder(Tolerance tolerance) : tolerance_(tolerance) {}

  std::optional<std::string> find(const Type& type, const Data& yours, const Data& right,
                                  const Position& at) const {
    if (yours == right) return std::nullopt;
    if (type.is(Type::Kind::real) && tolerance_.accepts(yours.real(), right.real()))
      return std::nullopt;
    if (type.is(Type::Kind::choice))
      return yours[0] == right[0] ? find(type.chosen(yours), yours, right, at)
                                  : unlike(type, yours, right, at);
    if (type.is_bytes) return first_other_byte(yours.text(), right.text(), at);
    if (type.is_linked) {
      const bool differs =
          yours.size() != right.size() || find_in_rows(type.item(), yours, right, at);
      return differs ? std::optional(unlike(type, yours, right, at)) : std::nullopt;
    }
    if (type.is_scalar() || (type.is(Type::Kind::optional) && yours.size() != right.size()))
      return unlike(type, yours, right, at);
    if (type.is(Type::Kind::optional)) return find(type.item(), yours[0], right[0], at);
    if (type.is(Type::Kind::record)) {
      for (std::size_t f = 0; f < type.parts.size(); ++f) {
        if (auto found = find(type.parts[f].type, yours[f], right[f], at.at(type.parts[f].name)))
          return found;
      }
      return std::nullopt;
    }
    if (yours.size() != right.size()) {
      return fmt::format("{} has {}; the right one has {}.", as_subject(at.words()),
                         counted(yours.size(), "entry", "entries"), with_commas(right.size()));
    }
    return type.any_order ? find_in_any_order(type.item(), yours, right, at)
                          : find_in_rows(type.item(), yours, right, at);
  }

 private:
  static std::string shown(const Type& type, const Data& value) {
    if (type.is(Type::Kind::text)) return "\"" + excerpt(value.text()) + "\"";
    return type.is(Type::Kind::real) ? to_decimal(value.real()) : excerpt(literal_of(type, value));
  }

  static std::string first_other_byte(const std::string& yours, const std::string& right,
                                      const Position& at) {
    const auto [mine, other] = std::ranges::mismatch(yours, right);
    if (mine == yours.end() || other == right.end())
      return fmt::format("{} has {}; it should have {}.", as_subject(at.words()),
                         counted(yours.size(), "byte"), with_commas(right.size()));
    return fmt::format("{} has the byte {} at offset {}; it should be {}.", as_subject(at.words()),
                       in_hex({&*mine, 1}), mine - yours.begin(), in_hex({&*other, 1}));
  }

  static std::string unlike(const Type& type, const Data& yours, const Data& right,
                            const Position& at) {
    if (at.outer == nullptr)
      return fmt::format("You answered {}; the right answer is {}.", shown(type, yours),
                         shown(type, right));
    return fmt::format("{} is {}; it should be {}.", as_subject(at.words()), shown(type, yours),
                       shown(type, right));
  }

  std::optional<std::string> find_in_rows(const Type& item, const Data& yours, const Data& right,
                                          const Position& at) const {
    for (std::size_t row = 0, rows = yours.size(); row < rows; ++row) {
      if (auto found = find(item, yours[row], right[row], at.at(row))) return found;
    }
    return std::nullopt;
  }

  /// Pairs the items off in sorted order. Reals that are nearly equal can sort either way round, so
  /// an item that does not match looks among the next few.
  std::optional<std::string> find_in_any_order(const Type& item, const Data& yours,
                                               const Data& right, const Position& at) const {
    constexpr std::ptrdiff_t kMostOutOfPlace = 200;
    Items mine = sorted_list(item, in_one_order(item, yours)).items();
    const Data wanted = sorted_list(item, in_one_order(item, right));
    for (auto next = mine.begin(); next != mine.end(); ++next) {
      const Data one = wanted[next - mine.begin()];
      const auto end = next + std::min(mine.end() - next, kMostOutOfPlace);
      const auto match =
          std::find_if(next, end, [&](const Data& given) { return !find(item, given, one, at); });
      if (match != end) {
        std::rotate(next, match, match + 1);
      } else if (precedes(item, *next, one)) {
        return fmt::format("{} has the entry {} once too often.", as_subject(at.words()),
                           shown(item, *next));
      } else {
        return fmt::format("{} lacks an entry {}.", as_subject(at.words()), shown(item, one));
      }
    }
    return std::nullopt;
  }

  /// With each list within the rows sorted, where its order is free.
  static Data in_one_order(const Type& item, const Data& rows) {
    if (!item.holds([](const Type& type) { return type.any_order; })) return rows;
    Items ordered = rows.items();
    for (Data& row : ordered) {
      if (!item.is(Type::Kind::record)) row = in_one_order(item.item(), row);
      if (item.any_order) row = sorted_list(item.item(), row);
      for (std::size_t f = 0; item.is(Type::Kind::record) && f < item.parts.size(); ++f)
        row = row.with(f, in_one_order(item.parts[f].type, Items(1, row[f]))[0]);
    }
    return ordered;
  }

  Tolerance tolerance_;
};

}  // namespace

bool precedes(const Type& type, const Data& a, const Data& b) {
  if (type.is(Type::Kind::real)) return a.real() < b.real();
  if (type.is_number()) return a.integer() < b.integer();
  if (type.is(Type::Kind::text)) {
    if (a.size() != b.size()) return a.size() < b.size();
    const auto place = [&](char letter) { return std::pair(type.alphabet.find(letter), letter); };
    return std::ranges::lexicographical_compare(a.text(), b.text(), {}, place, place);
  }
  for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
    if (a[i] != b[i])
      return precedes(type.parts[type.is(Type::Kind::record) ? i : 0].type, a[i], b[i]);
  }
  return a.size() < b.size();
}

std::vector<std::size_t> repeated_rows(const Type& item, const Data& list) {
  const Items items = list.items();
  std::vector<std::size_t> rows(items.size());
  std::iota(rows.begin(), rows.end(), 0);
  std::ranges::stable_sort(
      rows, [&](std::size_t a, std::size_t b) { return precedes(item, items[a], items[b]); });
  std::vector<std::size_t> repeats;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    if (items[rows[i]] == items[rows[i - 1]]) repeats.push_back(rows[i]);
  }
  std::ranges::sort(repeats);
  return repeats;
}

Data sorted_list(const Type& item, const Data& list) {
  Items items = list.items();
  std::ranges::stable_sort(items,
                           [&](const Data& a, const Data& b) { return precedes(item, a, b); });
  return items;
}

std::optional<std::string> first_difference(const Type& type, const Answer& yours,
                                            const Answer& right, Tolerance tolerance) {
  return DifferenceFinder(tolerance).find(type, yours, right, {});
}

}  // namespace algograde

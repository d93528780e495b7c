#include "harness/cases/enumeration.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/model/scope.hpp"

namespace algograde {
namespace {

/// Visits every way to fill an instance's cells. Each step calls `next` with each of its values.
class Enumeration {
 public:
  using Next = std::function<void(const Data&)>;

  explicit Enumeration(const Recipe& recipe) : recipe_(recipe) {}

  void each_value(const Type& type, std::size_t row, const Next& next) {
    if (type.is_number() || type.is_ranked)
      return each_number(type.values, row,
                         [&](const Data& number) { next(type.from_number(number.integer())); });
    Items parts;
    if (type.is(Type::Kind::record)) return each_rest(type, type.parts.size(), parts, next);
    const auto fill = [&](const Data& size) { each_rest(type, size.integer(), parts, next); };
    if (type.is(Type::Kind::optional)) return each_number(type.values, 0, fill);
    const auto size = scope_.length(type.length);
    return size ? fill(*size) : each_number(type.length.own, 0, fill);
  }

  [[noreturn]] void refuse() const {
    throw InputError(fmt::format("{}: `{}` has more than {} instances; narrow its ranges",
                                 recipe_.place, printable(recipe_.name),
                                 with_commas(kMostCasesInRecipe)));
  }

 private:
  void each_number(const Quantity& quantity, std::size_t row, const Next& next) {
    constexpr std::size_t kMostDepth = 200;
    const Range range = scope_.range_of(quantity, row);
    const Range wanted = recipe_.slots[quantity.slot].range;
    if (++depth_ > kMostDepth) refuse();
    for (auto number = std::max(range.min, wanted.min); number <= std::min(range.max, wanted.max);
         ++number) {
      if (++visits_ > 20 * kMostCasesInRecipe) refuse();
      next(number);
    }
    --depth_;
  }

  /// Fills a record, a list or a text from where `parts` ends.
  void each_rest(const Type& type, std::size_t size, Items& parts, const Next& next) {
    constexpr std::size_t kMostParts = 200;
    const bool is_text = type.is(Type::Kind::text);
    if (size > kMostParts) refuse();
    if (parts.size() == size)
      return next(is_text ? Data(type.text_of(Data(parts).integers())) : Data(parts));
    const bool is_record = type.is(Type::Kind::record);
    const Next add = [&](const Data& part) {
      const Scope before = scope_;
      if (is_record) scope_.note(type.parts[parts.size()].type, part);
      parts.push_back(part);
      each_rest(type, size, parts, next);
      parts.pop_back();
      scope_ = before;
    };
    if (is_text) return each_number(type.values, 0, add);
    each_value(type.parts[is_record ? parts.size() : 0].type, parts.size(), add);
  }

  const Recipe& recipe_;
  Scope scope_;
  std::size_t visits_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace

Items every_instance(const Domain& domain, const Recipe& recipe) {
  Items found;
  Enumeration enumeration(recipe);
  enumeration.each_value(domain.shape.type, 0, [&](const Instance& instance) {
    if (domain.allows(instance)) found.push_back(instance);
    if (found.size() > kMostCasesInRecipe) enumeration.refuse();
  });
  return found;
}

}  // namespace algograde

#include "harness/problem/model/data.hpp"

#include <algorithm>

namespace algograde {

struct Data::Sequence {
  std::variant<Integers, Reals, Words, Items> items;
  std::size_t cells = 0;
};

namespace {

template <typename List, typename Read>
List flattened(const Items& items, Read read) {
  List flat;
  flat.reserve(items.size());
  for (const Data& item : items) flat.push_back((item.*read)());
  return flat;
}

template <typename List>
Data erased_from(List list, std::size_t first, std::size_t count) {
  const auto from = list.begin() + static_cast<std::ptrdiff_t>(first);
  list.erase(from, from + static_cast<std::ptrdiff_t>(count));
  return list;
}

}  // namespace

Data::Data(Integers items) {
  const std::size_t cells = items.size();
  if (cells > 0) value_ = std::make_shared<const Sequence>(Sequence{std::move(items), cells});
}

Data::Data(Reals items) {
  const std::size_t cells = items.size();
  if (cells > 0) value_ = std::make_shared<const Sequence>(Sequence{std::move(items), cells});
}

Data::Data(Words items) {
  std::size_t cells = 0;
  for (const std::string& word : items) cells += word.size();
  if (!items.empty()) value_ = std::make_shared<const Sequence>(Sequence{std::move(items), cells});
}

Data::Data(Items items) {
  if (items.empty()) return;
  const auto is_like_first = [&](const Data& item) {
    return item.value_.index() == items[0].value_.index();
  };
  if (items[0].is_sequence() || !std::ranges::all_of(items, is_like_first)) {
    std::size_t cells = 0;
    for (const Data& item : items) cells += item.cells();
    value_ = std::make_shared<const Sequence>(Sequence{std::move(items), cells});
  } else if (items[0].is_integer()) {
    *this = flattened<Integers>(items, &Data::integer);
  } else if (items[0].is_real()) {
    *this = flattened<Reals>(items, &Data::real);
  } else {
    *this = flattened<Words>(items, &Data::text);
  }
}

template <typename List>
const List& Data::stored_as() const {
  static const List empty;
  const auto& sequence = std::get<Shared>(value_);
  return sequence ? std::get<List>(sequence->items) : empty;
}

bool Data::has_integers() const {
  const auto* sequence = std::get_if<Shared>(&value_);
  return sequence != nullptr && *sequence && std::holds_alternative<Integers>((*sequence)->items);
}

const Integers& Data::integers() const { return stored_as<Integers>(); }
const Reals& Data::reals() const { return stored_as<Reals>(); }
const Words& Data::words() const { return stored_as<Words>(); }

const Integers& Data::column(std::size_t field) const {
  return stored_as<Items>()[field].integers();
}

std::size_t Data::size() const {
  if (!is_sequence()) return text().size();
  const auto& sequence = std::get<Shared>(value_);
  return sequence ? std::visit([](const auto& list) { return list.size(); }, sequence->items) : 0;
}

Data Data::operator[](std::size_t index) const {
  if (std::get<Shared>(value_) == nullptr) return stored_as<Items>().at(index);
  return std::visit([&](const auto& list) { return Data(list.at(index)); },
                    std::get<Shared>(value_)->items);
}

Items Data::items() const {
  if (size() == 0) return {};
  return std::visit([](const auto& list) { return Items(list.begin(), list.end()); },
                    std::get<Shared>(value_)->items);
}

Data Data::with(std::size_t index, Data item) const {
  Items changed = items();
  changed.at(index) = std::move(item);
  return changed;
}

Data Data::without(std::size_t first, std::size_t count) const {
  if (count == 0) return *this;
  if (!is_sequence()) return erased_from(text(), first, count);
  return std::visit([&](const auto& list) { return erased_from(list, first, count); },
                    std::get<Shared>(value_)->items);
}

std::size_t Data::cells() const {
  if (const auto* sequence = std::get_if<Shared>(&value_))
    return *sequence ? (*sequence)->cells : 0;
  return is_integer() || is_real() ? 1 : size();
}

bool Data::operator==(const Data& other) const {
  if (value_ == other.value_) return true;
  const auto* mine = std::get_if<Shared>(&value_);
  const auto* theirs = std::get_if<Shared>(&other.value_);
  return mine != nullptr && theirs != nullptr && *mine && *theirs &&
         (*mine)->items == (*theirs)->items;
}

}  // namespace algograde

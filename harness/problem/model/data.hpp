#pragma once

#include <concepts>
#include <cstdint>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace algograde {

class Data;
using Integers = std::vector<std::int64_t>;
using Reals = std::vector<double>;
using Words = std::vector<std::string>;
using Items = std::vector<Data>;

/// A value of a `Type`: a number, a text, or a sequence of values. A list is the sequence of its
/// items, a record that of its fields, and an optional value has one item or none. A bool is 0
/// or 1.
///
/// It never changes, so copies share their sequences. A sequence of numbers or of texts is one flat
/// vector, which keeps 200,000 rows cheap.
class Data {
 public:
  /// The empty sequence.
  Data() = default;
  template <std::integral Whole>
  Data(Whole number) : value_(static_cast<std::int64_t>(number)) {}
  Data(double number) : value_(number) {}
  Data(std::string text) : value_(std::move(text)) {}
  Data(Integers items);
  Data(Reals items);
  Data(Words items);
  Data(Items items);

  bool is_sequence() const { return value_.index() == 0; }
  /// Whether it is a sequence of one or more integers, which `integers` gives at no cost.
  bool has_integers() const;
  bool is_integer() const { return std::holds_alternative<std::int64_t>(value_); }
  bool is_real() const { return std::holds_alternative<double>(value_); }

  std::int64_t integer() const { return std::get<std::int64_t>(value_); }
  double real() const { return std::get<double>(value_); }
  const std::string& text() const { return std::get<std::string>(value_); }
  const Integers& integers() const;
  const Reals& reals() const;
  const Words& words() const;

  /// The items of a sequence, or the letters of a text.
  std::size_t size() const;
  Data operator[](std::size_t index) const;
  Items items() const;
  /// A record's field that is a list of integers.
  const Integers& column(std::size_t field) const;

  /// A copy with one item replaced.
  Data with(std::size_t index, Data item) const;
  /// A copy of a sequence or a text that lacks `count` items.
  Data without(std::size_t first, std::size_t count) const;

  /// How many numbers and letters it holds in all.
  std::size_t cells() const;

  bool operator==(const Data& other) const;

 private:
  struct Sequence;
  using Shared = std::shared_ptr<const Sequence>;  // null if it is empty

  template <typename List>
  const List& stored_as() const;

  std::variant<Shared, std::int64_t, double, std::string> value_;
};

/// One input to a problem: a record.
using Instance = Data;
/// What a solution gives back.
using Answer = Data;

}  // namespace algograde

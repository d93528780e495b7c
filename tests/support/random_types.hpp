#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "harness/base/support/random.hpp"

namespace algograde::test {

/// One type in YAML, as an instance's field and as an answer.
struct WrittenType {
  std::string input;
  std::string answer;
};

/// Draws types of every kind. Their lists may name the lengths `n` and `m`.
class RandomTypes {
 public:
  explicit RandomTypes(std::uint64_t seed) : random_(seed) {}

  WrittenType any(int depth, bool may_be_optional = true) {
    const std::size_t kind = depth == 0 ? 0 : random_.index(may_be_optional ? 6 : 5);
    if (kind == 0) return scalar();
    if (kind <= 2) return list(depth);
    if (kind <= 4) return record(depth, 1 + random_.index(3));
    const WrittenType item = any(depth - 1, false);
    const std::string start = "{optional: '" + std::string(depth, '?') + "', of: ";
    return {start + item.input + "}", start + item.answer + "}"};
  }

  WrittenType list(int depth) {
    const std::vector<WrittenType> lengths = {
        {"n", "n"},
        {"m", "m"},
        {"2", "2"},
        {"{min: 0, max: 3}", "any"},
        {"{min: 0, max: 3}, counted: false", "any, counted: false"}};
    const WrittenType& length = lengths[random_.index(lengths.size())];
    const WrittenType item = any(depth - 1);
    return {"{length: " + length.input + ", of: " + item.input + "}",
            "{length: " + length.answer + ", of: " + item.answer + "}"};
  }

  WrittenType record(int depth, std::size_t fields, bool is_declared = false) {
    // Each is a keyword somewhere.
    const std::vector<std::string> names = {"from", "int", "class", "x", "final", "a_b", "in", "y"};
    is_declared = is_declared || random_.index(2) == 0;
    const std::string start = is_declared
                                  ? "{declared: Record" + std::to_string(records_++) + ", fields: {"
                                  : "{fields: {";
    WrittenType written{start, start};
    const std::size_t first = random_.index(names.size());
    for (std::size_t f = 0; f < fields; ++f) {
      const WrittenType field = any(depth - 1);
      written.input += names[(first + f) % names.size()] + ": " + field.input + ", ";
      written.answer += names[(first + f) % names.size()] + ": " + field.answer + ", ";
    }
    return {written.input + "}}", written.answer + "}}"};
  }

  /// A spec whose answer has the type of its field `value`.
  static std::string spec_with(const WrittenType& type) {
    return "format: 1\nid: echo\nreference: none\ngroups: {all: {points: 1, cases: {any: {count: "
           "20}}}}\n"
           "instance: {n: {min: 0, max: 3}, m: {min: 1, max: 2}, value: " +
           type.input + "}\nanswer: " + type.answer + "\n";
  }

 private:
  WrittenType scalar() {
    const std::vector<WrittenType> all = {
        {"{min: -4e18, max: 4e18}", "integer"},
        {"{min: -9, max: 9, declared: int}", "{type: integer, declared: int}"},
        {"{type: real, min: -1000, max: 1000, decimals: 9}", "real"},
        {"bool", "bool"},
        {"{alphabet: 'a-z\\%', word_length: 20}", "word"},
        {"{alphabet: 'ab\" ', length: {min: 0, max: 9}}", "line"}};
    return all[random_.index(all.size())];
  }

  Random random_;
  int records_ = 0;
};

}  // namespace algograde::test

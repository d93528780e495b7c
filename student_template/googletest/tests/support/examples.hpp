// Runs a solution for the examples. You need not read or change anything in this folder.
#pragma once

#include <gtest/gtest.h>

#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace examples {

/// A field of an instance, or an answer, in the two forms that are needed.
struct Value {
  std::vector<long long> words;  ///< as the adapter passes it to and from a function
  std::string json;              ///< as algograde reads it

  Value(long long number);
  Value(double number);
  Value(bool truth);
  Value(const std::string& text);

  template <typename Item>
  Value(const std::vector<Item>& items) : words{static_cast<long long>(items.size())}, json("[") {
    for (const Item& item : items) add(item);
    json += "]";
  }

  template <typename... Fields>
  Value(const std::tuple<Fields...>& record) : json("[") {
    std::apply([&](const Fields&... fields) { (add(fields), ...); }, record);
    json += "]";
  }

  template <typename Item>
  Value(const std::optional<Item>& item) : words{item ? 1 : 0}, json(item ? "" : "null") {
    if (item) add(*item);
  }

 private:
  void add(const Value& part);
};

struct Problem {
  std::string spec;      ///< as algograde takes it
  std::string solution;  ///< the source file
  void (*adapter)(const long long**);
};

/// Fails the test unless the solution's answer is as good as `best`. A C++ function is called here, and
/// passes if it returns `best` itself. In all other cases algograde decides.
void expect_best(const Problem& problem, const std::vector<std::pair<std::string, Value>>& instance,
                 const std::vector<Value>& arguments, const Value& best);

}  // namespace examples

#ifdef HAS_ADAPTER
extern "C" void algograde_call(const long long** arguments);
#else
constexpr void (*algograde_call)(const long long**) = nullptr;
#endif

#pragma once

#include <string>
#include <vector>

#include "harness/problem/spec/toolchains.hpp"

namespace algograde {

enum class ValueType { integer, real, text, integers, reals, words };

/// As the drivers know it: "integer", "words".
std::string name_of(ValueType type);

/// The function that a driver calls.
struct Signature {
  struct Parameter {
    std::string name;
    ValueType type;
  };
  std::string name;
  std::vector<Parameter> parameters;
  ValueType result = ValueType::integer;
  bool returns_indices = false;  ///< which C++ declares as int
};

Signature signature_of(const Spec& spec);

/// `std::vector<int> f(const std::vector<long long>& weights)`, or `def f(weights: ...) -> ...`.
std::string declaration(const Signature& signature, const Toolchain& toolchain);

}  // namespace algograde

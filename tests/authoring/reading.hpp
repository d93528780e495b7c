#pragma once

#include <gmock/gmock.h>

#include "harness/problem/spec/spec_reader.hpp"
#include "tests/support/printing.hpp"
#include "tests/support/refusal.hpp"

namespace algograde::test {

/// Lines 1 to 3 of a spec that needs no other file.
inline const std::string kHead = "format: 1\nid: sum\nreference: none\n";
/// Lines 4 to 7.
inline const std::string kList =
    "answer: integer\ninstance:\n  n: {min: 1, max: 1000}\n  a: {length: n, min: 0, max: 1e9}\n";

inline Spec spec_from(const std::string& text) { return read_spec(Yaml::parse(text, "spec.yaml")); }

inline std::string fault_in_spec(const std::string& text) {
  return refusal_of([&] { spec_from(text); });
}

}  // namespace algograde::test

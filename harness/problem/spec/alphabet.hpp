#pragma once

#include <string>

#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// The letters that an `alphabet` names, with ranges such as `a-z` written out.
std::string read_alphabet(const Yaml& node);

enum class Hyphen {
  makes_range,
  is_a_letter,  ///< as in the first release
};

/// Rewrites each `alphabet` that has a hyphen as a list of single letters, which has one meaning
/// only. Returns whether any of them had a range.
bool spell_out_alphabets(Yaml& node, Hyphen hyphen);

}  // namespace algograde

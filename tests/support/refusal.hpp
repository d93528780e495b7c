#pragma once

#include <string>

#include "harness/base/support/error.hpp"

namespace algograde::test {

/// The message of the InputError that `action` throws.
template <typename Action>
std::string refusal_of(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(nothing was refused)";
}

}  // namespace algograde::test

#pragma once

#include <string>
#include <string_view>

#include "harness/execution/languages/signature.hpp"

namespace algograde {

/// The code that is appended to a C++ file to call its function.
std::string adapter_for(const Signature& signature);

/// Whether the adapter in this object file found the function.
bool has_callable_function(std::string_view object);

}  // namespace algograde

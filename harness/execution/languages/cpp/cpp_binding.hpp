#pragma once

#include <string>

#include "harness/execution/languages/signature.hpp"

namespace algograde {

/// A record is a pair or a tuple, unless the spec declares its type. `integer` is the type of those
/// integers that the spec does not declare.
std::string cpp_type(const Type& type, const std::string& integer = "long long");

/// The code that is appended to a C++ file to call its function.
std::string cpp_adapter(const Signature& signature);

/// The signature with names that C++ allows. Records keep no type's name but the spec's.
Signature with_cpp_names(const Signature& signature);

}  // namespace algograde

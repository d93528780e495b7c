#pragma once

#include <string>
#include <string_view>
#include <vector>

// What is read from a C or C++ file without the help of a compiler.

namespace algograde {

constexpr const char* kEveryHeader = "bits/stdc++.h";

/// The standard headers that a C++ file includes before anything else. Only these can be compiled
/// ahead without changing what the file means.
std::vector<std::string> leading_headers(std::string_view source);

/// Whether the code seems to define `operator new`, `operator delete` or `malloc` itself.
bool has_own_allocator(std::string_view source);

/// Whether an object file has code that runs before the driver.
bool has_early_code(std::string_view object);

/// Whether the code seems to define `main`.
bool has_main(std::string_view source);

/// C compilers accept `void main`, which leaves the exit status to chance.
bool has_void_main(std::string_view source);

}  // namespace algograde

#pragma once

#include <string>
#include <string_view>

#include "harness/execution/languages/signature.hpp"

namespace algograde {

/// A list that is passed as a pointer and a count.
bool is_c_array(const Type& type);

// How C takes values. A list is a pointer and then its count, and a matrix is a pointer to its rows
// and then two counts. A list that is returned comes from malloc, and its count is left in a last
// parameter. Within anything else a list is a struct of `items` and `count`. An optional value is a
// pointer, which is NULL for none.

std::string c_declaration(const Signature& signature);
/// The structs that the declaration needs and the course does not define.
std::string c_structs(const Signature& signature);

/// The code that is appended to a C file to call its function. C has no overloads to choose among,
/// so the parameters' types are taken from the file's own text. Empty if that has no such function.
std::string c_adapter(const Signature& signature, std::string_view source);

/// Whether a parameter is passed as a pointer to rows and two counts.
bool is_c_matrix(const Type& type);

}  // namespace algograde

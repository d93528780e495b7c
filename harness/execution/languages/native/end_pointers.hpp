#pragma once

#include <string>
#include <string_view>

namespace algograde {

/// What C++ must include before a source that `with_end_pointers_allowed` has changed.
std::string_view end_pointer_header();

/// The library's checks stop `&v[v.size()]`, though it reads nothing and works everywhere else.
/// This marks each such address, and keeps every line where it is. The result may not compile.
std::string with_end_pointers_allowed(std::string_view source);

}  // namespace algograde

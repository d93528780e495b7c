#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>
#include "harness/execution/languages/build.hpp"

namespace algograde {

/// What one compiled file refers to. It must be compiled without optimisation and with line
/// information, so that each call is there and has its line.
struct Assembly {
  struct Use {
    std::string symbol;
    SourcePlace place;
  };
  std::vector<Use> uses;          ///< by the student's own lines
  std::vector<Use> definitions;   ///< of the student's own functions
  std::set<std::string> in_data;  ///< whose address a variable starts with
};

/// `own_name` gives the student's name for a file that the compiler names, if it is the student's.
Assembly read_assembly(std::string_view text,
                       const std::function<std::optional<std::string>(std::string_view)>& own_name);

/// A symbol as a spec names it: "std::set::insert", with no types or template arguments.
std::string name_of_symbol(const std::string& symbol);

/// Without what differs between versions of the library: `std::__cxx11::list::sort` gives
/// "std::list::sort", and `std::ranges::__sort_fn` gives "std::sort".
std::string plain_name(std::string_view name);

}  // namespace algograde

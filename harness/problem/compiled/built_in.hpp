#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/problem/compiled/lesson.hpp"
#include "harness/problem/compiled/wrong_method.hpp"
#include "harness/problem/model/answer.hpp"
#include "harness/problem/model/data.hpp"

namespace algograde {

/// The usual tolerance, for which the compiled-in problems are exact enough.
constexpr double kTolerance = Tolerance().absolute;

/// An optimisation problem whose oracle is compiled in. Each `problems/<id>/` that has a
/// `problem.cpp` defines `algograde::problems::<id>::problem()`, which returns one.
///
/// Every answer passed in has the right type, the right length where that is fixed, finite numbers,
/// and indices that count from 0 and are in range (or kNoIndex, where the spec allows it).
struct BuiltInProblem {
  /// A field of the instance, and the widest range for which the code is exact and quick. A spec
  /// may narrow or widen its own limits within these.
  struct Field {
    std::string name;
    std::int64_t min, max;
  };

  std::string id;
  std::vector<Field> fields;  ///< in the order of the instance, `n` first
  Goal goal;

  Answer (*solve)(const Instance&);
  /// The value of `solve`'s answer, without building that answer where this is quicker.
  Value (*best_value)(const Instance&);

  /// The first broken rule as a sentence, such as "Indices 2 and 3 are adjacent.", if there is one.
  std::optional<std::string> (*why_illegal)(const Instance&, const Answer&, const IndexBase&);
  /// For a legal answer.
  Value (*value_of)(const Instance&, const Answer&);
  /// "Your tree costs 54; the best costs 49."
  std::string (*compare)(const Value& yours, const Value& best);
  /// For specs that ask for the value alone: a sentence if `given` is the optimum under another
  /// well-known convention. May be null.
  std::optional<std::string> (*other_convention)(const Instance&, const Value& given);

  /// The largest sum or product that a usual solution forms on the way to its answer, not counting
  /// the answer's value if finding the answer does not need it. Tells where 32 bits give out.
  Int128 (*largest_intermediate)(const Instance&);

  std::vector<WrongMethod> wrong_methods;

  /// The method as a lecture would show it, for at most kMostRowsShown rows.
  Lesson (*lesson)(const Instance&, const IndexBase&);
  /// Any answer, legal or not, with its fault marked: the broken rule, or else where it departs
  /// from `best`, if that is given. Nothing if the answer cannot be drawn.
  std::optional<Picture> (*draw)(const Instance&, const Answer&, const Answer* best,
                                 const IndexBase&);
};

/// Defined by the list that problems/CMakeLists.txt writes; the harness itself names no problem.
const std::vector<BuiltInProblem>& built_in_problems();

}  // namespace algograde

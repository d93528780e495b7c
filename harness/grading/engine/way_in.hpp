#pragma once

#include <string>
#include <vector>

#include "harness/grading/engine/examiner.hpp"

namespace algograde {

/// One way to run a solution: by its function, or by one of its mains.
struct WayIn {
  Executable executable;
  bool calls_function = false;
  std::string main_class;  ///< empty unless there are several
};

/// The usual one comes first.
std::vector<WayIn> ways_into(const Executable& executable);

/// A few small cases that never depend on the seed. There may be none.
Cases cases_for_merit(const Problem& problem);

/// How well a way does on those.
struct Merit {
  bool takes_input = true;  ///< false for a main that is only a demonstration
  std::size_t right = 0;
  bool is_written = true;  ///< false for a function that is still the stub
  std::size_t answered = 0;

  auto operator<=>(const Merit&) const = default;
};

Merit merit_of(Examiner& examiner, const Cases& cases);

}  // namespace algograde

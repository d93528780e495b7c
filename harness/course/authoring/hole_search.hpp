#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "harness/grading/engine/examiner.hpp"

namespace algograde {

/// An input that a spec's cases lack: it shows the mistake of code that they let pass.
struct Hole {
  std::string input;  ///< as a program reads it
  std::string reason;
};

/// Looks for such inputs among all that the spec's types or its generator allow, whatever its own
/// groups draw. Safe to share between threads.
class HoleSearch {
 public:
  explicit HoleSearch(const Spec& spec);

  /// A spec with tests or several functions has no one input to look for.
  bool is_possible() const { return !problems_.empty(); }
  /// Shrunk. Nothing if the code is right on all that is tried.
  std::optional<Hole> find(const Sources& sources) const;

 private:
  std::vector<std::unique_ptr<Problem>> problems_;
};

}  // namespace algograde

#pragma once

#include <unordered_set>

#include "harness/exam/drawing/fairness.hpp"

namespace algograde {

/// The canonical forms of the instances that are on some paper already.
using UsedInstances = std::unordered_set<std::string>;

/// Draws one question's instances. Throws InputError where its settings leave too few.
class VariantSource {
 public:
  /// `wanted` is how many will be drawn.
  VariantSource(const QuestionSpec& spec, UsedInstances& used, std::size_t wanted);

  /// The work that fair instances most often take. It does not depend on the exam's seed.
  std::int64_t commonest_work();

  /// The first fair and unused instance in the stream that `seed` starts.
  Variant draw(std::uint64_t seed, std::optional<std::int64_t> work);

 private:
  std::optional<std::pair<Instance, FairVariant>> try_one(Random& random,
                                                          std::optional<std::int64_t> work);
  [[noreturn]] void fail_too_few(const std::string& finding) const;
  void note_repeat(std::size_t in_a_row);

  const QuestionSpec& spec_;
  FairnessCheck check_;
  UsedInstances& used_;
  std::size_t needed_;  ///< those in use and those to be drawn
  std::size_t repeats_ = 0;
  double chances_to_repeat_ = 0;
};

}  // namespace algograde

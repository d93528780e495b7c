#pragma once

#include <functional>

#include "harness/exam/drawing/fairness.hpp"

namespace algograde {

/// Makes wrong options that only the instance can tell from the right one. Each option is drawn as
/// the right answer was, so no rank, length or likeness gives anything away.
class OptionMaker {
 public:
  using Drawer = std::function<std::optional<FairVariant>(Random&)>;

  /// `sample` is fair variants of the same question, and `draw_another` gives more.
  OptionMaker(const QuestionSpec& spec, std::vector<FairVariant> sample, Drawer draw_another);

  /// Gives each multiple-choice part its options. False if there are too few.
  bool add_options(FairVariant& fair, Random& random) const;

 private:
  std::vector<std::string> numbers_around(const Variant& variant, std::size_t part,
                                          Random& random) const;
  std::vector<std::string> answers_of_others(const FairVariant& fair, std::size_t part,
                                             Random& random) const;
  std::int64_t gap_in(const Variant& variant, std::size_t part, Random& random) const;

  const QuestionSpec& spec_;
  std::vector<FairVariant> sample_;
  Drawer draw_another_;
  std::int64_t unit_;                      ///< of a gap between two numbers, in hundredths
  std::vector<std::int64_t> widest_gaps_;  ///< in units, for each part
};

/// The options of the first edition: the optimum and what the wrong methods give. False if those
/// are too few.
bool offer_mistakes(PartKey& key, const Part& part, const std::string& best, const Variant& variant,
                    Random& random);

}  // namespace algograde

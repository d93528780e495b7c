#pragma once

#include "harness/exam/drawing/exam_spec.hpp"

namespace algograde {

/// A wrong method with more ways than this to break its ties is not shown to fail.
constexpr std::size_t kMostTieBreaks = 720;

struct FairVariant {
  Variant variant;
  std::int64_t work = 0;
  Instance instance;
  Answer best;
};

/// Decides whether an instance may go on a paper, and keeps count of why not.
class FairnessCheck {
 public:
  FairnessCheck(const QuestionSpec& spec, const std::set<std::string>& undefeated, Edition edition);

  /// Nothing if the instance is unfair, or takes other than this much `work`. `random` chooses the
  /// parts' details.
  std::optional<FairVariant> vet(const Instance& instance, std::optional<std::int64_t> work,
                                 Random random);

  /// Stops asking that the wrong method which wins most be defeated, and gives its id. Nothing if
  /// no method that may be spared has won.
  std::optional<std::string> spare_a_method();

  /// The demand that turned most instances away, as in "defeat every wrong method".
  std::string hardest_demand() const;

 private:
  struct Rival {
    WrongMethod method;
    std::size_t position;  ///< in the problem's list
    bool ties_in_input_order;
    bool is_asked_about;  ///< by a `rule` part, whose answer no tie may then decide
    bool is_spared = false;
    std::size_t wins = 0;
  };

  std::optional<Mistake> defeat(const Rival& rival, const Instance& instance,
                                const Worth& best) const;
  std::optional<std::vector<Mistake>> defeat_all(const Instance& instance, const Worth& best);

  const QuestionSpec& spec_;
  Edition edition_;
  std::vector<Rival> rivals_;  ///< those that win most come first, so that a bad draw costs little
  bool any_unclear_ = false;
  bool any_of_other_work_ = false;
  bool any_without_keys_ = false;
};

/// Equal for instances that differ only in the order of their rows.
std::string canonical_form(const InstanceShape& shape, const Instance& instance);

}  // namespace algograde

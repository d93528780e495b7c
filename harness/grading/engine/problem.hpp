#pragma once

#include <future>
#include <memory>

#include "harness/base/support/hash.hpp"
#include "harness/grading/judges/oracle.hpp"

namespace algograde {

struct Case {
  Instance instance;
  /// Unknown only where a handout without a reference draws instances to measure growth.
  std::optional<Worth> best;
  std::optional<Answer> given_answer;  ///< from a .ans file
  std::string recipe;
  std::string source;  ///< of a case with a given answer
};

using Cases = std::vector<Case>;

/// A spec with its oracle, and the cases that one seed gives. They are made once, when first
/// wanted, however many submissions are graded. Safe to share between threads.
class Problem {
 public:
  Problem(Spec spec, std::string seed);

  const Spec& spec() const { return spec_; }
  const Oracle& oracle() const { return *oracle_; }

  /// Smallest first; for a growth group, recipe by recipe at rising sizes.
  const Cases& cases(std::size_t group) const { return groups_[group].get(); }

  /// Small instances that tell the wrong methods apart. They do not depend on the seed.
  const Cases& probes() const { return probes_.get(); }

  /// The cases of a recipe outside any group.
  Cases cases_of(const Recipe& recipe) const;

  Case case_for(Instance instance) const;

 private:
  Cases make_group(const GroupSpec& group) const;
  Cases make_probes() const;
  void add_cases(const Recipe& recipe, const Hash& seed, Cases& cases) const;
  void find_best(Cases& cases) const;

  Spec spec_;
  std::string seed_;
  std::unique_ptr<Oracle> oracle_;
  std::vector<std::shared_future<Cases>> groups_;
  std::shared_future<Cases> probes_;
};

std::vector<const Instance*> instances_of(const Cases& cases);

}  // namespace algograde

#pragma once

#include <cstdint>
#include <future>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <map>
#include "harness/cases/case_source.hpp"
#include "harness/grading/judges/judge.hpp"

namespace algograde {

struct Case {
  Instance instance;
  /// Unknown only where a handout without a reference draws instances to measure growth.
  std::optional<Worth> best;
  std::optional<Answer> given_answer;  ///< from a .ans file
  std::string recipe;
  std::optional<DrawnCase> shrinks;  ///< none for a case that comes from no recipe
};

using Cases = std::vector<Case>;

/// A spec with its judge, and the cases that one seed gives. They are made once, when first wanted,
/// however many submissions are graded. Safe to share between threads.
class Problem {
 public:
  Problem(Spec spec, std::string seed);
  Problem(const Problem&) = delete;
  Problem& operator=(const Problem&) = delete;

  const Spec& spec() const { return spec_; }
  const Judge& judge() const { return *judge_; }
  /// Of a spec with a package.
  const OutputValidator& output_validator() const { return *output_validator_; }
  const Domain& domain() const { return domain_; }

  /// Smallest first; for a growth group, recipe by recipe at rising sizes.
  const Cases& cases(std::size_t group) const { return groups_[group].get(); }
  /// Of a spec with several functions, the one that this group is for.
  const Problem& function(std::size_t group) const { return *functions_[group]; }

  /// The tests of a file that count. Nothing where there is no reference to say which those are.
  const std::optional<Words>& tests_in(const std::string& file) const {
    return tests_.at(file).get();
  }
  std::uint64_t seed_of_tests(const std::string& file) const;

  /// Makes now whatever the group will need, and returns how many cases or known tests it has.
  std::size_t prepare(std::size_t group) const;

  /// Small instances that tell the wrong methods apart. They do not depend on the seed, and there
  /// are none where the spec gives no way to make valid ones.
  const Cases& probes() const { return probes_.get(); }
  /// The cases of a recipe outside any group.
  Cases cases_of(const Recipe& recipe) const;
  /// The same for every seed.
  Cases fixed_cases_of(const Recipe& recipe) const;
  Case case_for(Instance instance) const;
  /// For an input and an answer that a user gave. Throws InputError, naming `source`, if the answer
  /// is not right.
  Case case_for(Instance instance, const Answer& answer, const std::string& source) const;

  /// A recipe for small instances that are valid, if the spec gives a way to make them.
  std::optional<Recipe> small_cases(Range counts, std::int64_t width) const;

 private:
  Cases make_group(const GroupSpec& group) const;
  Cases make_probes() const;
  Cases judged_cases(const std::vector<Recipe>& recipes, const Hash& seed) const;
  /// Sets the case's worth if it has none. Otherwise says how its answer disagrees with that, if
  /// so.
  std::optional<std::string> adopt_given_answer(Case& one) const;

  Spec spec_;
  std::string seed_;
  std::shared_ptr<const OutputValidator> output_validator_;
  std::unique_ptr<Judge> judge_;
  Domain domain_;
  std::vector<std::shared_future<Cases>> groups_;
  std::shared_future<Cases> probes_;
  std::vector<std::unique_ptr<Problem>> functions_;
  std::map<std::string, std::shared_future<std::optional<Words>>> tests_;
};

Items instances_of(const Cases& cases);

}  // namespace algograde

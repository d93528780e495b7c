#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "harness/problem/model/answer.hpp"
#include "harness/problem/model/data.hpp"

namespace algograde {

/// One run of a wrong method. The method asks it to settle each tie, so that `for_each_outcome` can
/// try every tie-break, and tells it what it does, so that feedback can retell the run.
class MethodRun {
 public:
  /// Settles the first ties as `choices` says, and any further tie for its first option.
  explicit MethodRun(std::vector<std::size_t> choices = {}, const IndexBase& base = {})
      : choices_(std::move(choices)), base_(base) {}

  /// One of `options` equally good moves, from 0. Option 0 must be the first in input order.
  std::size_t pick(std::size_t options);

  /// Adds a clause that can follow "On this input that", such as "takes 3 and blocks 2 + 2".
  void tell(std::string clause) { story_.push_back(std::move(clause)); }

  IndexBase base() const { return base_; }
  const std::vector<std::string>& story() const { return story_; }

  /// The choices of the next run in depth-first order. False after the last.
  bool next_choices(std::vector<std::size_t>& choices) const;

 private:
  std::vector<std::size_t> choices_;
  std::vector<std::size_t> options_;
  IndexBase base_;
  std::vector<std::string> story_;
};

/// A tempting method that is not optimal. Several may share an id: each is one way in which people
/// write that mistake, and the first is the usual one.
struct WrongMethod {
  std::string id;
  std::string habit;  ///< follows "You seem to", as in "take the heaviest vertex first"
  std::string hint;   ///< a sentence that points the way without giving the solution
  /// Gives a legal answer, with indices from 0. Called on small instances only.
  std::function<Answer(const Instance&, MethodRun&)> run;
};

/// Calls `visit` with the method's answer under each tie-break until it returns false, for at most
/// `most_runs` runs. Returns whether every tie-break was visited.
bool for_each_outcome(const WrongMethod& method, const Instance& instance, const IndexBase& base,
                      std::size_t most_runs,
                      const std::function<bool(const Answer&, const MethodRun&)>& visit);

}  // namespace algograde

#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "harness/grading/result/result.hpp"

namespace algograde {

/// Solutions to one problem with the same diagnosis or, lacking one, the same first failure.
struct CommonMistake {
  std::string problem;
  std::string title;
  std::vector<std::string> students;
  /// Of the student with the smallest example. Never from a hidden group, so fit for a lecture.
  std::string explanation;
  std::optional<Counterexample> example;
  std::string compiler_message;
};

struct ProblemTally {
  std::size_t handed_in = 0;
  std::map<std::string, std::size_t> passes;  ///< by group
};

/// Sums a class up one student at a time, keeping one example of each mistake.
class ClassStatistics {
 public:
  void add(const std::string& student, const Result& result);

  /// In rising order.
  std::vector<double> scores() const;
  ProblemTally tally(const std::string& problem) const;
  /// The commonest first.
  std::vector<CommonMistake> mistakes() const;

 private:
  void add_mistake(const std::string& student, const ProblemResult& problem,
                   const ProblemResult& visible);

  std::vector<double> scores_;
  std::map<std::string, ProblemTally> tallies_;
  std::map<std::pair<std::string, std::string>, CommonMistake> mistakes_;
};

}  // namespace algograde

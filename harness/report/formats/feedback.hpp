#pragma once

#include "harness/grading/result/result.hpp"

// The pieces of feedback that several formats show, as plain text.

namespace algograde {

/// "35/100"
std::string score_of(double score, double max_score);

/// "35/100", and " so far" while marks by hand are awaited.
std::string score_of(const Result& result);
/// "7/10" or "not marked yet"
std::string score_of(const HandMark& mark);

/// "Late by 1 day (-10 points)", or the reason alone if it changes no points.
std::string text_of(const Adjustment& adjustment);

/// The verdict in words, where it is not that of a hidden group.
std::string verdict_of(const ProblemResult& problem);

/// The verdict in words. The row of hidden groups has none.
std::string verdict_of(const GroupResult& group);

/// One distinct failure, with the first group that shows it.
struct ThingToFix {
  const GroupResult* group = nullptr;
  Verdict verdict = Verdict::wrong_answer;
  const Counterexample* example = nullptr;  ///< null if the group's reason says it all
  std::vector<std::string> diagnoses;       ///< their messages

  const std::string& reason() const { return example != nullptr ? example->reason : group->reason; }
};

/// The one to start with comes first.
std::vector<ThingToFix> things_to_fix(const ProblemResult& problem);

/// The messages of the diagnoses that belong to none of those.
std::vector<std::string> other_diagnoses(const ProblemResult& problem);

/// The reason, then the input and answers or the growth table, then the diagnoses. At most
/// `most_lines` lines of each text are shown.
std::string explain(const ThingToFix& thing, std::size_t most_lines = 12);

/// The same for all that one group shows.
std::string explain_group(const ProblemResult& problem, const GroupResult& group);

}  // namespace algograde

#include "harness/grading/result/result.hpp"

#include <algorithm>
#include <cmath>

#include "harness/base/support/text.hpp"

namespace algograde {

const std::vector<std::string>& verdict_names() {
  static const std::vector<std::string> names = {
      "pass",         "wrong_answer",  "crash",   "timeout", "too_slow", "memory_limit",
      "output_limit", "compile_error", "missing", "skipped", "banned",   "leak"};
  return names;
}

const std::string& name_of(Verdict verdict) {
  return verdict_names()[static_cast<std::size_t>(verdict)];
}

std::string in_words(Verdict verdict) { return replace_all(name_of(verdict), "_", " "); }

double rounded_score(double points) { return std::round(points * 1e6) / 1e6 + 0.0; }

void ProblemResult::add_up() {
  score = max_score = 0;
  for (const GroupResult& group : groups) {
    score += group.score;
    max_score += group.max_score;
  }
  score = rounded_score(score);
  max_score = rounded_score(max_score);
  if (!message.empty()) return;
  verdict = Verdict::pass;
  for (const GroupResult& group : groups) {
    const bool is_open = verdict == Verdict::pass || verdict == Verdict::skipped;
    if (is_open && group.verdict != Verdict::pass) verdict = group.verdict;
  }
}

void Result::add_up() {
  score = max_score = 0;
  for (const ProblemResult& problem : problems) {
    score += problem.score;
    max_score += problem.max_score;
  }
  for (const HandMark& mark : by_hand) {
    score += mark.score.value_or(0);
    max_score += mark.max_score;
  }
  for (const Adjustment& adjustment : adjustments) score += adjustment.points;
  score = rounded_score(score);
  max_score = rounded_score(max_score);
}

bool Result::awaits_marks() const {
  return std::ranges::any_of(by_hand, [](const HandMark& mark) { return !mark.score; });
}

bool Result::lost_marks() const {
  return score < max_score || std::ranges::any_of(problems, [](const ProblemResult& problem) {
           return problem.verdict != Verdict::pass;
         });
}

}  // namespace algograde

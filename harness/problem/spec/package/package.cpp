#include "harness/problem/spec/package/package.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace algograde {

const TestData* TestData::find(const std::string& group) const {
  if (!test && name == group) return this;
  for (const TestData& part : parts) {
    if (const TestData* found = part.find(group)) return found;
  }
  return nullptr;
}

std::vector<const TestData*> TestData::cases() const {
  if (test) return {this};
  std::vector<const TestData*> all;
  for (const TestData& part : parts) std::ranges::copy(part.cases(), std::back_inserter(all));
  return all;
}

double TestData::score_from(const std::vector<double>& scores, bool is_accepted) const {
  if (aggregation == Aggregation::pass_fail) return is_accepted ? most.value_or(0) : 0;
  if (scores.empty()) return 0;
  double score = std::accumulate(scores.begin(), scores.end(), 0.0);
  if (aggregation == Aggregation::average) score /= static_cast<double>(scores.size());
  if (aggregation == Aggregation::least) score = std::ranges::min(scores);
  if (aggregation == Aggregation::greatest) score = std::ranges::max(scores);
  return std::min(score, most.value_or(HUGE_VAL));
}

double TestData::best_score() const {
  if (test) return test->accept_score;
  std::vector<double> scores;
  scores.reserve(parts.size());
  for (const TestData& part : parts) scores.push_back(part.best_score());
  return score_from(scores, true);
}

const Words& judgement_names() {
  static const Words names = {"AC", "WA", "TLE", "RTE"};
  return names;
}

}  // namespace algograde

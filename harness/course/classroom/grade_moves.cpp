#include "harness/course/classroom/grade_moves.hpp"

#include "harness/course/classroom/state_file.hpp"

namespace algograde {

GradeMoves compare_scores(Scores scores, const fs::path& earlier_file) {
  GradeMoves moves{std::move(scores)};
  Scores earlier;
  try {
    const Json json = read_state_file(earlier_file);
    earlier = json.at("scores").get<Scores>();
    moves.latest_moved = json.at("latest_moved").get<std::vector<std::string>>();
  } catch (const std::exception&) {
    return moves;  // a first run, or nothing left to compare with
  }
  const auto shown = [](const std::string& score) { return score.empty() ? "ungraded" : score; };
  for (const auto& [key, before] : earlier) {
    const auto now = moves.scores.find(key);
    if (now == moves.scores.end()) {
      moves.gone.push_back(key);
    } else if (now->second != before) {
      moves.moved.push_back(key + ": " + shown(before) + " -> " + shown(now->second));
    }
  }
  if (!moves.moved.empty()) moves.latest_moved = moves.moved;
  return moves;
}

Json moves_to_json(const GradeMoves& moves) {
  return {{"format", kClassFormat}, {"scores", moves.scores}, {"latest_moved", moves.latest_moved}};
}

}  // namespace algograde

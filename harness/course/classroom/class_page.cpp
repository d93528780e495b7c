#include "harness/course/classroom/class_page.hpp"

#include <fmt/format.h>

#include <array>
#include <numeric>

#include "harness/base/support/text.hpp"
#include "harness/report/formats/feedback.hpp"

namespace algograde {
namespace {

std::string url_part(std::string_view name) {
  std::string encoded;
  for (const char c : name) {
    const bool is_plain = is_letter(c) || is_digit(c) || c == '_' || c == '-' || c == '.';
    encoded += is_plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return encoded;
}

std::size_t percent_of(std::size_t part, std::size_t whole) {
  return whole == 0 ? 0 : (100 * part + whole / 2) / whole;
}

/// Ten bands of a tenth each, and one for full marks.
Json distribution_data(const std::vector<double>& scores, double maximum) {
  std::array<std::size_t, 11> counts{};
  for (const double score : scores) {
    const double tenths = maximum > 0 ? rounded_score(10 * score / maximum) : 10;
    ++counts.at(static_cast<std::size_t>(std::clamp(tenths, 0.0, 10.0)));
  }
  Json bands = Json::array();
  for (std::size_t i = 0; i < counts.size(); ++i) {
    bands.push_back({{"from", 10 * i},
                     {"count", counts[i]},
                     {"height", percent_of(counts[i], std::ranges::max(counts))}});
  }
  const std::size_t size = scores.size();
  const double sum = std::accumulate(scores.begin(), scores.end(), 0.0);
  return {{"bands", bands},
          {"count", size},
          {"mean", to_two_places(sum / static_cast<double>(size))},
          {"median", to_two_places((scores[(size - 1) / 2] + scores[size / 2]) / 2)}};
}

Json pass_rate_data(const ProblemResult& problem, ProblemTally tally) {
  Json groups = Json::array();
  for (const GroupResult& group : problem.groups) {
    groups.push_back({{"name", group.name},
                      {"passed", tally.passes[group.name]},
                      {"percent", percent_of(tally.passes[group.name], tally.handed_in)}});
  }
  return {{"id", problem.id}, {"handed_in", tally.handed_in}, {"groups", groups}};
}

Json mistake_data(const CommonMistake& mistake, std::size_t rank) {
  constexpr std::size_t kShownOpen = 3;
  Json data = {{"problem", mistake.problem},
               {"name", mistake.title},
               {"count", counted(mistake.students.size(), "student")},
               {"who", join(mistake.students, ", ")},
               {"is_open", rank < kShownOpen},
               {"explanation", mistake.explanation},
               {"compiler_message", mistake.compiler_message}};
  if (const auto& example = mistake.example) {
    data["example"] = {{"input", example->input},
                       {"truncated", example->truncated},
                       {"output", example->output},
                       {"expected", example->expected},
                       {"reason", example->reason},
                       {"your_picture", example->your_picture},
                       {"best_picture", example->best_picture}};
  }
  return data;
}

std::vector<std::string> remarks_on(const Standing& standing) {
  std::vector<std::string> remarks;
  const bool is_missing = standing.status == Standing::Status::missing;
  if (is_missing) remarks.emplace_back("nothing handed in");
  if (standing.hand_in.marked_late && standing.is_late) remarks.emplace_back("marked late");
  if (!standing.result) return remarks;
  for (const HandMark& mark : standing.result->by_hand)
    remarks.push_back(mark.name + ": " + score_of(mark));
  for (const ProblemResult& problem : standing.result->problems) {
    if (problem.verdict == Verdict::pass || is_missing) continue;
    Words named;
    for (const Diagnosis& diagnosis : problem.diagnoses)
      named.push_back(replace_all(diagnosis.id, "_", " "));
    remarks.push_back(problem.id + ": " + in_words(problem.verdict) +
                      (named.empty() ? "" : " (" + join(named, ", ") + ")"));
  }
  for (const Adjustment& adjustment : standing.result->adjustments) {
    remarks.push_back(adjustment.reason);
  }
  return remarks;
}

}  // namespace

void ClassPage::add(const Standing& standing) {
  const HandIn& hand_in = standing.hand_in;
  const std::optional<Result>& result = standing.result;
  const bool is_missing = standing.status == Standing::Status::missing;
  ++students_;
  if (is_missing) ++missing_;
  if (!result) ++ungraded_;
  if (result && (!is_missing || standing.is_overridden)) statistics_.add(hand_in.key, *result);

  // With one problem its column would only repeat the total.
  const std::size_t problems = record_.nothing_handed_in.problems.size();
  Json parts = Json::array();
  for (std::size_t i = 0; problems > 1 && i < problems; ++i) {
    const bool is_known = result && i < result->problems.size();
    parts.push_back({{"problem", record_.nothing_handed_in.problems[i].id},
                     {"points", is_known ? to_two_places(result->problems[i].score) : ""}});
  }
  const std::size_t left_out = hand_in.left_out.size();
  rows_ += row_template_.fill(
      {{"key", hand_in.key},
       {"link", url_part(hand_in.key)},
       {"student_name", hand_in.name == hand_in.key ? "" : hand_in.name},
       {"score",
        result ? to_two_places(result->score) + (standing.has_total() ? "" : " so far") : ""},
       {"parts", parts},
       {"needs_look", !standing.warnings.empty()},
       {"warnings", standing.warnings},
       {"remarks", remarks_on(standing)},
       {"left_out_count", left_out > 0 ? counted(left_out, "file") : ""},
       {"left_out", left_out_to_json(hand_in.left_out)}});
}

std::string ClassPage::html(const std::vector<std::string>& warnings,
                            const std::vector<std::string>& moved) const {
  const Result& blank = record_.nothing_handed_in;
  Json data = {{"title", blank.title.empty() ? "Class results" : blank.title},
               {"shard", record_.shard.count > 1 ? record_.shard.text() : ""},
               {"students", counted(students_, "student")},
               {"platform", record_.platform},
               {"missing", missing_ > 0 ? Json(missing_) : Json()},
               {"ungraded", ungraded_ > 0 ? Json(ungraded_) : Json()},
               {"max_score", to_two_places(blank.max_score)},
               {"has_warnings", !warnings.empty()},
               {"warnings", warnings},
               {"has_moved", !moved.empty()},
               {"moved", moved},
               {"has_left_out", !record_.left_out.empty()},
               {"left_out", left_out_to_json(record_.left_out)},
               {"rows", rows_}};
  if (const std::vector<double> scores = statistics_.scores(); !scores.empty()) {
    data["distribution"] = distribution_data(scores, blank.max_score);
  }
  for (const ProblemResult& problem : blank.problems) {
    data["problems"].push_back(pass_rate_data(problem, statistics_.tally(problem.id)));
    if (blank.problems.size() > 1) data["columns"].push_back(problem.id);
  }
  std::size_t rank = 0;
  for (const CommonMistake& mistake : statistics_.mistakes()) {
    data["mistakes"].push_back(mistake_data(mistake, rank++));
  }
  return render_template("harness/course/classroom/templates/index.html", data);
}

}  // namespace algograde

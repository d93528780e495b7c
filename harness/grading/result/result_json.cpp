#include "harness/grading/result/result_json.hpp"

#include <fmt/format.h>

#include <cmath>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

Json as_json(const Place& place) {
  return {{"file", place.file}, {"line", place.line}, {"quote", place.quote}};
}

Json as_json(const Diagnosis& diagnosis) {
  return {{"id", diagnosis.id},
          {"message", diagnosis.message},
          {"group", diagnosis.group},
          {"input", diagnosis.input}};
}

Json as_json(const Counterexample& example) {
  return {{"input", example.input},
          {"output", example.output},
          {"expected", example.expected},
          {"reason", example.reason},
          {"truncated", example.truncated},
          {"printed", example.printed},
          {"place", example.place ? as_json(*example.place) : Json()},
          {"your_picture", example.your_picture},
          {"best_picture", example.best_picture},
          {"needs_its_lines", example.needs_its_lines},
          {"is_calls", example.is_calls},
          {"needs_its_group", example.needs_its_group},
          {"is_only_answer", example.is_only_answer}};
}

Json as_json(const Growth& growth) {
  Json all = Json::array();
  for (const auto& [shape, sizes, work] : growth.series) {
    Json& series =
        all.emplace_back(Json{{"shape", shape}, {"sizes", sizes}, {"work", Json::array()}});
    for (const double amount : work) series["work"].push_back(json_number(amount));
  }
  return {{"bound", growth.bound},
          {"bound_exponent", growth.bound_exponent},
          {"variable", growth.variable},
          {"unit", growth.is_timed ? "seconds" : "steps"},
          {"series", all}};
}

template <typename Part>
Json or_null(const std::optional<Part>& part) {
  return part ? as_json(*part) : Json();
}

Json as_json(const ProblemResult& problem, Json& timing) {
  timing["seconds"] = json_number(problem.seconds);
  Json groups = Json::array();
  for (const GroupResult& group : problem.groups) {
    const bool is_timed = group.growth && group.growth->is_timed;
    if (is_timed) timing["growth"][group.name] = as_json(*group.growth);
    groups.push_back(
        {{"name", group.name},
         {"verdict", name_of(group.verdict)},
         {"score", json_number(group.score)},
         {"max_score", json_number(group.max_score)},
         {"cases", group.cases},
         {"visibility", visibility_names()[static_cast<std::size_t>(group.visibility)]},
         {"reason", group.reason},
         {"counterexample", or_null(group.counterexample)},
         {"growth", is_timed ? Json() : or_null(group.growth)}});
    for (const auto& [verdict, example] : group.other_failures)
      groups.back()["other_failures"].push_back(
          {{"verdict", name_of(verdict)}, {"counterexample", as_json(example)}});
    for (const auto& [name, verdict, message] : group.tests)
      groups.back()["tests"].push_back(
          {{"name", name}, {"verdict", name_of(verdict)}, {"message", message}});
  }
  Json diagnoses = Json::array();
  for (const Diagnosis& diagnosis : problem.diagnoses) diagnoses.push_back(as_json(diagnosis));
  return {{"id", problem.id},
          {"title", problem.title},
          {"verdict", name_of(problem.verdict)},
          {"score", json_number(problem.score)},
          {"max_score", json_number(problem.max_score)},
          {"file", problem.file},
          {"language", problem.language},
          {"interface", problem.interface},
          {"untouched", problem.is_untouched},
          {"can_replay_input", problem.can_replay_input},
          {"message", problem.message},
          {"place", or_null(problem.place)},
          {"notes", problem.notes},
          {"doubt", problem.doubt},
          {"diagnosis", diagnoses.empty() ? Json() : diagnoses[0]},
          {"diagnoses", diagnoses},
          {"groups", groups}};
}

template <typename Choice>
Choice choice_from(const Json& name, const std::vector<std::string>& names) {
  const auto found = std::ranges::find(names, name.get<std::string>());
  if (found == names.end()) throw std::invalid_argument("unknown value " + name.dump());
  return static_cast<Choice>(found - names.begin());
}

std::optional<Place> place_from(const Json& place) {
  if (place.is_null()) return std::nullopt;
  return Place{place.at("file"), place.at("line"), place.at("quote")};
}

std::optional<Growth> growth_from(const Json& json) {
  if (json.is_null()) return std::nullopt;
  Growth growth{json.at("bound"), json.at("bound_exponent"), json.at("variable"),
                json.at("unit") == "seconds"};
  for (const Json& series : json.at("series")) {
    growth.series.push_back({series.at("shape"), series.at("sizes"), series.at("work")});
    if (series.at("sizes").size() != series.at("work").size()) {
      throw std::invalid_argument("a series has not as many sizes as amounts");
    }
  }
  return growth;
}

Counterexample example_from(const Json& example) {
  return {example.at("input"),
          example.at("output"),
          example.at("expected"),
          example.at("reason"),
          example.at("truncated"),
          example.at("printed"),
          place_from(example.at("place")),
          example.at("your_picture"),
          example.at("best_picture"),
          example.value("needs_its_lines", false),
          example.value("is_calls", false),
          example.value("needs_its_group", false),
          example.value("is_only_answer", false)};
}

GroupResult group_from(const Json& json, const Json& timed_growth) {
  GroupResult group{
      json.at("name"),  choice_from<Verdict>(json.at("verdict"), verdict_names()),
      json.at("score"), json.at("max_score"),
      json.at("cases"), choice_from<Visibility>(json.at("visibility"), visibility_names()),
      json.at("reason")};
  if (const Json& example = json.at("counterexample"); !example.is_null())
    group.counterexample = example_from(example);
  for (const Json& other : json.value("other_failures", Json::array()))
    group.other_failures.push_back({choice_from<Verdict>(other.at("verdict"), verdict_names()),
                                    example_from(other.at("counterexample"))});
  for (const Json& test : json.value("tests", Json::array()))
    group.tests.push_back({test.at("name"),
                           choice_from<Verdict>(test.at("verdict"), verdict_names()),
                           test.at("message")});
  group.growth = growth_from(timed_growth.value(group.name, json.at("growth")));
  return group;
}

ProblemResult problem_from(const Json& json, const Json& timing) {
  ProblemResult problem{json.at("id"),
                        json.at("title"),
                        choice_from<Verdict>(json.at("verdict"), verdict_names()),
                        json.at("score"),
                        json.at("max_score"),
                        json.at("file"),
                        json.at("language"),
                        json.at("interface"),
                        json.at("message"),
                        place_from(json.at("place")),
                        json.at("notes")};
  // The first release stored only one.
  const Json& first = json.at("diagnosis");
  for (const Json& one :
       json.value("diagnoses", first.is_null() ? Json::array() : Json::array({first}))) {
    problem.diagnoses.push_back(
        {one.at("id"), one.at("message"), one.at("group"), one.value("input", "")});
  }
  for (const Json& group : json.at("groups")) {
    problem.groups.push_back(group_from(group, timing.value("growth", Json::object())));
  }
  problem.doubt = json.value("doubt", "");
  problem.is_untouched = json.at("untouched");
  problem.can_replay_input = json.at("can_replay_input");
  problem.seconds = timing.value("seconds", 0.0);
  return problem;
}

}  // namespace

Json to_json(const Result& result) {
  Json timing = Json::object();
  Json problems = Json::array();
  for (const ProblemResult& problem : result.problems)
    problems.push_back(as_json(problem, timing[problem.id]));
  Json adjustments = Json::array();
  for (const auto& [reason, points] : result.adjustments) {
    adjustments.push_back({{"reason", reason}, {"points", json_number(points)}});
  }
  Json json = {{"format", kResultFormat},
               {"title", result.title},
               {"score", json_number(result.score)},
               {"max_score", json_number(result.max_score)},
               {"seed", result.seed},
               {"submitted_at", result.submitted_at.empty() ? Json() : Json(result.submitted_at)},
               {"adjustments", adjustments},
               {"confinement", result.confinement},
               {"timing", timing},
               {"problems", problems}};
  if (!result.grader_version.empty()) json["grader_version"] = result.grader_version;
  for (const HandMark& mark : result.by_hand) {
    json["by_hand"].push_back({{"name", mark.name},
                               {"score", mark.score ? json_number(*mark.score) : Json()},
                               {"max_score", json_number(mark.max_score)},
                               {"comment", mark.comment}});
  }
  return json;
}

Result result_from_json(const Json& report, const std::string& source) {
  try {
    if (report.at("format") > kResultFormat) {
      throw std::invalid_argument("it was written by a newer algograde");
    }
    Result result{report.at("title"), report.at("score"), report.at("max_score"),
                  report.at("seed")};
    for (const Json& problem : report.at("problems")) {
      const std::string id = problem.at("id");
      result.problems.push_back(
          problem_from(problem, report.at("timing").value(id, Json::object())));
    }
    for (const Json& adjustment : report.at("adjustments")) {
      result.adjustments.push_back({adjustment.at("reason"), adjustment.at("points")});
    }
    for (const Json& mark : report.value("by_hand", Json::array())) {
      result.by_hand.push_back({mark.at("name"), mark.at("max_score"), {}, mark.at("comment")});
      if (mark.at("score").is_number())
        result.by_hand.back().score = mark.at("score").get<double>();
    }
    if (report.at("submitted_at").is_string()) result.submitted_at = report.at("submitted_at");
    result.confinement = report.at("confinement").get<std::vector<std::string>>();
    result.grader_version = report.value("grader_version", "");
    return result;
  } catch (const std::exception& error) {
    throw InputError(fmt::format("{}: not a readable report: {}", printable(source),
                                 excerpt(error.what(), 200)));
  }
}

}  // namespace algograde

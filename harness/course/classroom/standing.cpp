#include "harness/course/classroom/standing.hpp"

#include <fmt/core.h>

#include <array>

#include "harness/base/support/text.hpp"
#include "harness/grading/result/lateness.hpp"
#include "harness/grading/result/result_json.hpp"

namespace algograde {
namespace {

std::string with_reason(const std::string& what, const StudentException& exception) {
  return exception.reason.empty() ? what : what + ": " + excerpt(exception.reason, 1000);
}

void apply_deadline(Standing& standing, const StudentException& exception,
                    const ClassRecord& record, const ClassList& list) {
  Result& result = *standing.result;
  const HandIn& hand_in = standing.hand_in;
  std::optional<Moment> time = hand_in.time;
  if (time && !time->had_zone && !list.has_offset) time.reset();
  if (exception.handed_in) {
    time = exception.handed_in;
    result.adjustments.push_back(
        {with_reason("Hand-in time set to " + format_moment(*time), exception)});
  }
  std::optional<Moment> due = exception.due ? exception.due : record.due;
  const bool is_extended = exception.due || exception.extension;
  if (due && exception.extension) due->seconds += exception.extension->count();
  if (is_extended) {
    result.adjustments.push_back(
        {with_reason(due ? "Extension until " + format_moment(*due) : "Extension", exception)});
    if (!due) standing.warnings.emplace_back("has an extension, but the assignment has no `due`");
    if (due && record.due && *due < *record.due) {
      standing.warnings.emplace_back("has an extension that ends before the assignment's `due`");
    }
  }
  if (!exception.handed_in && !is_extended && !exception.score && !exception.reason.empty()) {
    result.adjustments.push_back({with_reason("Note", exception)});
  }
  const std::size_t before = result.adjustments.size();
  if (time) apply_late_rule(result, *time, due, record.late);
  standing.is_late = time && due ? result.adjustments.size() > before : hand_in.marked_late;
  const bool lateness_costs = record.late.percent_per_day > 0 || record.late.max_days;
  if (!time && hand_in.marked_late && lateness_costs && !exception.score) {
    standing.warnings.push_back(record.platform +
                                " marks it late but gives no time, so nothing was taken off; give "
                                "`handed_in` in the exceptions file");
  }
}

void apply_override(Standing& standing, const StudentException& exception, const Result& blank) {
  if (!standing.result) standing.result = Result{.title = blank.title, .seed = blank.seed};
  Result& result = *standing.result;
  result.adjustments.push_back(
      {with_reason("Score set to " + to_two_places(*exception.score), exception),
       rounded_score(*exception.score - result.score)});
  result.score = *exception.score;
  result.max_score = blank.max_score;
  standing.is_overridden = true;
}

/// A solution under another name scores 0, which is for the instructor to confirm.
void warn_if_nothing_was_found(Standing& standing) {
  const std::vector<ProblemResult>& problems = standing.result->problems;
  if (std::ranges::count(problems, Verdict::missing, &ProblemResult::verdict) <
      std::ssize(problems))
    return;
  const std::vector<LeftOut>& left_out = standing.hand_in.left_out;
  standing.warnings.push_back(left_out.empty()
                                  ? "the hand-in is empty"
                                  : "no file is named as a solution; the hand-in has, for one, " +
                                        excerpt(left_out.back().name, 200));
}

/// A link or an unreadable archive may be the very solution that seems to be missing.
void warn_of_unread_work(Standing& standing) {
  const std::vector<LeftOut>& left_out = standing.hand_in.left_out;
  const auto unread = std::ranges::find(left_out, true, &LeftOut::may_hold_work);
  if (unread == left_out.end()) return;
  for (ProblemResult& problem : standing.result->problems) {
    if (problem.verdict != Verdict::missing) continue;
    const std::string cause =
        excerpt(unread->name, 200) + " was left out: " + excerpt(unread->reason, 200);
    problem.notes.push_back(cause + ".");
    standing.warnings.push_back("has 0 for " + problem.id + ", which was not found, and " + cause);
  }
}

}  // namespace

std::string Standing::status_name() const {
  constexpr std::array kNames = {"graded", "missing", "refused", "fault"};
  return kNames.at(static_cast<std::size_t>(status));
}

Standing standing_of(const HandIn& hand_in, const std::string& fault, std::optional<Result> graded,
                     const ClassRecord& record, const ClassList& list) {
  const auto found = list.exceptions.find(hand_in.key);
  const StudentException exception =
      found == list.exceptions.end() ? StudentException{} : found->second;
  Standing standing{hand_in};
  if (hand_in.status == HandIn::Status::missing) {
    standing.status = Standing::Status::missing;
    standing.result = record.nothing_handed_in;
  } else if (hand_in.status == HandIn::Status::refused) {
    standing.status = Standing::Status::refused;
    standing.warnings.push_back("the hand-in was refused: " + printable(hand_in.refusal));
  } else if (!graded) {
    standing.status = Standing::Status::fault;
    standing.warnings.push_back("the grader failed: " + printable(fault));
  } else {
    standing.result = std::move(graded);
    warn_of_unread_work(standing);
    if (!exception.score) warn_if_nothing_was_found(standing);
  }
  if (standing.result) apply_deadline(standing, exception, record, list);
  if (exception.score) apply_override(standing, exception, record.nothing_handed_in);
  return standing;
}

Json standing_to_json(const Standing& standing, const ClassRecord& record) {
  Json json = {{"format", kResultFormat},
               {"student", standing.hand_in.key},
               {"name", printable(standing.hand_in.name)},
               {"status", standing.status_name()},
               {"score", nullptr},
               {"max_score", json_number(record.nothing_handed_in.max_score)},
               {"late", standing.is_late},
               {"warnings", standing.warnings},
               {"left_out", left_out_to_json(standing.hand_in.left_out)}};
  json.update(standing.result ? to_json(*standing.result) : Json{{"problems", Json::array()}});
  return json;
}

}  // namespace algograde

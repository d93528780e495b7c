#include "harness/course/classroom/standing.hpp"

#include <fmt/format.h>

#include <array>

#include "harness/base/support/error.hpp"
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
  const bool lacks_zone = time && !time->had_zone && !list.has_zone;
  if (lacks_zone) time.reset();
  if (exception.handed_in) {
    time = exception.handed_in;
    result.adjustments.push_back(
        {with_reason("Hand-in time set to " + moment_on_clock(*time), exception)});
  }
  std::optional<Moment> due = exception.due ? exception.due : record.due;
  const bool is_extended = exception.due || exception.extension;
  if (due && exception.extension) due = due->later_by(*exception.extension);
  if (is_extended) {
    result.adjustments.push_back(
        {with_reason(due ? "Extension until " + moment_on_clock(*due) : "Extension", exception)});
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
  standing.is_too_late = is_too_late(time, due, record.late);
  if (time || !lateness_costs || exception.score) return;
  // The time was read as UTC, and no clock is more than 12 hours behind that.
  if (lacks_zone && due &&
      days_late(hand_in.time->later_by(std::chrono::hours(12)), *due, record.late) > 0) {
    standing.warnings.emplace_back(
        "may be late, but its time names no zone, so nothing was taken off; give --time-zone");
  }
  if (hand_in.marked_late) {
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
  std::erase_if(result.by_hand, [](const HandMark& mark) { return !mark.score; });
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

Result stored_result(const StudentRecord& attempt, const Result& blank, const ResultStore& store) {
  Result result{.title = blank.title, .seed = blank.seed};
  for (const std::string& fingerprint : attempt.results) {
    std::optional<StoredResult> stored = store.find(fingerprint);
    if (!stored) throw GraderFault("a result of " + attempt.hand_in.key + " is gone; run again");
    result.confinement = stored->result.confinement;
    result.problems.push_back(std::move(stored->result.problems[0]));
  }
  return result;
}

void add_marks_by_hand(Standing& standing, const ClassList& list) {
  std::vector<HandMark> marks = list.marks.marks_of(standing.hand_in.key_of_work());
  // Someone who uploaded nothing may still have handed in a proof on paper.
  const bool is_missing = standing.status == Standing::Status::missing;
  if (is_missing &&
      std::ranges::none_of(marks, [](const HandMark& mark) { return mark.score.has_value(); }))
    return;
  standing.is_overridden = is_missing;
  standing.result->by_hand = std::move(marks);
  standing.result->add_up();
}

/// Before any score that the instructor has set.
Standing standing_by_attempt(const HandIn& hand_in, const StudentRecord* attempt,
                             const StudentException& exception, const ClassRecord& record,
                             const ClassList& list, const ResultStore& store) {
  Standing standing{.hand_in = hand_in, .warnings = hand_in.warnings};
  if (attempt == nullptr) {
    standing.status = Standing::Status::missing;
    standing.result = record.nothing_handed_in;
  } else if (hand_in.status == HandIn::Status::refused) {
    standing.status = Standing::Status::refused;
    standing.warnings.push_back("the hand-in was refused: " + printable(hand_in.refusal));
    standing.is_too_late = !exception.handed_in && !exception.due && !exception.extension &&
                           is_too_late(hand_in.time, record.due, record.late);
  } else if (!attempt->fault.empty()) {
    standing.status = Standing::Status::fault;
    standing.warnings.push_back("the grader failed: " + printable(attempt->fault));
  } else {
    standing.result = stored_result(*attempt, record.nothing_handed_in, store);
    standing.results = attempt->results;
    warn_of_unread_work(standing);
    if (!exception.score) warn_if_nothing_was_found(standing);
    for (const ProblemResult& problem : standing.result->problems) {
      if (!exception.score && !problem.doubt.empty())
        standing.warnings.push_back(problem.id + ": " + problem.doubt);
    }
  }
  if (!standing.result) return standing;
  add_marks_by_hand(standing, list);
  apply_deadline(standing, exception, record, list);
  return standing;
}

/// Whether an earlier attempt counts instead of the one chosen so far.
bool replaces(const Standing& earlier, const Standing& chosen, Attempts rule) {
  if (earlier.is_too_late) return false;
  if (chosen.is_too_late) return true;
  // An attempt that was refused could be the best, so the instructor must look.
  return rule == Attempts::best && chosen.result &&
         (!earlier.result || earlier.result->score > chosen.result->score);
}

}  // namespace

std::string Standing::status_name() const {
  constexpr std::array kNames = {"graded", "missing", "refused", "fault", "unmarked"};
  return kNames.at(static_cast<std::size_t>(status));
}

Standing standing_of(const HandIn& hand_in, const StudentRecord* student, const ClassRecord& record,
                     const ClassList& list, const ResultStore& store) {
  const auto found = list.exceptions.find(hand_in.key);
  StudentException exception = found == list.exceptions.end() ? StudentException{} : found->second;
  Standing standing = standing_by_attempt(hand_in, student, exception, record, list, store);
  const bool was_too_late = standing.is_too_late;
  exception.handed_in.reset();  // it is the latest attempt's
  for (std::size_t i = 0;
       student != nullptr && student->fault.empty() && i < student->earlier.size(); ++i) {
    HandIn attempt = student->earlier[i].hand_in;
    attempt.key = hand_in.key;
    attempt.name = hand_in.name;
    attempt.team_key = hand_in.team_key;
    Standing earlier =
        standing_by_attempt(attempt, &student->earlier[i], exception, record, list, store);
    if (!replaces(earlier, standing, record.attempts)) continue;
    standing = std::move(earlier);
    const std::string why = fmt::format(
        "The attempt of {} counts, since {}", moment_on_clock(attempt.time.value_or(Moment{})),
        was_too_late ? "the latest came too late" : "it is the best");
    if (standing.result) standing.result->adjustments.push_back({why});
    if (was_too_late) standing.warnings.push_back(why);
  }
  if (exception.score) apply_override(standing, exception, record.nothing_handed_in);
  if (standing.result && standing.result->awaits_marks())
    standing.status = Standing::Status::unmarked;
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
  if (!standing.has_total()) json["score"] = nullptr;
  return json;
}

}  // namespace algograde

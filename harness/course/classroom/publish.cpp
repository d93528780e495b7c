#include "harness/course/classroom/publish.hpp"

#include <fmt/format.h>

#include "harness/base/archive/zip_writer.hpp"
#include "harness/base/sheet/csv_writer.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/classroom/class_page.hpp"
#include "harness/course/classroom/grade_moves.hpp"
#include "harness/course/classroom/similarity.hpp"
#include "harness/course/classroom/staged_files.hpp"
#include "harness/course/platforms/gradebook.hpp"
#include "harness/grading/result/student_view.hpp"
#include "harness/report/formats/feedback.hpp"
#include "harness/report/formats/formats.hpp"

namespace algograde {
namespace {

/// What a student may know of the result, on one line.
std::string summary_of(const Result& whole) {
  const Result result = student_view(whole);
  std::vector<std::string> parts = {score_of(result)};
  for (const ProblemResult& problem : result.problems)
    parts.push_back(fmt::format("{}: {}, {}", problem.id, verdict_of(problem),
                                score_of(problem.score, problem.max_score)));
  for (const HandMark& mark : result.by_hand)
    parts.push_back(mark.name + ": " + score_of(mark) +
                    (mark.comment.empty() ? "" : ", " + mark.comment));
  for (const Adjustment& adjustment : result.adjustments) parts.push_back(adjustment.reason);
  return join(parts, ". ");
}

class Publisher {
 public:
  Publisher(const ClassRecord& record, const ClassList& list, const OutFolder& out)
      : record_(record), list_(list), out_(out), files_(out.work() / "reports"), page_(record) {
    summary_.warnings = list.notes;
    std::vector<std::string> header = {"student", "score", "max_score"};
    for (const ProblemResult& problem : blank().problems) header.push_back(problem.id);
    for (const HandMark& item : blank().by_hand) header.push_back(item.name);
    grades_ = csv_line(header);
  }

  /// `student` is null for one who handed in nothing.
  void add_student(const HandIn& hand_in, const StudentRecord* student) {
    const Standing standing = standing_of(hand_in, student, record_, list_, store_);
    const std::string& key = hand_in.key;
    files_.add(out_.path() / "reports" / (key + ".json"),
               dump_json(standing_to_json(standing, record_)));
    if (standing.result) add_feedback(standing);
    for (const std::string& fingerprint : standing.results) {
      const std::optional<StoredResult> stored = store_.find(fingerprint);
      if (stored && hand_in.team_key.empty())
        add_similarity_sources(files_, out_.path() / "similarity", key, *stored);
    }
    page_.add(standing);
    add_grade(standing);
    for (const std::string& warning : standing.warnings) {
      summary_.warnings.push_back(key + (standing.result ? ": " : " is ungraded: ") + warning);
    }
  }

  void add_gradebook(const ClassFiles& files) {
    const FilledGradebook filled =
        fill_gradebook(files.gradebook, files.column, list_.hand_ins, gradebook_scores_);
    const fs::path file = out_.path() / (kFilledGradebookStem + files.gradebook_extension);
    files_.add(file, filled.bytes);
    summary_.lines.push_back(fmt::format("{} has {} in `{}`.", file.string(),
                                         counted(filled.filled, "grade"), filled.column));
    std::ranges::copy(filled.warnings(), std::back_inserter(summary_.warnings));
    if (!files.is_gradebook_old || filled.platform.empty()) return;
    old_export_warning_ = fmt::format(
        "gradebook: this export is that of an earlier run. If you have uploaded or changed "
        "grades since, give a new one with --gradebook: {}",
        filled.platform == "Moodle"
            ? "Moodle skips each row that was modified after the worksheet was downloaded"
            : "the upload would replace your changes in this column without a word");
  }

  ClassSummary finish() {
    const GradeMoves moves = compare_scores(std::move(scores_), out_.scores_file());
    if (record_.shard.count == 1) add_marks_sheet();
    if (!old_export_warning_.empty() && !moves.moved.empty())
      summary_.warnings.push_back(old_export_warning_);
    if (feedback_zip_) {
      files_.add(out_.path() / kFeedbackZip, feedback_zip_->finish());
      summary_.lines.push_back(fmt::format("{} has the feedback, for one upload to {}.",
                                           (out_.path() / kFeedbackZip).string(),
                                           record_.platform));
    }
    files_.add(out_.path() / "index.html", page_.html(summary_.warnings, moves.latest_moved));
    files_.add(out_.path() / "grades.csv", grades_);
    files_.add(out_.record_file(), dump_json(record_to_json(record_), -1));
    files_.add(out_.scores_file(), dump_json(moves_to_json(moves), -1));
    throw_if_interrupted();
    files_.put_in_place();
    remove_what_is_stale();
    out_.mark_finished();
    sum_up(moves);
    return summary_;
  }

 private:
  const Result& blank() const { return record_.nothing_handed_in; }

  void add_feedback(const Standing& standing) {
    const HandIn& hand_in = standing.hand_in;
    const ReportStyle style{.student_name = hand_in.name};
    const std::string page = write_report("html", *standing.result, style);
    files_.add(out_.path() / "feedback" / (hand_in.key + ".html"), page);
    if (hand_in.feedback_file.empty() || !standing.has_total() || record_.shard.count > 1) return;
    if (!feedback_zip_) feedback_zip_.emplace();
    feedback_zip_->add({hand_in.feedback_file, hand_in.feedback_file.ends_with(".txt")
                                                   ? write_report("text", *standing.result, style)
                                                   : page});
  }

  void add_marks_sheet() {
    const fs::path file = out_.marks_file();
    if (const auto& completed = list_.marks.completed()) {
      if (fs::exists(file))
        files_.add(out_.kept() / "marks-previous.csv", read_file(file, kMaxSheetBytes));
      files_.add(file, *completed);
    }
    if (unmarked_ == 0) return;
    summary_.warnings.push_back(
        fmt::format("{} not marked yet, and so without a total; fill in {} and run again",
                    counted(unmarked_, "student is", "students are"), file.string()));
  }

  void add_grade(const Standing& standing) {
    const std::string& key = standing.hand_in.key;
    const std::optional<Result>& result = standing.result;
    scores_[key] = standing.has_total() ? to_two_places(result->score) : "";
    std::vector<std::string> row = {key, scores_[key], to_two_places(blank().max_score)};
    for (std::size_t i = 0; i < blank().problems.size(); ++i) {
      const bool is_known = result && i < result->problems.size();
      row.push_back(is_known ? to_two_places(result->problems[i].score) : "");
    }
    for (const HandMark& mark : list_.marks.marks_of(standing.hand_in.key_of_work()))
      row.push_back(mark.score ? to_two_places(*mark.score) : "");
    grades_ += csv_line(row);
    const bool is_missing = standing.status == Standing::Status::missing;
    const std::string& name = standing.hand_in.name;
    if (is_missing) missing_.push_back(name.empty() || name == key ? key : key + " (" + name + ")");
    if (!result) ++summary_.ungraded;
    if (result && !standing.has_total()) ++unmarked_;
    // The cell of one who handed in nothing may hold a grade given by hand.
    if (standing.has_total() && (!is_missing || standing.is_overridden)) {
      gradebook_scores_[key] = {result->score, result->max_score, summary_of(*result)};
    }
  }

  void remove_what_is_stale() const {
    for (const char* folder : {"reports", "feedback", "similarity"}) {
      files_.remove_others_in(out_.path() / folder);
    }
    for (const auto& entry : fs::directory_iterator(out_.path())) {
      const bool is_ours = is_filled_gradebook(entry) || entry.path().filename() == kFeedbackZip;
      if (is_ours && !files_.has(entry)) fs::remove(entry);
    }
    store_.remove_unused(record_);
  }

  void sum_up(const GradeMoves& moves) {
    std::vector<std::string>& lines = summary_.lines;
    const std::string shard = record_.shard.count > 1 ? "Shard " + record_.shard.text() + ": " : "";
    lines.insert(lines.begin(), fmt::format("{}{} of {} graded. See {} and {}.", shard,
                                            moves.scores.size() - summary_.ungraded,
                                            counted(moves.scores.size(), "student"),
                                            (out_.path() / "grades.csv").string(),
                                            (out_.path() / "index.html").string()));
    if (!missing_.empty()) lines.push_back("Handed in nothing: " + join(missing_, ", "));
    if (!record_.left_out.empty()) {
      lines.push_back(fmt::format("{} of no student, such as {}; index.html lists all.",
                                  counted(record_.left_out.size(), "file"),
                                  excerpt(record_.left_out[0].name, 100)));
    }
    if (!moves.moved.empty()) lines.push_back(counted(moves.moved.size(), "grade") + " moved:");
    for (const std::string& move : moves.moved) lines.push_back("  " + move);
    if (!moves.gone.empty()) {
      summary_.warnings.push_back("no longer in the class, so their reports were removed: " +
                                  join(moves.gone, ", "));
    }
  }

  const ClassRecord& record_;
  const ClassList& list_;
  const OutFolder& out_;
  ResultStore store_{out_.results()};
  StagedFiles files_;
  std::optional<ArchiveWriter> feedback_zip_;
  ClassPage page_;
  std::string grades_;
  Scores scores_;
  std::map<std::string, GradebookScore> gradebook_scores_;
  std::vector<std::string> missing_;
  std::size_t unmarked_ = 0;
  std::string old_export_warning_;
  ClassSummary summary_;
};

}  // namespace

ClassSummary publish(const ClassRecord& record, const ClassList& list, const ClassFiles& files,
                     const OutFolder& out) {
  std::map<std::string, std::size_t> positions;
  for (std::size_t i = 0; i < record.students.size(); ++i) {
    positions[record.students[i].hand_in.key] = i;
  }
  Publisher publisher(record, list, out);
  for (const HandIn& hand_in : list.hand_ins) {
    throw_if_interrupted();
    const auto position = positions.find(hand_in.key_of_work());
    if (position == positions.end()) {
      if (record.shard.number == 1) publisher.add_student(hand_in, nullptr);
    } else if (record.shard.holds(position->second)) {
      publisher.add_student(hand_in, &record.students[position->second]);
    }
  }
  // A part of the class is never to be uploaded.
  if (!files.gradebook.empty() && record.shard.count == 1) publisher.add_gradebook(files);
  return publisher.finish();
}

}  // namespace algograde

#include "harness/course/classroom/publish.hpp"

#include <fmt/core.h>

#include "harness/base/sheet/csv_writer.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/classroom/class_page.hpp"
#include "harness/course/classroom/grade_moves.hpp"
#include "harness/course/classroom/similarity.hpp"
#include "harness/course/classroom/staged_files.hpp"
#include "harness/course/platforms/gradebook.hpp"
#include "harness/report/formats/formats.hpp"

namespace algograde {
namespace {

class Publisher {
 public:
  Publisher(const ClassRecord& record, const ClassList& list, const OutFolder& out)
      : record_(record), list_(list), out_(out), files_(out.work() / "reports"), page_(record) {
    summary_.warnings = list.notes;
    std::vector<std::string> header = {"student", "score", "max_score"};
    for (const ProblemResult& problem : blank().problems) header.push_back(problem.id);
    grades_ = csv_line(header);
  }

  /// `student` is null for one who handed in nothing.
  void add_student(const HandIn& hand_in, const StudentRecord* student) {
    const bool is_graded =
        student != nullptr && student->fault.empty() && hand_in.status == HandIn::Status::received;
    const Standing standing =
        standing_of(hand_in, student != nullptr ? student->fault : "",
                    is_graded ? std::optional(gather(*student)) : std::nullopt, record_, list_);
    const std::string& key = hand_in.key;
    files_.add(out_.path() / "reports" / (key + ".json"),
               dump_json(standing_to_json(standing, record_)));
    if (standing.result) {
      files_.add(out_.path() / "feedback" / (key + ".html"),
                 write_report("html", *standing.result));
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
    const auto warn = [&](const std::string& text) {
      summary_.warnings.push_back("gradebook: " + text);
    };
    for (const std::string& key : filled.without_row) warn("no row takes the score of " + key);
    if (!filled.without_score.empty())
      warn("left as they were: " + join(filled.without_score, "; "));
    for (const std::string& note : filled.notes) warn(note);
  }

  ClassSummary finish() {
    const GradeMoves moves = compare_scores(std::move(scores_), out_.scores_file());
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

  Result gather(const StudentRecord& student) {
    Result result{.title = blank().title, .seed = blank().seed};
    for (const std::string& fingerprint : student.results) {
      std::optional<StoredResult> stored = ResultStore(out_.results()).find(fingerprint);
      if (!stored) throw GraderFault("a result of " + student.hand_in.key + " is gone; run again");
      add_similarity_sources(files_, out_.path() / "similarity", student.hand_in.key, *stored);
      result.confinement = stored->result.confinement;
      result.problems.push_back(std::move(stored->result.problems[0]));
    }
    result.add_up();
    return result;
  }

  void add_grade(const Standing& standing) {
    const std::string& key = standing.hand_in.key;
    const std::optional<Result>& result = standing.result;
    scores_[key] = result ? to_two_places(result->score) : "";
    std::vector<std::string> row = {key, scores_[key], to_two_places(blank().max_score)};
    for (std::size_t i = 0; i < blank().problems.size(); ++i) {
      const bool is_known = result && i < result->problems.size();
      row.push_back(is_known ? to_two_places(result->problems[i].score) : "");
    }
    grades_ += csv_line(row);
    const bool is_missing = standing.status == Standing::Status::missing;
    const std::string& name = standing.hand_in.name;
    if (is_missing) missing_.push_back(name.empty() || name == key ? key : key + " (" + name + ")");
    if (!result) ++summary_.ungraded;
    // The cell of one who handed in nothing may hold a grade given by hand.
    if (result && (!is_missing || standing.is_overridden)) {
      gradebook_scores_[key] = {result->score, result->max_score};
    }
  }

  void remove_what_is_stale() const {
    for (const char* folder : {"reports", "feedback", "similarity"}) {
      files_.remove_others_in(out_.path() / folder);
    }
    for (const auto& entry : fs::directory_iterator(out_.path())) {
      if (entry.path().stem() == kFilledGradebookStem && !files_.has(entry)) fs::remove(entry);
    }
    ResultStore(out_.results()).remove_unused(record_);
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
  StagedFiles files_;
  ClassPage page_;
  std::string grades_;
  Scores scores_;
  std::map<std::string, GradebookScore> gradebook_scores_;
  std::vector<std::string> missing_;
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
    const auto position = positions.find(hand_in.key);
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

#include "harness/course/classroom/batch.hpp"

#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/program.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/intake.hpp"
#include "harness/grading/result/lateness.hpp"

namespace algograde {
namespace {

/// Checked before the out folder is made.
const fs::path& out_path_of(const BatchRequest& request) {
  std::error_code error;
  if (!fs::exists(request.source, error)) {
    throw InputError(printable(request.source.string()) + ": no such file or folder");
  }
  if (fs::equivalent(request.source, request.out, error)) {
    throw InputError("--out is the class folder itself, where the reports would pass for students");
  }
  return request.out;
}

}  // namespace

Batch::Batch(const BatchRequest& request)
    : grader_(request.assignment, request.seed),
      out_(out_path_of(request), OutFolder::Use::write),
      files_(with_kept_files(request.files, {out_.kept()})),
      record_{.grader_version = program_version(),
              .due = request.assignment.due,
              .late = request.assignment.late,
              .attempts = request.assignment.attempts,
              .shard = request.shard} {
  std::vector<ProblemResult> blanks;
  for (const Problem& problem : grader_.problems()) {
    blanks.push_back(grade_problem(problem, {.why_missing = "Nothing was handed in."}, {}));
    record_.specs.push_back(problem.spec().fingerprint);
  }
  record_.nothing_handed_in = grader_.result_of(std::move(blanks));
  for (const auto& [name, points] : request.assignment.by_hand)
    record_.nothing_handed_in.by_hand.push_back({name, points, 0});
  record_.nothing_handed_in.add_up();
  read_hand_ins(request);
  list_class(record_, files_, out_);
  compare_with_last_run();
  for (const std::string& file : {files_.roster, files_.exceptions, files_.gradebook}) {
    if (fs::path(file).parent_path() == out_.kept()) kept_in_use_.push_back(file);
  }
  files_ = keep_files(files_, out_);
}

void Batch::read_hand_ins(const BatchRequest& request) {
  IntakeOptions options{.work_folder = out_.work() / "hand-ins",
                        .out_folder = out_.path(),
                        .time_zone = files_.zone(record_.due)};
  options.needs_earlier = [&](const HandIn& latest) {
    return record_.attempts == Attempts::best ||
           is_too_late(latest.time, record_.due, record_.late);
  };
  for (const Spec& spec : request.assignment.specs) {
    options.expected_stems.push_back(lower_case(spec.id));
    for (const std::string& ancestor : spec.ancestors) {
      if (!ancestor.empty()) options.expected_stems.push_back(lower_case(ancestor));
    }
  }
  Intake intake = read_class(request.source, options);
  record_.platform = intake.platform;
  record_.left_out = std::move(intake.left_out);
  for (HandIn& hand_in : intake.hand_ins)
    record_.students.push_back(StudentRecord::of(std::move(hand_in)));
}

void Batch::compare_with_last_run() {
  std::optional<ClassRecord> last;
  try {
    last = read_record(out_.record_file());
  } catch (const InputError&) {
    return;
  }
  if (last->nothing_handed_in.seed != record_.nothing_handed_in.seed) {
    warnings_.emplace_back("the seed is not the last run's, so everyone is graded again");
  }
}

ClassSummary Batch::run(std::size_t jobs, const ShowProgress& show_progress) {
  out_.mark_unfinished();
  const Effort effort =
      grade_class(grader_, record_, ResultStore(out_.results()), jobs, show_progress);
  ClassSummary summary = publish(record_, list_class(record_, files_, out_), files_, out_);
  summary.lines.insert(summary.lines.begin() + 1,
                       fmt::format("Ran {}; {} had a result already.",
                                   counted(effort.graded, "solution"), effort.reused));
  if (!kept_in_use_.empty()) {
    summary.lines.push_back("Kept from an earlier run, and used: " + join(kept_in_use_, ", "));
  }
  return summary;
}

}  // namespace algograde

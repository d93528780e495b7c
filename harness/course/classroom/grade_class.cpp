#include "harness/course/classroom/grade_class.hpp"

#include <chrono>
#include <map>
#include <mutex>

#include "harness/base/support/error.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/parallel.hpp"
#include "harness/course/classroom/progress.hpp"
#include "harness/course/classroom/unused_files.hpp"
#include "harness/course/platforms/unpacker.hpp"

namespace algograde {
namespace {

/// A result that the store lacks. The sources are read again when its turn comes, so that memory
/// does not grow with the class.
struct GradingTask {
  const Problem* problem;
  fs::path folder;
  std::string fingerprint;
  bool has_sources;
};

std::string fault_text(const std::exception& error) {
  const auto* of_problem = dynamic_cast<const ProblemFault*>(&error);
  return error.what() + (of_problem != nullptr ? ": " + of_problem->details() : "");
}

std::vector<SpecFile> files_of(const FoundSources& found) {
  if (!found.sources) return {};
  std::vector<SpecFile> files = found.sources->companions;
  files.insert(files.begin(), found.sources->primary);
  return files;
}

class ClassGrading {
 public:
  ClassGrading(const Grader& grader, const ResultStore& store) : grader_(grader), store_(store) {}

  /// Finds the student's sources, and makes a task of each problem that has no result yet.
  void survey(StudentRecord& student) {
    HandIn& hand_in = student.hand_in;
    if (hand_in.status != HandIn::Status::received) return;
    const Submission submission(hand_in.folder);
    std::vector<GradingTask> wanted;
    std::set<std::string> graded_files;
    for (const Problem& problem : grader_.problems()) {
      const FoundSources found = grader_.find_sources(problem, submission);
      for (const SpecFile& file : files_of(found)) graded_files.insert(file.name);
      wanted.push_back({&problem, hand_in.folder, grader_.fingerprint(problem, found),
                        found.sources.has_value()});
    }
    list_unused_files(hand_in, graded_files);
    if (graded_files.empty() && refuse_if_work_is_unread(hand_in)) return;
    for (GradingTask& task : wanted) {
      student.results.push_back(task.fingerprint);
      const bool is_known = !seen_.insert(task.fingerprint).second || store_.find(task.fingerprint);
      if (task.has_sources) ++(is_known ? effort_.reused : effort_.graded);
      if (!is_known) tasks_.push_back(std::move(task));
    }
  }

  Effort run_tasks(std::size_t jobs, const ShowProgress& show_progress) {
    const auto started = std::chrono::steady_clock::now();
    std::size_t done = 0;
    show_progress(progress_line(done, effort_.graded, 0));
    for_each_in_parallel(tasks_.size(), jobs, [&](std::size_t index) {
      const GradingTask& task = tasks_[index];
      if (const auto stored = grade(task)) store_.save(task.fingerprint, *stored);
      const std::lock_guard lock(mutex_);
      const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - started;
      if (task.has_sources) show_progress(progress_line(++done, effort_.graded, spent.count()));
    });
    return effort_;
  }

  void note_fault(StudentRecord& student) const {
    for (const std::string& fingerprint : student.all_results()) {
      if (faults_.contains(fingerprint)) student.fault = faults_.at(fingerprint);
    }
  }

 private:
  FoundSources read_again(const GradingTask& task) const {
    try {
      FoundSources found = grader_.find_sources(*task.problem, Submission(task.folder));
      if (grader_.fingerprint(*task.problem, found) == task.fingerprint) return found;
    } catch (const InputError& error) {
      throw GraderFault(error.what());
    }
    throw GraderFault("the files changed during the run; run it again");
  }

  std::optional<StoredResult> grade(const GradingTask& task) {
    const Problem& problem = *task.problem;
    try {
      const FoundSources found = read_again(task);
      return StoredResult{grader_.result_of({grade_problem(problem, found, {})}),
                          found.sources ? found.sources->toolchain.id : "", files_of(found)};
    } catch (const InputError&) {
      throw;  // only the spec is left to blame
    } catch (const std::exception& error) {
      // Cases that cannot be made would fail everyone alike, and this throws for them.
      for (std::size_t group = 0; group < problem.spec().groups.size(); ++group) {
        problem.cases(group);
      }
      const std::lock_guard lock(mutex_);
      faults_[task.fingerprint] = problem.spec().id + ": " + fault_text(error);
      return std::nullopt;
    }
  }

  const Grader& grader_;
  const ResultStore& store_;
  std::vector<GradingTask> tasks_;
  std::set<std::string> seen_;
  Effort effort_;
  std::mutex mutex_;
  std::map<std::string, std::string> faults_;  ///< by fingerprint
};

}  // namespace

Effort grade_class(const Grader& grader, ClassRecord& record, const ResultStore& store,
                   std::size_t jobs, const ShowProgress& show_progress) {
  ClassGrading grading(grader, store);
  for (std::size_t i = 0; i < record.students.size(); ++i) {
    StudentRecord& student = record.students[i];
    if (!record.shard.holds(i)) continue;
    throw_if_interrupted();
    try {
      grading.survey(student);
      for (StudentRecord& attempt : student.earlier) grading.survey(attempt);
    } catch (const std::exception& error) {
      student.fault = fault_text(error);
    }
  }
  const Effort effort = grading.run_tasks(jobs, show_progress);
  for (StudentRecord& student : record.students) grading.note_fault(student);
  return effort;
}

}  // namespace algograde

#include "harness/grading/engine/suite_groups.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include <tuple>
#include "harness/base/support/text.hpp"
#include "harness/grading/engine/reference_tests.hpp"
#include "harness/grading/engine/test_runner.hpp"

namespace algograde {
namespace {

/// The first failures in full, and the others by name.
std::string failures_in_words(const std::vector<TestResult>& tests) {
  constexpr std::size_t kMostInFull = 3;
  constexpr std::size_t kMostNamed = 20;
  std::size_t failed = 0;
  std::string text;
  for (const TestResult& test : tests) {
    if (test.verdict == Verdict::pass || ++failed > kMostNamed) continue;
    text += fmt::format("\n{}: {}", test.name,
                        test.verdict == Verdict::wrong_answer ? "failed" : in_words(test.verdict));
    for (const std::string_view line :
         split_lines(failed <= kMostInFull ? std::string_view(test.message) : ""))
      text += fmt::format("\n{}{}", line.empty() ? "" : "  ", line);
  }
  return failed == 0
             ? ""
             : fmt::format("{} of {} did not pass.{}", failed, counted(tests.size(), "test"), text);
}

class SuiteGrading {
 public:
  SuiteGrading(const Problem& problem, const Sources& sources, const Builds& builds)
      : problem_(problem), sources_(sources), builds_(builds) {}

  void run(const GroupSpec& group, GroupResult& entry) {
    for (const SpecFile& file : group.suite.sources) add_tests(group, file.name, entry.tests);
    if (entry.tests.empty()) refuse_group_without_tests(group);
    const auto passed = static_cast<std::size_t>(
        std::ranges::count(entry.tests, Verdict::pass, &TestResult::verdict));
    const auto failed = std::ranges::find_if(
        entry.tests, [](const TestResult& test) { return test.verdict != Verdict::pass; });
    entry.cases = entry.tests.size();
    entry.verdict = failed == entry.tests.end() ? Verdict::pass : failed->verdict;
    entry.reason = failures_in_words(entry.tests);
    if (passed == entry.cases || group.gives_part_marks)
      entry.score = rounded_score(group.points * static_cast<double>(passed) /
                                  static_cast<double>(entry.cases));
  }

 private:
  void add_tests(const GroupSpec& group, const std::string& file, std::vector<TestResult>& tests) {
    const std::optional<Words>& known = problem_.tests_in(file);
    std::variant<Words, TestResult> listed = known.value_or(Words());
    if (const auto* error = std::get_if<CompileError>(&builds_.test_files.at(file))) {
      listed = TestResult{"", Verdict::compile_error, error->message};
    } else if (!known) {
      listed = runner_for(file).list();
    }
    // Without the names, the file counts as one test.
    std::optional<TestResult> failure;
    if (const auto* all = std::get_if<TestResult>(&listed)) failure = *all;
    if (failure && !known) tests.push_back({file, failure->verdict, failure->message});
    for (const std::string& name : failure ? known.value_or(Words()) : std::get<Words>(listed)) {
      if (!is_selected(name, group.suite.filter)) continue;
      TestResult test =
          failure ? TestResult{name, failure->verdict, std::exchange(failure->message, "")}
                  : result_of(file, name, group.cpu_seconds);
      if (test.verdict == Verdict::skipped && !known) continue;
      if (test.verdict == Verdict::skipped)
        test = {name, Verdict::wrong_answer, "The test skipped itself."};
      if (test.verdict == Verdict::leak && !group.finds_leaks) test = {name, Verdict::pass};
      tests.push_back(std::move(test));
    }
  }

  TestRunner& runner_for(const std::string& file) {
    return runners_
        .try_emplace(file, problem_.spec(), sources_,
                     std::get<Executable>(builds_.test_files.at(file)),
                     problem_.seed_of_tests(file))
        .first->second;
  }

  /// A test that several groups select runs once.
  const TestResult& result_of(const std::string& file, const std::string& name,
                              double cpu_seconds) {
    const auto key = std::tuple(file, name, cpu_seconds);
    if (!results_.contains(key)) results_[key] = runner_for(file).run(name, cpu_seconds);
    return results_[key];
  }

  const Problem& problem_;
  const Sources& sources_;
  const Builds& builds_;
  std::map<std::string, TestRunner> runners_;
  std::map<std::tuple<std::string, std::string, double>, TestResult> results_;
};

}  // namespace

void run_suite_groups(const Problem& problem, const Sources& sources, const Builds& builds,
                      const GradeOptions& options, ProblemResult& result) {
  SuiteGrading grading(problem, sources, builds);
  for (const GroupSpec& group : problem.spec().groups) {
    if (!group.has_tests() || !options.wants(group)) continue;
    if (options.progress) options.progress(problem.spec().id + ": " + group.name);
    GroupResult& entry = *std::ranges::find(result.groups, group.name, &GroupResult::name);
    grading.run(group, entry);
    if (options.stops_at_failure && entry.verdict != Verdict::pass) return;
  }
}

}  // namespace algograde

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/problem/spec/spec.hpp"

// What grading gives and every report shows. All text is valid UTF-8 without control characters.

namespace algograde {

enum class Verdict {
  pass,
  wrong_answer,
  crash,
  timeout,
  too_slow,
  memory_limit,
  output_limit,
  compile_error,
  missing,
  skipped,
  banned,
  leak,
};

/// As in the JSON report, in the order of the enumeration.
const std::vector<std::string>& verdict_names();
const std::string& name_of(Verdict verdict);
/// "wrong answer"
std::string in_words(Verdict verdict);

/// A line of the submission.
struct Place {
  std::string file;
  std::int64_t line = 0;
  std::string quote;  ///< "  12 | the line itself"
};

struct Counterexample {
  std::string input;
  std::string output;
  std::string expected;
  std::string reason;
  bool truncated = false;
  std::string printed;  ///< the submission's debug output on this input
  std::optional<Place> place;
  std::string your_picture;  ///< SVG, or empty
  std::string best_picture;
  bool needs_its_lines = false;  ///< the input means something else if it is put on one line
  bool is_calls = false;         ///< each line of the answers belongs to that line of the input
  bool needs_its_group = false;  ///< the input is for one of several functions
  bool is_only_answer = false;   ///< no answer but `expected` is right
};

/// One more failure in a group, with another cause than its first.
struct OtherFailure {
  Verdict verdict = Verdict::wrong_answer;
  Counterexample counterexample;
};

/// The work measured at rising sizes.
struct Growth {
  struct Series {
    std::string shape;
    std::vector<std::int64_t> sizes;
    std::vector<double> work;
  };
  std::string bound;
  double bound_exponent = 1;
  std::string variable;        ///< the name of the size
  bool is_timed = false;       ///< the work is CPU seconds, and not steps
  std::vector<Series> series;  ///< the one that failed, if any, is last
};

/// One test of an instructor's suite.
struct TestResult {
  std::string name;
  Verdict verdict = Verdict::skipped;
  std::string message;
};

struct GroupResult {
  std::string name;
  Verdict verdict = Verdict::skipped;
  double score = 0;
  double max_score = 0;
  std::size_t cases = 0;
  Visibility visibility = Visibility::everything;
  std::string reason;  ///< for a failure that no single case shows
  std::optional<Counterexample> counterexample;
  std::optional<Growth> growth;
  std::vector<TestResult> tests;  ///< `reason` has their failures, laid out in lines
  std::vector<OtherFailure> other_failures;
};

struct Diagnosis {
  std::string id;
  std::string message;
  std::string group;    ///< whose data the message may quote
  std::string input;    ///< of the counterexample that shows it, if one does
  std::string subject;  ///< tells two mistakes with one id apart. Not stored
};

struct ProblemResult {
  std::string id;
  std::string title;
  Verdict verdict = Verdict::missing;
  double score = 0;
  double max_score = 0;
  std::string file;
  std::string language;
  std::string interface;  ///< "function", "program" or "tests"
  std::string message;    ///< why it is missing or does not compile
  std::optional<Place> place;
  std::vector<std::string> notes;
  std::vector<Diagnosis> diagnoses;
  std::vector<GroupResult> groups;
  double seconds = 0;
  bool is_untouched = false;     ///< the file is the handout's stub
  bool can_replay_input = true;  ///< false without a reference, or for a package alone

  /// For the instructor, where another file may have been meant. The notes tell the student.
  std::string doubt;

  /// It failed for want of a header or a module, which may yet be installed. Not stored.
  bool lacks_library = false;

  /// Sets the verdict and the scores from the groups.
  void add_up();
};

/// A change to the total, such as a late penalty or an instructor's override.
struct Adjustment {
  std::string reason;
  double points = 0;
};

/// An item that a person marks, such as style or a proof.
struct HandMark {
  std::string name;
  double max_score = 0;
  std::optional<double> score;  ///< none until it is marked
  std::string comment;
};

struct Result {
  std::string title;
  double score = 0;
  double max_score = 0;
  std::string seed;
  std::vector<ProblemResult> problems;
  std::vector<Adjustment> adjustments;
  std::string submitted_at;  ///< UTC, or empty
  std::vector<std::string> confinement;
  std::vector<HandMark> by_hand;
  std::string grader_version;  ///< empty in a report of the first release

  /// Sets the scores from the problems, the marks by hand so far, and the adjustments.
  void add_up();
  bool awaits_marks() const;
  bool lost_marks() const;
};

/// To a millionth, so that scaled points add up to what they should.
double rounded_score(double points);

}  // namespace algograde

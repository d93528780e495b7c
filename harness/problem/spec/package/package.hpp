#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "harness/problem/spec/package/package_folder.hpp"
#include "harness/problem/spec/spec.hpp"

// A Kattis problem package, with the differences between its format's versions taken out.
// docs/kattis.md says what each part means for a grade.

namespace algograde {

/// A validator or an example submission.
struct PackageProgram {
  std::string name;      ///< its path below `submissions/` or its validators' folder
  std::string language;  ///< a toolchain's id; empty if it has scripts, or is in another language
  bool has_scripts = false;
  std::vector<SpecFile> files;  ///< the entry point first

  bool can_run() const { return has_scripts || !language.empty(); }
};

/// The arguments for validators, by their names. The empty name stands for all.
using ArgumentsByName = std::map<std::string, Words>;

struct TestCase {
  /// The files that its folder holds: from their names there to their names in the package.
  std::map<std::string, std::string> files;
  Words arguments;
  Words validator_arguments;
  ArgumentsByName input_validator_arguments;
  double accept_score = 1;  ///< infinite where only the validator knows
  double reject_score = 0;
  bool takes_validators_score = false;
  std::string identity;  ///< equal for cases that need not both be run
};

/// A test case, or a group of them.
struct TestData {
  enum class Aggregation { sum, average, least, greatest, pass_fail };
  enum class Acceptance { if_all, if_any, always };

  std::string name;  ///< its path below `data/`, with no extension
  std::optional<TestCase> test;
  std::vector<TestData> parts;
  Aggregation aggregation = Aggregation::pass_fail;
  Acceptance acceptance = Acceptance::if_all;
  bool stops_at_rejection = true;
  std::optional<double> most;  ///< its score cannot pass this
  Words needs;                 ///< the groups that must be accepted for it to be run

  std::string input_file() const { return "data/" + name + ".in"; }
  std::string answer_file() const { return "data/" + name + ".ans"; }
  /// Itself or a group within it; null if there is none of that name.
  const TestData* find(const std::string& group) const;
  /// In the order in which they are run.
  std::vector<const TestData*> cases() const;
  /// Its score from those of the parts that were run.
  double score_from(const std::vector<double>& scores, bool is_accepted) const;
  double best_score() const;
};

/// One line of a report.
struct ScoredPart {
  std::string name;
  std::string group;  ///< the test data that decides it
  double points = 0;
};

enum class Judgement : std::uint8_t { accepted, wrong_answer, too_slow, run_time_error };
/// AC, WA, TLE, RTE
const Words& judgement_names();

/// What an example submission must do on some of the test data.
struct Expectation {
  std::string pattern;               ///< of the test data; empty for all
  std::vector<Judgement> permitted;  ///< empty for any
  std::vector<Judgement> required;   ///< one of these at least once; empty for no demand
  std::optional<std::pair<double, double>> score;
  bool is_partial = false;  ///< it gets some points, and not all
  std::string message;
};

struct ExampleSubmission {
  PackageProgram program;
  std::vector<Expectation> expectations;
  bool bounds_time_limit = false;

  bool is_accepted() const { return program.name.starts_with("accepted/"); }
};

struct PackageTiming {
  std::optional<double> limit;  ///< as the package states it, or as it was derived and kept
  double multiplier = 0;        ///< from the slowest accepted submission to the limit
  double resolution = 1;
  std::string basis;  ///< changes with all that a derived limit depends on
};

struct Package {
  std::shared_ptr<const PackageFolder> folder;
  std::string title;
  std::string statement;           ///< in Markdown
  std::vector<SpecFile> handouts;  ///< attachments, and the statement's pictures or PDF
  bool is_legacy = true;
  bool is_scoring = false;
  Words languages;  ///< empty for all
  Limits limits;
  std::optional<std::size_t> most_code_bytes;
  Limits validator_limits;
  PackageTiming timing;

  TestData data;
  std::vector<ScoredPart> parts;
  /// Generated cases get its validators' arguments. It is the last secret case, since the last
  /// subtask is as a rule the one with no further limits.
  TestCase usual_case;
  std::vector<PackageProgram> output_validators;  ///< none for the default one
  std::vector<PackageProgram> input_validators;
  std::vector<SupportFile> included;
  std::vector<ExampleSubmission> submissions;

  std::string fingerprint;
  Words warnings;
};

}  // namespace algograde

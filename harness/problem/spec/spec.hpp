#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <map>
#include "harness/problem/forms/answer_text.hpp"
#include "harness/problem/model/answer.hpp"
#include "harness/problem/spec/recipe.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

constexpr std::int64_t kSpecFormat = 1;

struct Package;
struct TestData;

/// What a student sees of a group.
enum class Visibility { everything, verdict_only, nothing };

/// The names in specs and reports: public, verdict, hidden.
const std::vector<std::string>& visibility_names();
Visibility read_visibility(const Yaml& node);

/// A source file that belongs to a spec.
struct SpecFile {
  std::string name;
  std::string content;
};

/// The GoogleTest tests of a group.
struct SuiteSpec {
  std::vector<SpecFile> sources;  ///< none for a group of cases
  std::vector<SpecFile> headers;  ///< for those alone, and not for solutions
  std::string filter = "*";
};

/// The growth that a group allows.
struct GrowthBound {
  std::string bound;  ///< as students read it: "n log n"
  double exponent = 1;
  std::int64_t counted_up_to = 0;  ///< the largest size at which steps are counted
  bool is_per_call = false;        ///< `bound` is for one call, and `exponent` for all together

  std::string in_words() const { return is_per_call ? bound + " a call, amortised" : bound; }
};

struct GroupSpec {
  std::string name;
  double points = 0;
  Visibility visibility = Visibility::everything;
  double cpu_seconds = 0;
  std::vector<Recipe> recipes;
  std::optional<GrowthBound> growth;  ///< if set, each recipe is a shape to run at several sizes
  std::string place;                  ///< "file:line", for faults found only while generating
  SuiteSpec suite;
  bool finds_leaks = false;
  bool gives_part_marks = false;        ///< each test or recipe has an equal share of the points
  const TestData* test_data = nullptr;  ///< of the spec's package, which then decides the group

  bool has_tests() const { return !suite.sources.empty(); }
  /// Whether its cases are instances of the spec's types.
  bool has_recipes() const { return !has_tests() && test_data == nullptr; }
};

/// For one case.
struct Limits {
  double cpu_seconds = 8;
  std::size_t memory_mb = 512;
  std::size_t output_mb = 32;
};

struct FunctionSpec {
  std::string name;
  std::vector<std::size_t> parameters;  ///< fields of one instance
  /// The parameter that it changes in place to give its answer, by its position among them.
  std::optional<std::size_t> changes;
  Words others;  ///< the names of the other functions, in a problem with several
};

/// The call that goes on with a second object of the class, or again with the first.
constexpr const char* kSwitchObject = "switch_object";

struct ExceptionSpec {
  std::string name;
  std::map<std::string, std::string> types;  ///< by the language's id
};

/// What the types of a class's calls and results do not say of one method.
struct MethodSpec {
  std::vector<std::size_t> throws;  ///< positions among the class's exceptions
  std::string precondition;         ///< in words. The reference knows when it holds
};

struct ArgumentSpec {
  std::string text;
  std::optional<std::size_t> field;  ///< of the instance, whose value stands in for `text`
};

/// One start of a program. Values are numbered: the instance's fields, and then the outputs of the
/// runs in turn.
struct RunSpec {
  struct File {
    std::string name;
    std::size_t value = 0;
  };
  std::vector<ArgumentSpec> arguments;
  std::vector<File> reads;
  std::vector<File> writes;
  std::optional<std::size_t> input;   ///< on standard input
  std::optional<std::size_t> prints;  ///< what its standard output becomes
};

enum class Interface { either, function, program };

/// One of the course's own files, which solutions may use.
struct SupportFile : SpecFile {
  std::vector<std::string> languages;
};

/// A tempting method, given as one more solution.
struct WrongSolution {
  std::string id;
  std::string habit;
  std::string hint;
  SpecFile source;
};

/// One problem as its YAML file describes it; docs/specs.md has the keys.
struct Spec {
  std::string id;
  std::string title;
  std::string statement;
  InstanceShape instance;
  Type answer;
  Tolerance tolerance;
  IndexBase index_base;
  FunctionSpec function;
  Interface interface = Interface::either;
  Prompts prompts = Prompts::reject;
  std::string input_file;              ///< a name under which programs can open their input too
  std::vector<std::string> languages;  ///< empty for all
  Limits limits;
  std::vector<GroupSpec> groups;
  std::vector<Recipe> probes;  ///< small instances that tell the wrong methods apart

  // At most one of these three is not empty.
  /// Of the class that `function` names, in the order of the alternatives of its calls.
  std::vector<MethodSpec> methods;
  std::vector<RunSpec> runs;
  /// One for each of `groups`, which gives its points only if all of that function's own pass.
  std::vector<Spec> functions;

  std::vector<ExceptionSpec> exceptions;
  std::map<std::string, Words> bans;  ///< by the language's id
  std::string source;                 ///< the name of the student's file, if not the usual one
  std::optional<SpecFile> stub;       ///< the course's own

  std::string oracle;  ///< the id of a compiled-in problem, or empty
  std::optional<SpecFile> reference;
  std::optional<SpecFile> checker;
  Goal goal = Goal::greatest;
  std::string objective = "value";  ///< what feedback calls the checker's value
  std::vector<WrongSolution> wrong_solutions;

  std::shared_ptr<const Package> package;  ///< the Kattis package that it is or extends

  std::vector<SupportFile> support;
  std::optional<SpecFile> generator;
  std::vector<std::string> generator_kinds;  ///< the words that tell it what to make
  std::optional<SpecFile> validity_rule;

  /// Other names that a solution's file may have: the ids of the specs that this one extends,
  /// nearest first, and the names of its class, its `source` and its package. The id is empty for
  /// a spec that asks for another answer.
  std::vector<std::string> ancestors;
  /// The merged document, for the stages that read further keys and for writing a handout.
  Yaml document;
  /// Changes whenever anything that could change a grade does.
  std::string fingerprint;

  /// About keys that have no effect. The first release took them, so they cannot be refused.
  std::vector<std::string> warnings;

  double max_score() const;
  bool is_class() const { return !methods.empty(); }
  bool has_preconditions() const;
  bool has_tests() const;
  /// False for one that has only tests, only a package, or several functions.
  bool has_instance() const { return &shape_node() != &document; }
  /// Whether some code says which instances are allowed.
  bool has_validity_rule() const { return validity_rule || uses_input_validators(); }
  bool uses_input_validators() const;
  /// Whether it is one function or program in a file of the usual name, over plain values.
  bool is_plain() const;
  /// Where the instance is described, for messages.
  const Yaml& shape_node() const;
  /// Whether the checker alone can judge the answer to any instance.
  bool needs_no_reference() const { return !runs.empty() && checker && goal == Goal::any; }
  /// Whether an answer is judged by a value that is worked out from it, so that several can be
  /// right.
  bool is_judged_by_value() const {
    return checker || (!oracle.empty() && !one_answer().is_scalar());
  }
  /// How much of each real a program must print: "7 decimal places".
  std::string digits_needed() const;
  /// The answer to one instance, where an input holds several.
  const Type& one_answer() const {
    return instance.repeats() && !answer.is_verbatim ? answer.item() : answer;
  }
};

}  // namespace algograde

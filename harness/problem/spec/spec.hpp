#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/problem/model/answer_shape.hpp"
#include "harness/problem/model/answer_text.hpp"
#include "harness/problem/model/shape.hpp"
#include "harness/problem/spec/recipe.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

constexpr std::int64_t kSpecFormat = 1;

/// What a student sees of a group.
enum class Visibility { everything, verdict_only, nothing };

/// The names in specs and reports: public, verdict, hidden.
const std::vector<std::string>& visibility_names();
Visibility read_visibility(const Yaml& node);

/// The growth that a group allows.
struct GrowthBound {
  std::string bound;  ///< as students read it: "n log n"
  double exponent = 1;
  std::int64_t counted_up_to = 0;  ///< the largest size at which steps are counted
};

struct GroupSpec {
  std::string name;
  double points = 0;
  Visibility visibility = Visibility::everything;
  double cpu_seconds = 0;
  std::vector<Recipe> recipes;
  std::optional<GrowthBound> growth;  ///< if set, each recipe is a shape to run at several sizes
};

/// For one case.
struct Limits {
  double cpu_seconds = 8;
  std::size_t memory_mb = 512;
  std::size_t output_mb = 32;
};

struct FunctionSpec {
  std::string name;
  std::vector<std::size_t> parameters;  ///< fields
};

enum class Interface { either, function, program };

/// A source file that belongs to a spec.
struct SpecFile {
  std::string name;
  std::string content;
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
  AnswerShape answer;
  IndexBase index_base;
  FunctionSpec function;
  Interface interface = Interface::either;
  Prompts prompts = Prompts::reject;
  std::string input_file;              ///< a name under which programs can open their input too
  std::vector<std::string> languages;  ///< empty for all
  Limits limits;
  std::vector<GroupSpec> groups;
  std::vector<Recipe> probes;  ///< small instances that tell the wrong methods apart

  std::string oracle;  ///< the id of a compiled-in problem, or empty
  std::optional<SpecFile> reference;
  std::optional<SpecFile> checker;
  bool greater_is_better = true;  ///< of the values that the checker gives
  std::vector<WrongSolution> wrong_solutions;

  /// Ids of the specs that this one extends, nearest first. Their file names are accepted too.
  /// The id is empty for one that asks for another answer.
  std::vector<std::string> ancestors;
  /// The merged document, for the stages that read further keys and for writing a handout.
  Yaml document;
  /// Changes whenever anything that could change a grade does.
  std::string fingerprint;

  double max_score() const;
};

}  // namespace algograde

#include "harness/base/support/files.hpp"
#include "harness/problem/spec/assignment.hpp"
#include "harness/problem/spec/bundled_problems.hpp"
#include "tests/authoring/reading.hpp"

namespace algograde::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

TEST(Spec, AFaultGivesFileLineAndCause) {
  const std::vector<std::tuple<std::string, int, std::string>> faults = {
      {"titel: Sum", 8, "unknown key `titel`; the nearest valid key is `title`"},
      {"  b: {lenght: n, min: 0, max: 1}", 8, "the nearest valid key is `length`"},
      {"  b: {length: m, min: 0, max: 1}", 8, "no field `m` comes before this"},
      {"  b: {length: a, min: 0, max: 1}", 8, "a length must name a single number"},
      {"  b: {length: n - 2, min: 0, max: 1}", 8, "as a length, n - 2 must stay within 0 to"},
      {"  b: {min: 5, max: 4}", 8, "has its min, 5, above its max, 4"},
      {"  b: {min: 5}", 8, "`b` needs the key `max`"},
      {"  b: {min: 0, max: 5e18}", 8, "must be a whole number from"},
      {"  b: {length: n, alphabet: aa}", 8, "two or more different ASCII characters"},
      {"  count: {min: 0, max: 1}", 8, "`count` cannot name a field"},
      {"layout: [a, n]", 8, "`a` must come after its length"},
      {"layout: [n]", 8, "the layout lacks `a`"},
      {"graph: {edges: [a, n]}", 8, "two columns of numbers with one length"},
      {"interface: progam", 8, "the nearest valid value is `program`"},
      {"function: main", 8, "is not `main`"},
      {"checker: gone.py", 8, "cannot read gone.py"},
      {"goal: least", 8, "`goal` needs a `checker`"},
      {"limits:\n  memory_mb: 1", 9, "from 32 to 16384"},
      {"examples:\n  - 2 1 1\n  - 2 1", 10, "the input ends before entry 2 of a"},
      {"growth: 2^n", 8, "is not a bound like"},
      {"growth: n W", 8, "is not a bound like"},
      {"growth: n\ngroups: {all: {points: 1, cases: {a: {}}}}", 8, "add `default_groups: true`"},
      {"groups:\n  all:\n    points: -1", 10, "`points` must be a number from 0"},
      {"groups:\n  all:\n    points: 1\n    cases: {x: {n: [5, 2]}}", 11, "its lower end first"},
      {"groups:\n  all:\n    points: 1\n    cases: {x: {count: 1e5}}", 9,
       "the limit is 28,000,000"},
      {"default_groups: true\ngroups:\n  lrage: {points: 5}", 10, "the nearest group is `large`"},
      {"extends: wiss", 8, "the nearest is `wis`"}};
  for (const auto& [lines, line, cause] : faults) {
    EXPECT_THAT(fault_in_spec(kHead + kList + lines),
                AllOf(StartsWith("spec.yaml:" + std::to_string(line) + ": "), HasSubstr(cause)))
        << lines;
  }
  EXPECT_THAT(fault_in_spec("id: sum"), HasSubstr("needs the line `format: 1`"));
  EXPECT_THAT(fault_in_spec("format: 2"), HasSubstr("format 2 is newer"));
}

TEST(Spec, AGrowthBoundCountsOnlyWhatGrows) {
  const std::string head = kHead + kList +
                           "  m: {min: 1, max: 9}\n  b: {length: m, min: 0, max: 1}\n"
                           "  k: {min: 1, max: n}\n  logs: {min: 1, max: 99}\ngrowth: ";
  const std::vector<std::pair<std::string, double>> bounds = {
      {"1", 0},           {"log n", 0},         {"n", 1},
      {"O(n log n)", 1},  {"nlogn", 1},         {"n log^2 n", 1},
      {"n log log n", 1}, {"n + m", 1},         {"(n + m) log(n)", 1},
      {"n * logs", 1},    {"n sqrt(n)", 1.5},   {"n m", 2},
      {"nk", 2},          {"log n * n²", 2},    {"(n + m)^2 + n", 2},
      {"n**3", 3},        {"n log2 n", 1},      {"n log_2(n)", 1},
      {"log10 n", 0},     {"n log 10^9 * m", 2}};
  for (const auto& [bound, exponent] : bounds) {
    EXPECT_EQ(spec_from(head + bound).groups.back().growth->exponent, exponent) << bound;
  }
}

std::vector<double> points_of(const Spec& spec) {
  std::vector<double> points;
  points.reserve(spec.groups.size());
  for (const GroupSpec& group : spec.groups) points.push_back(group.points);
  return points;
}

TEST(Spec, DefaultGroupsAreWorthAHundredAndCanBeChanged) {
  EXPECT_THAT(points_of(spec_from(kHead + kList)), ElementsAre(10, 15, 30, 25, 20));
  EXPECT_THAT(points_of(spec_from(kHead + kList + "growth: n")),
              ElementsAre(10, 15, 25, 20, 15, 15));
  const Spec changed =
      spec_from(kHead + kList +
                "examples: 2 7 8\ndefault_groups: true\n"
                "groups: {edge: none, large: {points: 1}, own: {points: 2, cases: {any: {}}}}");
  EXPECT_THAT(points_of(changed), ElementsAre(10, 30, 25, 1, 2));
  EXPECT_EQ(changed.groups[0].recipes[0].fixed[0].instance, Instance(Items{2, Integers{7, 8}}));
  EXPECT_EQ(points_of(spec_from(changed.document.dump())), points_of(changed));
}

TEST(Spec, ExtendingKeepsTheDefaultGroupsAndFitsThemToNewLimits) {
  const TemporaryFolder folder;
  write_file(folder.path() / "base.yaml", kHead + kList);
  write_file(
      folder.path() / "top.yaml",
      "format: 1\nextends: base.yaml\ninstance: {n: {max: 5000}}\ngroups: {edge: {points: 0}}");
  const Spec spec = load_spec((folder.path() / "top.yaml").string());
  EXPECT_THAT(points_of(spec), ElementsAre(10, 0, 30, 25, 20));
  EXPECT_EQ(spec.groups.back().recipes.back().slots[0].range.min, 5000);
  write_file(folder.path() / "base.yaml", "format: 1\nextends: top.yaml\n");
  EXPECT_THAT(refusal_of([&] { load_spec((folder.path() / "top.yaml").string()); }),
              HasSubstr("goes round in a cycle"));
}

TEST(Spec, InheritedFixedCasesAreReadInTheLayoutThatTheyWereWrittenIn) {
  const Spec parent = load_spec("fractional_knapsack");
  const Spec child = spec_from(
      "format: 1\nextends: fractional_knapsack\nlayout: [capacity n, {rows: weights values}]\n"
      "groups: {examples: {cases: {own: {input: [7 1 2 3]}}}}\n");
  const auto instances = [](const Recipe& recipe) {
    Items all;
    for (const FixedCase& one : recipe.fixed) all.push_back(one.instance);
    return all;
  };
  ASSERT_FALSE(parent.groups[0].recipes[0].fixed.empty());
  EXPECT_EQ(instances(child.groups[0].recipes[0]), instances(parent.groups[0].recipes[0]));
  EXPECT_THAT(instances(child.groups[0].recipes.back()),
              ElementsAre(Instance(Items{1, 7, Integers{3}, Integers{2}})));
}

TEST(Spec, InheritedAnswersAreRenumbered) {
  const TemporaryFolder folder;
  write_file(folder.path() / "base.yaml",
             "{format: 1, extends: wis, groups: {examples: {cases: {own: {folder: data}}}}}");
  write_file(folder.path() / "data/a.in", "3 5 1 5");
  write_file(folder.path() / "data/a.ans", "2 0 2");
  write_file(folder.path() / "top.yaml", "{format: 1, extends: base.yaml, index_base: 1}");
  const Spec spec = load_spec((folder.path() / "top.yaml").string());
  EXPECT_EQ(spec.groups[0].recipes.back().fixed.at(0).answer, Answer(Integers{1, 3}));
}

TEST(Spec, ReplacingARecipeOfAHardShapeGivesAWarning) {
  const std::string head = kHead + kList + "default_groups: true\ngroups: {random: {cases: ";
  EXPECT_THAT(spec_from(head + "{clusters: {count: 5}}}}").warnings,
              ElementsAre(HasSubstr("spec.yaml:9: `clusters` replaces")));
  EXPECT_THAT(spec_from(head + "{clusters: none, own: {count: 5}}}}").warnings, ElementsAre());
}

TEST(Spec, EveryBundledProblemLoadsWithItsFiles) {
  for (const std::string& id : bundled_problem_ids())
    EXPECT_EQ(load_spec(id).max_score(), 100) << id;
  EXPECT_THAT(load_spec("knapsack_01").reference->content, HasSubstr("knapsack_01("));
}

TEST(Assignment, AFaultGivesFileLineAndCause) {
  const auto fault = [](const std::string& lines) {
    return refusal_of(
        [&] { read_assignment(Yaml::parse("format: 1\nproblems:\n  - wis\n" + lines, "a.yaml")); });
  };
  EXPECT_EQ(fault("  - wis"), "a.yaml:4: `wis` is listed twice");
  EXPECT_EQ(fault("visibility: {lrage: hidden}"),
            "a.yaml:4: unknown key `lrage`; the nearest valid key is `large`");
  EXPECT_THAT(fault("due: 2030-01-31"),
              StartsWith("a.yaml:4: `due` needs a date, a time and a zone"));
}

}  // namespace
}  // namespace algograde::test

#include <gmock/gmock.h>

#include "harness/base/support/text.hpp"
#include "tests/support/grading.hpp"

namespace algograde::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::UnorderedElementsAre;

/// A source graded on a bundled problem, without the groups that take long.
struct Graded {
  Graded(const std::string& id, const std::string& file, const std::string& source) {
    space.write("short.yaml",
                "{format: 1, extends: " + id + ", groups: {large: none, growth: none}}");
    space.write(file, source);
    space.run("algograde grade --seed 1 --problem short.yaml -o r.json -o r.txt " + file);
    problem = nlohmann::json::parse(space.read("r.json"))["problems"][0];
    const std::string lines = space.read("r.txt");
    for (const std::string_view word : split_words(lines)) text.append(word).append(" ");
    for (const auto& diagnosis : problem["diagnoses"]) ids.push_back(diagnosis["id"]);
  }

  Workspace space;
  nlohmann::json problem;
  std::string text;  ///< the text report on one line
  std::vector<std::string> ids;
};

/// `lone` runs for a single symbol.
std::string huffman_with(const std::string& lone, const std::string& sum) {
  return R"(#include <bits/stdc++.h>
using namespace std;
vector<string> huffman_codes(const vector<long long>& w) {
  int n = w.size();
  if (n == 1) )" +
         lone + ";\n  multimap<" + sum + R"(, int> open;
  vector<int> up(2 * n - 1), bit(2 * n - 1);
  for (int i = 0; i < n; ++i) open.emplace(w[i], i);
  for (int made = n; open.size() > 1; ++made) {
    long long total = 0;
    for (int side : {0, 1}) {
      auto [weight, node] = *open.begin();
      open.erase(open.begin());
      total += weight, up[node] = made, bit[node] = side;
    }
    open.emplace(total, made);
  }
  vector<string> code(2 * n - 1);
  for (int i = 2 * n - 3; i >= 0; --i) code[i] = code[up[i]] + char('0' + bit[i]);
  code.resize(n);
  return code;
})";
}

/// Reads the capacity into a `capacity`, and prints the load's value by `print`.
std::string sack_with(const std::string& capacity, const std::string& ratio,
                      const std::string& print) {
  return R"(#include <bits/stdc++.h>
using namespace std;
int main() {
  int n;
  )" + capacity +
         R"( room;
  cin >> n >> room;
  vector<pair<long long, long long>> items(n);
  for (auto& [value, weight] : items) cin >> value >> weight;
  auto ratio = [](auto item) { return ()" +
         ratio + R"()item.first / item.second; };
  stable_sort(items.begin(), items.end(), [&](auto a, auto b) { return ratio(a) > ratio(b); });
  double worth = 0;
  for (auto [value, weight] : items) {
    long long taken = min<long long>(room, weight);
    worth += 1.0 * value * taken / weight, room -= taken;
  }
  printf(")" +
         print + "\", worth);\n}";
}

/// A Python function for the search tree's cost, with `more` as its last statement.
std::string tree_cost_with(const std::string& infinity, const std::string& more = "pass") {
  return R"(def optimal_bst_value(w):
    n = len(w)
    cost = [[0] * (n + 1) for _ in range(n + 1)]
    for i in reversed(range(n)):
        for j in range(i + 1, n + 1):
            cost[i][j] = min([)" +
         infinity + R"(] + [cost[i][r] + cost[r + 1][j] + sum(w[i:j]) for r in range(i, j)])
    )" + more +
         "\n    return cost[0][n]\n";
}

TEST(Causes, ABugAtTheLeastSizeCostsEdgeAlone) {
  const QuickWorkspace space;
  space.write("huffman.cpp", huffman_with("return {\"\"}", "long long"));
  const auto report = space.report("huffman.cpp");
  EXPECT_EQ(report["score"], 85);
  EXPECT_THAT(reason_of(report["problems"][0]), HasSubstr("even a lone symbol needs one bit"));
}

TEST(Causes, ACrashAtTheLeastSizeDoesNotHideAnOverflow) {
  const Graded graded("huffman", "a.cpp", huffman_with("return {to_string(w.at(1))}", "int"));
  EXPECT_THAT(graded.ids, ElementsAre("int_overflow"));
  EXPECT_EQ(graded.problem["diagnosis"], graded.problem["diagnoses"][0]);
  EXPECT_THAT(graded.text, HasSubstr("Fix this first: crash in edge"));
  EXPECT_THAT(graded.text, HasSubstr("Here n is 1, the least that is allowed"));
  EXPECT_THAT(graded.text, HasSubstr("Also: wrong answer"));
  EXPECT_THAT(graded.problem["diagnosis"]["input"], Not(testing::StartsWith("1\n")));
  const std::string brief = graded.space.run("algograde check a.cpp --problem short.yaml").out;
  EXPECT_THAT(brief, HasSubstr("needs more than 32 bits"));
  EXPECT_LE(split_lines(brief).size(), 23U);
}

TEST(Causes, AProgramThatPrintsAnEmptyCodewordIsToldWhy) {
  const Graded graded(
      "huffman", "a.cpp",
      replace_all(huffman_with("return {\"\"}", "long long"), "huffman_codes", "f") +
          "int main() { int n; cin >> n; vector<long long> w(n); for (auto& x : w) "
          "cin >> x; for (auto& word : f(w)) cout << word << endl; }");
  EXPECT_THAT(graded.text, HasSubstr("even a lone symbol needs one bit"));
}

TEST(Causes, RoundedOutputComesWithTheLanguagesSyntax) {
  const Graded graded("fractional_knapsack_value", "a.cpp",
                      sack_with("long long", "double", "%.2f"));
  EXPECT_THAT(graded.ids, ElementsAre("rounded_output"));
  EXPECT_THAT(graded.text, HasSubstr("std::setprecision(12)"));
}

TEST(Causes, RoundingDoesNotHideAWrongMethod) {
  EXPECT_THAT(
      Graded("fractional_knapsack_value", "a.cpp", sack_with("long long", "long long", "%.2f")).ids,
      UnorderedElementsAre("rounded_output", "integer_ratio"));
}

TEST(Causes, AnInputThatDoesNotFitIsNamed) {
  const Graded graded("fractional_knapsack_value", "a.cpp", sack_with("int", "double", "%.12f"));
  EXPECT_THAT(graded.ids, ElementsAre("int_overflow"));
  EXPECT_THAT(graded.text, HasSubstr("The input `capacity` does not fit"));
  EXPECT_THAT(graded.text, Not(HasSubstr("sum or product")));
}

TEST(Causes, ASmallInfinityIsGivenWithItsValue) {
  const Graded graded("optimal_bst_value", "a.py", tree_cost_with("99999"));
  EXPECT_THAT(graded.ids, ElementsAre("small_infinity"));
  EXPECT_THAT(graded.text, HasSubstr("about 99,999"));
}

TEST(Causes, AnInfinityInsideTheAnswerIsFoundToo) {
  const std::string source = replace_all(replace_all(tree_cost_with("5000"), " + sum(w[i:j])", ""),
                                         "= min(", "= sum(w[i:j]) + min(");
  EXPECT_THAT(Graded("optimal_bst_value", "a.py", source).ids, ElementsAre("small_infinity"));
}

TEST(Causes, WholeNumbersAndAnotherOrderAreNoticed) {
  const std::string cut = replace_all(sack_with("long long", "double", "%.12f"), "1.0 * ", "");
  EXPECT_THAT(Graded("fractional_knapsack_value", "a.cpp", cut).text,
              HasSubstr("All your answers are whole numbers"));
  EXPECT_THAT(Graded("fractional_knapsack_value", "a.py", "input()\nprint(0)\n").text,
              AllOf(HasSubstr("stops after the first line"), Not(HasSubstr("whole numbers"))));
  EXPECT_THAT(Graded("fractional_knapsack_value", "a.py", "open(0).read()\nprint(0)\n").text,
              Not(HasSubstr("whole numbers")));
  EXPECT_THAT(
      Graded("fractional_knapsack", "a.py", sample("fractional_knapsack/answer_in_sorted_order.py"))
          .text,
      HasSubstr("the right entries in another order"));
}

TEST(Causes, AnAnswerCutTo32BitsIsAnOverflow) {
  const QuickWorkspace space;
  space.write("falling.yaml",
              "{format: 1, extends: inversions, groups: {examples: none, edge: none, small: none, "
              "random: none, growth: none}}");
  space.write("a.cpp", R"(#include <bits/stdc++.h>
int sort_and_count(long long* a, int n) {
  if (n < 2) return 0;
  int count = sort_and_count(a, n / 2) + sort_and_count(a + n / 2, n - n / 2);
  for (int i = 0, j = n / 2; i < n / 2; count += j - n / 2, ++i) while (j < n && a[j] < a[i]) ++j;
  std::inplace_merge(a, a + n / 2, a + n);
  return count;
}
long long count_inversions(std::vector<long long> a) { return sort_and_count(a.data(), a.size()); })");
  EXPECT_EQ(space.report("a.cpp --problem falling.yaml")["problems"][0]["diagnosis"]["id"],
            "int_overflow");
}

TEST(Causes, ASumWithInfinityIsAnOverflowAndAnUnsetMaximumIsNot) {
  const Workspace space;
  space.write("p/reference.py", "def task(a):\n    return a\n");
  space.write("p/spec.yaml",
              "{format: 1, id: task, reference: reference.py, answer: integer, instance: {a: {min: "
              "0, max: 1e9}}, groups: {all: {points: 1, cases: {some: {count: 30}}}}}");
  const auto report = [&](const std::string& answer) {
    space.write("task.cpp",
                "long long task(long long a) { int sum = 2000000000u + a; return sum < 0 ? " +
                    answer + " : a; }");
    return space.run("algograde grade task.cpp --problem p --format json").out;
  };
  EXPECT_THAT(report("sum"), HasSubstr("and turns negative"));
  EXPECT_THAT(report("-2147483648LL"), Not(HasSubstr("int_overflow")));

  // The same answers from Python have another cause.
  space.write("task.py", "def task(a):\n    return a if a < 147483648 else a - 2294967296\n");
  const std::string python = space.run("algograde grade task.py --problem p --format json").out;
  EXPECT_THAT(python, HasSubstr("You answered -2"));
  EXPECT_THAT(python, Not(HasSubstr("int_overflow")));
}

TEST(Causes, AFaultAtLatePositionsIsNoOverflow) {
  const Workspace space;
  space.write("p/reference.py", "def task(xs, k):\n    return xs[k - 1]\n");
  space.write("p/spec.yaml", R"(
format: 1
id: task
reference: reference.py
answer: integer
instance: {n: {min: 1, max: 99}, xs: {length: n, min: 0, max: 1e9}, k: {min: 1, max: n}}
groups:
  low: {points: 1, cases: {some: {count: 3, n: 40, k: 40, xs: [1, 9]}}}
  high: {points: 1, cases: {some: {count: 3, n: 40, k: 40}}}
)");
  space.write("task.cpp", R"(#include <vector>
long long task(std::vector<long long> xs, int k) { return k < 20 ? xs[k - 1] : -1; })");
  const Outcome graded = space.run("algograde grade task.cpp --problem p --seed 1 --format json");
  EXPECT_THAT(graded.out, HasSubstr("You answered -1"));
  EXPECT_THAT(graded.out, Not(HasSubstr("int_overflow")));
}

TEST(Causes, SmallRatiosWithinAToleranceAreLostPrecision) {
  const Workspace space;
  space.copy("problems/scheduling/samples/ratio_with_epsilon.cpp", "a.cpp");
  space.write("close.yaml",
              "{format: 1, extends: scheduling, groups: {close: {points: 1, cases: {two: {input: "
              "'2  1 31624  1 31623'}}}}}");
  EXPECT_THAT(space.run("algograde check a.cpp --problem close.yaml --group close").out,
              HasSubstr("Two ratios here are nearly equal"));
}

TEST(Causes, AConventionIsNamedOnlyIfItHoldsOnTheProbes) {
  EXPECT_THAT(
      Graded("optimal_bst_value", "a.py", tree_cost_with("10**30", "cost[0][n] += sum(w)")).text,
      HasSubstr("as if the root were at depth 2"));
  EXPECT_THAT(
      Graded("optimal_bst_value", "a.py", tree_cost_with("10**30", "cost[0][n] += w[0]")).text,
      Not(HasSubstr("as if the root")));
}

TEST(Causes, NoOverflowIsClaimedWhereLargeNumbersDoNotMatter) {
  const Graded graded("optimal_bst_value", "a.py",
                      tree_cost_with("10**30", "cost[0][n] += len(set(w)) == 1"));
  EXPECT_EQ(graded.problem["verdict"], "wrong_answer");
  EXPECT_THAT(graded.ids, IsEmpty());
}

TEST(Causes, LostPrecisionIsNotCalledAnOverflow) {
  const Graded graded("scheduling", "a.cpp", sample("scheduling/ratio_as_float.cpp"));
  EXPECT_THAT(graded.ids, ElementsAre("float_precision"));
  EXPECT_THAT(graded.text, HasSubstr("compare a*d with c*b"));
}

TEST(Causes, MemoryThatWasNeverSetIsNamed) {
  const Graded graded("wis_value", "a.cpp", R"(#include <bits/stdc++.h>
long long wis_value(const std::vector<long long>& w) {
  std::size_t n = w.size();
  long long* volatile old = new long long[n + 4];
  std::fill_n(old, n + 4, 77);
  delete[] old;
  long long* best = new long long[n + 4];
  for (std::size_t i = 0; i < n; ++i) best[i + 4] = std::max(best[i + 3], best[i + 2] + w[i]);
  return best[n + 3];
})");
  EXPECT_THAT(graded.ids, ElementsAre("uninitialised"));
}

TEST(Causes, AMissingPackageIsNamedWithNoInput) {
  const std::vector<std::pair<std::string, std::string>> files = {
      {"a.py", "import quickmaths\ndef wis_value(w): return quickmaths.best(w)\n"},
      {"a.java",
       "import org.quickmaths.Best;\nclass Main { public static void main(String[] a) {} }"}};
  for (const auto& [file, source] : files) {
    const Graded graded("wis_value", file, source);
    EXPECT_THAT(graded.ids, ElementsAre("missing_package")) << file;
    EXPECT_THAT(graded.text, HasSubstr("quickmaths")) << file;
    EXPECT_THAT(graded.text, Not(HasSubstr("Your answer"))) << file;
  }
}

TEST(Causes, RoundedOutputIsNotAlsoCalledLostPrecision) {
  const Workspace space;
  space.write("a.cpp", sample("fractional_knapsack_value/too_few_digits.cpp"));
  const std::string report =
      space.run("algograde grade a.cpp --problem fractional_knapsack_value --seed 3 --format json")
          .out;
  EXPECT_THAT(report, AllOf(HasSubstr("rounded_output"), Not(HasSubstr("float_precision"))));
}

TEST(Causes, InputThatIsLeftUnreadIsNoticed) {
  EXPECT_THAT(
      Graded("wis_value", "a.py", "print(max(map(int, input().split()[1:]), default=0))").text,
      HasSubstr("it stops after the first line"));
  EXPECT_THAT(Graded("wis_value", "a.py", "input()\nprint(max(map(int, input().split())))").text,
              Not(HasSubstr("does not read")));
}

TEST(Causes, AnIndexOutOfRangeComesWithTheSize) {
  const QuickWorkspace space;
  EXPECT_THAT(
      reason_of(space.grade("a.cpp", wis_function("if (w.size() == 4 && w[6] < 0) return {};"))),
      HasSubstr("index 6 of `w`, whose size is 4"));
  EXPECT_THAT(reason_of(space.grade(
                  "a.c", wis_program("static int a[3]; volatile int i = 5; if (a[i]) return 1;"))),
              HasSubstr("index 5 of `a`, whose size is 3"));
  EXPECT_THAT(
      reason_of(space.grade(
          "a.py", "def max_weight_independent_set(w):\n  a = [0] * 7\n  i = 9\n  return a[i]\n")),
      testing::AllOf(HasSubstr("index 9"), HasSubstr("7")));
}

}  // namespace
}  // namespace algograde::test

#include <string>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

class Classes : public Exercise {
 protected:
  /// Numbers with a name each, made from a list.
  void SetUp() override {
    write_problem(R"(class:
  name: Ledger
  calls: 30
  constructor: {n: {min: 1, max: 6}, start: {length: n, min: 0, max: 99}}
  methods:
    add_all: {parameters: {amounts: {length: {min: 0, max: 3}, min: 0, max: 9}, name: {alphabet: a-c, word_length: 2}}}
    remove_name: {returns: word, precondition: some name is there}
    at: {parameters: {i: {min: 0, max: n - 1}}, returns: integer}
    mean: {returns: real}
    all_values: {returns: integers}
    clear:
)",
                  R"(class Ledger:
    def __init__(self, start): self.values, self.names = start, []
    def add_all(self, amounts, name): self.values += amounts; self.names.append(name)
    def remove_name(self):
        assert self.names
        return self.names.pop()
    def at(self, i): return self.values[i]
    def mean(self): return sum(self.values) / len(self.values)
    def all_values(self): return self.values
    def clear(self): self.names = []
)",
                  "groups: {all: {points: 10, cases: {some: {count: 60}}}}");
  }

  static constexpr const char* kInCpp = R"(#include <numeric>
#include <string>
#include <vector>
struct Ledger {
  std::vector<long long> values;
  std::vector<std::string> names;
  explicit Ledger(const std::vector<long long>& start) : values(start) {}
  void add_all(std::vector<int>& amounts, std::string name) {
    for (int amount : amounts) values.push_back(amount);
    names.push_back(name);
  }
  std::string remove_name() { std::string last = names.back(); names.pop_back(); return last; }
  long at(int i) const { return values[i]; }
  double mean() const { return std::accumulate(values.begin(), values.end(), 0.0) / values.size(); }
  const std::vector<long long>& all_values() const { return values; }
  void clear() { names.clear(); }
};
)";

  static constexpr const char* kInJava = R"(package course; import java.util.*;
public class Ledger {
  List<Long> values;
  Deque<String> names = new ArrayDeque<>();
  public Ledger(List<Long> start) { values = start; }
  public void addAll(int[] amounts, String name) { for (int a : amounts) values.add((long) a); names.push(name); }
  public String removeName() { return names.pop(); }
  public long at(int i) { return values.get(i); }
  public double mean() { return values.stream().mapToLong(x -> x).average().getAsDouble(); }
  public List<Long> allValues() { return values; }
  public void clear() { names.clear(); }
})";
};

TEST_F(Classes, TakeAConstructorListsTextsAndPreconditions) {
  expect_pass("cpp", kInCpp);
  expect_pass("hpp", kInCpp);
  write("Ledger.java", kInJava);
  EXPECT_EQ(report("Ledger.java")["verdict"], "pass");
}

TEST_F(Classes, AHeaderMayBeIncludedBackByTheFileOfItsDefinitions) {
  write("s/task.h", "#ifndef TASK_H\n#define TASK_H\n" +
                        replace_all(kInCpp, "clear() { names.clear(); }", "clear();") +
                        "#include \"task.tpp\"\n#endif\n");
  write("s/task.tpp", "#include \"task.h\"\ninline void Ledger::clear() { names.clear(); }\n");
  EXPECT_EQ(report("s")["verdict"], "pass");
}

TEST_F(Classes, AShrunkCaseKeepsThePreconditions) {
  const Json graded = grade(
      "cpp", replace_all(kInCpp, "names.pop_back();", "names.clear();names.push_back(last);"));
  EXPECT_EQ(failing_input(graded).substr(0, 19), "Ledger 1 0\nadd_all ");
  EXPECT_EQ(split_lines(failing_input(graded)).size(), 5) << failing_input(graded);
  EXPECT_THAT(expect(2, "echo Ledger 1 0 remove_name | algograde solve p"),
              HasSubstr("precondition"));
}

TEST_F(Classes, AMissingMethodIsNamed) {
  EXPECT_THAT(
      grade("cpp", replace_all(kInCpp, "mean()", "average()"))["message"].get<std::string>(),
      HasSubstr("no member named"));
  EXPECT_THAT(
      grade("java", replace_all(kInJava, "mean()", "average()"))["message"].get<std::string>(),
      HasSubstr("Its method mean is missing"));
}

TEST_F(Classes, AResultOfAnotherTypeNamesItsMethod) {
  const Json graded =
      grade("py", replace_all(read("p/reference.py"), "return self.values[i]", "self.values[i]"));
  EXPECT_EQ(failing_input(graded), "Ledger 1 0\nat 0\n");
  EXPECT_THAT(
      graded["groups"][0]["counterexample"]["reason"].get<std::string>(),
      HasSubstr(
          "None from at, which does not fit the result type of: def at(self, i: int) -> int"));
}

TEST_F(Classes, EachStubBuildsAndScoresNothing) {
  for (const std::string language : {"cpp", "python", "java"}) {
    expect(0, "algograde init " + language + " --problem p --language " + language);
    const Json graded = report(language);
    EXPECT_EQ(graded["verdict"], "crash") << graded.dump(1);
    EXPECT_EQ(graded["untouched"], true);
  }
}

TEST_F(Classes, ACapacityGrowsWithTheCalls) {
  write_problem(
      "class: {name: Recent, constructor: {capacity: {min: 1, max: 1e5}}, methods: "
      "{put: {parameters: {key: {min: 0, max: 1e9}}, returns: integer}}}",
      "class Recent:\n  def __init__(self, capacity): self.left = capacity\n"
      "  def put(self, key): self.left = max(self.left - 1, 0); return self.left",
      "groups: {growth: {points: 1, growth: 1, cases: {keys: {}}}}");
  const std::string source = R"(#include <deque>
template <class Key, class Count = int> struct Recent {
  std::deque<Key> keys;
  Count capacity;
  Recent(Count most) : capacity(most) {}
  Count put(Key key) {
    keys.push_back(key);
    if ((Count)keys.size() > capacity) keys.pop_front();
    return capacity - keys.size();
  }
};)";
  expect_pass("cpp", source);
  EXPECT_EQ(
      grade("cpp", replace_all(source, "keys.push_back(key);",
                               "for (Key old : keys) key ^= old; keys.push_back(key);"))["verdict"],
      "too_slow");
}

class HeapExceptions : public Exercise {
 protected:
  Json graded(const std::string& empty_check) const {
    write("min_heap.cpp",
          "#include <vector>\nstruct MinHeap { std::vector<long long> a; void push(long long) {}\n"
          "long long pop() { return top(); } int size() { return 0; }\n"
          "long long top() { " +
              empty_check + " } };");
    write("calls", "pop top size");
    return run("algograde check min_heap.cpp --input calls").out;
  }
};

TEST_F(HeapExceptions, OneFromTheLibraryNeedsNoHeaderAndAnotherTypeIsACrash) {
  EXPECT_THAT(graded("return a.at(0);").dump(), HasSubstr("pass"));
  EXPECT_THAT(graded("throw 7;").dump(), HasSubstr("min_heap.cpp:4: Uncaught exception int"));
}

}  // namespace
}  // namespace algograde::test

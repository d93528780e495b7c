#include <string>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

class Leaks : public Exercise {
 protected:
  static constexpr const char* kGroups =
      "groups: {all: {points: 9, cases: {some: {count: 9}}}, memory: {points: 1, leaks: true}}\n";
  static constexpr const char* kKeys =
      "instance: {n: {min: 0, max: 30}, a: {length: n, min: 0, max: 9}}\n"
      "answer: {type: integers, length: n}\n";

  void SetUp() override { write_problem(kKeys, "def task(a): return a", kGroups); }

  /// 0 if it has full marks.
  int leaking_line(const std::string& extension, const std::string& source) const {
    const Json graded = grade(extension, source);
    if (graded["verdict"] == "pass") return 0;
    EXPECT_EQ(graded["verdict"], "leak") << graded.dump(1);
    EXPECT_EQ(graded["score"], 9);
    return graded["groups"][1]["counterexample"]["place"]["line"];
  }
};

TEST_F(Leaks, AFunctionMayKeepGlobalsAndReturnMemory) {
  EXPECT_EQ(leaking_line("cpp", R"(#include <iostream>
#include <map>
#include <thread>
#include <vector>
std::map<long long, int*> seen;
std::vector<long long> task(const std::vector<long long>& a) {
  thread_local std::vector<int> spare(9);
  struct alignas(64) Wide { int x; };
  delete new Wide;
  std::thread([&] { for (long long x : a) if (!seen[x]) seen[x] = new int[3] + 1; }).join();
  try { (void)a.at(99); } catch (const std::exception& error) { std::cout << error.what(); }
  return a;
})"),
            0);
  const std::string in_c = R"(#include <stdlib.h>
long long* task(const long long* a, int n, int* count) {
  long long* copy = 0;
  for (*count = 0; *count < n; ++*count) {
    copy = realloc(copy, 8 * *count + 8);
    copy[*count] = a[*count];
  }
  return copy;
})";
  EXPECT_EQ(leaking_line("c", in_c), 0);
  EXPECT_EQ(leaking_line("py", "def task(a): return a"), 0);
  EXPECT_EQ(leaking_line("c", replace_all(in_c, "copy = 0;", "copy = malloc(8); copy = 0;")), 3);
}

TEST_F(Leaks, ALeakIsShrunkAndHasItsLineEvenThroughTheLibrary) {
  const std::string source = R"(#include <memory>
#include <vector>
struct Ring { std::shared_ptr<Ring> next; };
std::vector<long long> task(std::vector<long long> a) {
  auto ring = std::make_shared<Ring>();
  if (a.size() >= 2) ring->next = ring;
  return a;
})";
  EXPECT_EQ(leaking_line("cpp", source), 5);
  EXPECT_EQ(report("s/task.cpp")["groups"][1]["counterexample"]["input"], "2\n0 0\n");
}

TEST_F(Leaks, AProgramMustFreeBeforeMainReturnsButNotBeforeExit) {
  const std::string source = R"(#include <stdio.h>
#include <stdlib.h>
int main(void) {
  int n;
  scanf("%d", &n);
  int* volatile a = malloc(4 * n + 4);
  for (int i = 0; i < n; i++) scanf("%d", a + i), printf("%d ", a[i]);
  END;
})";
  EXPECT_EQ(leaking_line("c", replace_all(source, "END", "free(a)")), 0);
  EXPECT_EQ(leaking_line("c", replace_all(source, "END", "exit(0)")), 0);
  EXPECT_EQ(leaking_line("c", replace_all(source, "END", "return 0")), 6);
}

TEST_F(Leaks, AClassNeedsItsDestructor) {
  write(
      "spec.yaml",
      "format: 1\nextends: min_heap\ngroups: {small: none, random: none, large: none, growth: none,"
      " memory: {points: 5, leaks: true}}");
  copy("problems/min_heap/samples/leftist_with_own_names.h", "min_heap.h");
  const Json graded = report("min_heap.h", "spec.yaml");
  EXPECT_EQ(graded["score"], 25);
  EXPECT_THAT(graded["groups"][2]["counterexample"]["place"]["quote"].get<std::string>(),
              HasSubstr("new Node"));
  copy("problems/min_heap/samples/binary_heap.cpp", "min_heap.h");
  EXPECT_EQ(report("min_heap.h", "spec.yaml")["score"], 30);
}

TEST_F(Leaks, OwnedNodesMustBeFreedOrGivenBack) {
  write_problem(
      "instance: {head: {nodes: {next: link}, length: {min: 1, max: 9}, owned: true}}\n"
      "functions: {rest: {points: 9, answer: {nodes: {next: link}}}}",
      "def rest(head): return head.next", "groups: {memory: {points: 1, leaks: true}}");
  const std::string source =
      "#include <stdlib.h>\nstruct Node { struct Node* next; };\n"
      "struct Node* rest(struct Node* head) { struct Node* next = head->next; free(head); return "
      "next; }";
  for (const char* extension : {"c", "cpp"}) {
    const Json right = grade(extension, source);
    EXPECT_EQ(right["verdict"], "pass");
    EXPECT_EQ(right["diagnosis"], nullptr);
    EXPECT_EQ(grade(extension, replace_all(source, "free(head);", ""))["verdict"], "leak");
  }
  EXPECT_THAT(expect(0, "algograde list p"), HasSubstr("rest, where no memory may leak"));
}

TEST_F(Leaks, WhereTheyCannotBeCountedThereIsNoScore) {
  write_problem(std::string(kKeys) + "toolchains: {c: {flags: -fsanitize=address}}",
                "def task(a): return a", kGroups);
  write("task.c", "int main(void) { return 0; }");
  EXPECT_THAT(expect(3, "algograde grade task.c --problem p --seed 1"),
              HasSubstr("cannot be counted here"));
}

}  // namespace
}  // namespace algograde::test

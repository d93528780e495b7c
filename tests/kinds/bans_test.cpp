#include <string>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

/// The solution only has to return its argument, so that each source can be about one thing.
class Bans : public Exercise {
 protected:
  void SetUp() override {
    write("p/course.h",
          "#include <algorithm>\ninline void tidy(int* a) { std::sort(a, a + 1); }\n");
    write_problem(R"(instance: {x: {min: 0, max: 9}}
answer: integer
support: course.h
banned:
  cpp: ["std::sort", "std::set", "std::qsort", <regex>]
  c: [qsort, <math.h>]
  python: [heapq, sorted, list.sort, collections.OrderedDict, set]
  java: [java.util.TreeMap, java.util.*.sort]
)",
                  "import heapq\ndef task(x): return sorted([x])[0]",
                  "groups: {all: {points: 10, cases: {some: {count: 3}}}}");
  }

  /// "FILE:LINE" of the ban, or else the verdict.
  std::string outcome(const std::string& extension, const std::string& source) const {
    write("s/task." + extension, source);
    const Json graded = report("s");
    run("rm s/task.*");
    if (graded["verdict"] != "banned")
      return graded["verdict"].get<std::string>() + graded["message"].get<std::string>();
    EXPECT_EQ(graded["score"], 0);
    return graded["place"]["file"].get<std::string>() + ":" + graded["place"]["line"].dump();
  }

  /// `body` is on line 4, and what stands `before` it on line 2.
  std::string in_cpp(const std::string& before, const std::string& body) const {
    return outcome("cpp", "#include <algorithm>\n" + before +
                              "\nint task(int x) { int a[] = {x};\n" + body + "\nreturn a[0]; }");
  }
  std::string in_python(const std::string& before, const std::string& body) const {
    return outcome("py",
                   before + "\ndef task(x):\n    a = [x]\n    " + body + "\n    return a[0]\n");
  }
  std::string in_java(const std::string& before, const std::string& body) const {
    return outcome("java", "import java.util.*;\nclass A { " + before +
                               "\nstatic long task(long x) { long[] a = {x};\n" + body +
                               "\nreturn a[0]; } }");
  }
};

TEST_F(Bans, CppIsJudgedByWhatItCalls) {
  EXPECT_EQ(in_cpp("namespace lib = std;", "lib::sort(a, a + 1);"), "task.cpp:4");
  EXPECT_EQ(in_cpp("#define JOIN(a, b) a##b", "std::JOIN(so, rt)(a, a + 1);"), "task.cpp:4");
  EXPECT_EQ(in_cpp("", "std::ranges::sort(a);"), "task.cpp:4");
  EXPECT_EQ(in_cpp("void (*order)(int*, int*) = std::sort<int*>;", "order(a, a + 1);"),
            "task.cpp:2");
  EXPECT_EQ(in_cpp("", "qsort(a, 1, 4, [](const void*, const void*) { return 0; });"),
            "task.cpp:4");
  EXPECT_EQ(in_cpp("#include <regex>", ""), "task.cpp:2");
  EXPECT_EQ(in_cpp("#include <bits/stdc++.h>", ""), "task.cpp:2");
}

TEST_F(Bans, CppMayHaveOwnNamesCommentsAndWhatTheLibraryOrTheCourseUses) {
  EXPECT_EQ(
      in_cpp("using namespace std; void sort(int*, int*) {} struct Box { void set() {} };",
             "sort(a, a + 1); Box().set(); const char* s = \"std::sort\"; // std::sort <regex>"),
      "pass");
  EXPECT_EQ(in_cpp("#include \"course.h\"", "tidy(a); std::nth_element(a, a, a + 1);"), "pass");
  EXPECT_EQ(in_cpp("#if 0\n#include <regex>\nstd::set<int> s;\n#endif", ""), "pass");
}

TEST_F(Bans, AnotherFileCountsOnlyIfItIsUsed) {
  write("s/other.cpp", "#include <set>\nint other() {\n  return std::set<int>().size(); }");
  write("s/needed.cpp", "void needed() {}");
  write("s/other.py", "import heapq");
  write("s/main.cpp", "#include <set>\nint main() { return std::set<int>().size(); }");
  write("s/texts.cpp", "#include <regex>\nvoid texts() {}");
  EXPECT_EQ(in_cpp("void needed();", "needed();"), "pass");
  EXPECT_EQ(in_cpp("void texts();", "texts();"), "texts.cpp:1");
  EXPECT_EQ(in_cpp("int other();", "other();"), "other.cpp:3");
  EXPECT_EQ(in_python("", ""), "pass");
  EXPECT_EQ(in_python("import other", ""), "other.py:1");
}

TEST_F(Bans, CHasItsOwn) {
  EXPECT_EQ(
      outcome("c",
              "#include <stdlib.h>\nint task(int x) {\n qsort(&x, 1, 4, (void*)abs); return x; }"),
      "task.c:3");
  EXPECT_EQ(outcome("c", "static void qsort(int* a) {}\nint task(int x) { qsort(&x); return x; }"),
            "pass");
  EXPECT_EQ(outcome("c", "#define H <math.h>\n#include H\nint task(int x) { return x; }"),
            "task.c:1");
}

TEST_F(Bans, PythonIsJudgedByItsImportsAndNames) {
  EXPECT_EQ(in_python("import os, _heapq as h", ""), "task.py:1");
  EXPECT_EQ(in_python("order = sorted", ""), "task.py:1");
  EXPECT_EQ(in_python("", "a.sort()"), "task.py:4");
  EXPECT_EQ(in_python("", "{x}"), "task.py:4");
  EXPECT_EQ(in_python("import collections as c", "c.OrderedDict()"), "task.py:4");
  EXPECT_EQ(in_python("from collections import *", "OrderedDict()"), "task.py:4");
  EXPECT_EQ(in_python("", "getattr(a, 'so' + 'rt')()"), "task.py:4");
  EXPECT_EQ(in_python("", "__import__('hea' + 'pq').heapify(a)"), "task.py:4");
  EXPECT_EQ(in_python("", "eval('sorted([1])')"), "task.py:4");
  EXPECT_EQ(in_python("class B:\n  def sort(self): pass\n  def sorted(self): pass",
                      "B().sort(); a.sort()"),
            "task.py:6");
}

TEST_F(Bans, PythonMayHaveOwnNamesAndWhatTheLibraryUses) {
  EXPECT_EQ(in_python("def sorted(a): return a  # heapq\nclass B:\n  def sort(self): pass",
                      "B().sort(); sorted('a.sort()')"),
            "pass");
  EXPECT_EQ(in_python("import collections",
                      "sorted = heapq = getattr(collections, 'Counter')(a).most_common(1)"),
            "pass");
}

TEST_F(Bans, JavaIsJudgedByItsClassFiles) {
  EXPECT_EQ(in_java("", "Arrays.sort(a);"), "task.java:4");
  EXPECT_EQ(in_java("", "java.util.function.Consumer<long[]> order = Arrays::sort;"),
            "task.java:4");
  EXPECT_EQ(in_java("static class Box extends TreeMap<Long, Long> {}", ""), "task.java:2");
  EXPECT_EQ(in_java("static void sort(long[] a) {} static class TreeMap {}",
                    "sort(a); new TreeMap(); // Arrays.sort"),
            "pass");
}

TEST_F(Bans, TheStatementAndTheHandoutHaveThem) {
  expect(0, "algograde init h --problem p --language python");
  EXPECT_THAT(read("h/statements/task.md"), HasSubstr("- Python: `heapq`, `sorted`, `list.sort`"));
  EXPECT_THAT(read("h/README.md"), HasSubstr("statements/task.md#banned"));
  write("h/task.py", read("p/reference.py"));
  EXPECT_THAT(expect(1, "h/check"), HasSubstr("task.py:1: heapq is banned"));
}

}  // namespace
}  // namespace algograde::test

#include <fmt/format.h>

#include <string>
#include <utility>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

TEST_F(Exercise, AnyIntegerTypeThatHoldsTheRangeWillDo) {
  write_problem(
      "instance: {n: {min: 1, max: 9}, k: {min: 0, max: 9}, a: {length: n, min: 0, max: "
      "40000}}\nanswer: integer",
      "def task(k, a):\n    return k - a[-1]\n");
  expect_pass(
      "cpp",
      "#include <vector>\nint task(short k, const std::vector<int>& a) { return k - a.back(); }");
  expect_pass("cpp",
              "#include <vector>\nint task(int a) { return a; }\nlong task(int k, "
              "std::vector<unsigned> a) { return k - long(a.back()); }");
  expect_pass("cpp",
              "#include <vector>\nint task(int k, std::vector<int>& a, int more = 0) { return k - "
              "a.back() + more; }");
  expect_pass(
      "cpp",
      "#include <vector>\nauto task = [](long long k, const auto& a) { return k - a.back(); };");
  expect_pass("c", "static int task(const char k, int n, const int a[n]) { return k - a[n - 1]; }");
  expect_pass("java",
              "import java.util.*;\nclass Any { private static int task(int k, List<Integer> a) { "
              "return k - a.get(a.size() - 1); } }");
  for (const auto& [extension, source] :
       {std::pair{
            "cpp",
            "#include <vector>\nint task(int k, std::vector<short> a) { return k - a.back(); }"},
        {"c", "int task(int k, short* a, int n) { return k - a[n - 1]; }"},
        {"java",
         "class Any { static int task(int k, short[] a) { return k - a[a.length - 1]; } }"}}) {
    EXPECT_THAT(grade(extension, source)["message"],
                HasSubstr("has no function that can be called as"))
        << source;
  }
}

TEST_F(Exercise, RecordsKeepTheOrderOfTheirFields) {
  write_problem(
      "instance: {n: {min: 0, max: 4}, rows: {length: n, fields: {name: {alphabet: a-z, "
      "word_length: 30}, age: {min: 0, max: 99}}}}\n"
      "answer: {optional: nobody, pair: [word, integer]}\nfunction: first_row",
      "def first_row(rows):\n    return (rows[0][0] + '!', rows[0][1] + 1) if rows else None\n");
  expect_pass("cpp",
              "#include <optional>\n#include <string>\n#include <vector>\nstruct Row { int age; "
              "std::string name; Row(std::string n, int a) : age(a), name(n) {} };\n"
              "std::optional<std::pair<std::string, int>> first_row(const std::vector<Row>& r) { "
              "if (r.empty()) return {}; return std::pair(r[0].name + '!', r[0].age + 1); }");
  expect_pass(
      "c",
      "#include <stdio.h>\ntypedef struct { int age; char* name; } Row;\nstruct Out { char* first; "
      "int second; };\n"
      "struct Out* first_row(Row* r, int n) { static char s[40]; static struct Out o = {s}; if "
      "(!n) return 0; sprintf(s, \"%s!\", r->name); o.second = r->age + 1; return &o; }");
  expect_pass("java",
              "import java.util.*;\nclass A { static class Row { int age; String name; }\n"
              "static Optional<Map.Entry<String, Integer>> firstRow(Row[] r) { return r.length == "
              "0 ? Optional.empty() : Optional.of(Map.entry(r[0].name + '!', r[0].age + 1)); } }");
  EXPECT_THAT(grade("py", "def first_row(rows):\n    return (1, 2, 3)\n").dump(),
              HasSubstr("returned (1, 2, 3), which does not fit"));
}

TEST_F(Exercise, JavaFillsAConstructorByNameAndPrefersTheOverloadThatIsNotPrivate) {
  write_problem(
      "instance: {n: {min: 1, max: 4}, rows: {length: n, fields: {u: {min: 0, max: 9}, w: {min: "
      "0, max: 9}}}}\nanswer: integer",
      "def task(rows): return rows[0][0] - rows[0][1]");
  expect_pass("java", R"(import java.util.*;
class A {
  static class Row { long a, b; Row(long w, long u) { a = u; b = w; } }
  static long task(Row[] rows) { return -task(List.of(rows)); }
  private static long task(List<Row> rows) { return rows.get(0).b - rows.get(0).a; }
})");
}

TEST_F(Exercise, AJavaProgramNeedNotCloseItsInputFile) {
  write_problem("instance: {x: {min: 0, max: 9999}}\nanswer: integer\ninput_file: in.txt",
                "def task(x): return x", "groups: {all: {points: 1, cases: {some: {count: 300}}}}");
  expect_pass("java", R"(import java.io.*;
public class A {
  static BufferedReader in;
  public static void main(String[] a) throws IOException {
    in = new BufferedReader(new FileReader("in.txt"));
    System.out.println(in.readLine());
  }
})",
              "program");
}

TEST_F(Exercise, AListThatIsChangedInPlaceIsTheAnswer) {
  write_problem(
      "instance: {n: {min: 1, max: 6}, a: {length: n, min: 0, max: 9, declared: int}}\nanswer: "
      "{type: integers, length: n}\nfunction: {name: sort, changes: a}",
      "def sort(a):\n    a.sort()\n");
  expect_pass("cpp",
              "#include <algorithm>\n#include <vector>\nusing namespace std;\nvoid "
              "sort(vector<int>& a) { sort(a.begin(), a.end()); }");
  expect_pass("c",
              "void sort(int* a, int n) { for (int i = 0; i < n; ++i) for (int j = 0; j < i; ++j) "
              "if (a[i] < a[j]) { int t = a[i]; a[i] = a[j]; a[j] = t; } }");
  expect_pass("java", "class A { static void sort(int[] a) { java.util.Arrays.sort(a); } }");
  EXPECT_EQ(failing_input(grade("py", "def sort(a):\n    return sorted(a)\n")), "2\n1 0\n");
}

TEST_F(Exercise, CTakesArraysOfAnyFormThatHoldTheLargestInstance) {
  write_problem(
      "instance: {r: {min: 1, max: 4}, c: {min: 1, max: 5}, a: {length: [r, c], min: 0, max: "
      "99}}\nanswer: integer",
      "def task(a):\n    return a[-1][-1] - a[0][0]\n");
  const std::string body = " { return a[r - 1][c - 1] - a[0][0]; }";
  for (const char* head :
       {"int task(int a[][5], int r, int c)", "int task(const long a[9][9], int r, int c)",
        "int task(int r, int c, int a[r][c])", "int task(int* a[], int r, int c)"})
    expect_pass("c", head + body);
  EXPECT_EQ(grade("c", "int task(int a[][4], int r, int c)" + body)["verdict"], "compile_error");

  write_problem(
      "instance: {n: {min: 1, max: 4}, w: {length: n, alphabet: a-z, word_length: 7}, p: {fields: "
      "{name: {alphabet: a-z, word_length: 7}}}}\nanswer: integer",
      "def task(w, p):\n    return len(w[-1]) - len(p[0])\n");
  const std::string texts =
      "#include <string.h>\nstruct P { char name[8]; };\nint task(char w[][SIZE], int n, struct P "
      "p) { return strlen(w[n - 1]) - strlen(p.name); }";
  expect_pass("c", replace_all(texts, "SIZE", "8"));
  EXPECT_EQ(grade("c", replace_all(texts, "SIZE", "7"))["verdict"], "compile_error");
}

TEST_F(Exercise, AListIsReturnedFromCAndJava) {
  write_problem("instance: {n: {min: 0, max: 6}, a: {length: n, min: 0, max: 9}}\nanswer: indices",
                "def task(a):\n    return [i for i, x in enumerate(a) if x > 4]\n");
  expect_pass("c",
              "#include <stdlib.h>\nint* task(const long long* a, int n, int* count) { int* r = "
              "malloc(n * sizeof *r); *count = 0; for (int i = 0; i < n; ++i) if (a[i] > 4) "
              "r[(*count)++] = i; return r; }");
  const std::string java =
      "class A { static int calls;\nstatic int[] task(long[] a) {\nFIRST;\nreturn "
      "java.util.stream.IntStream.range(0, a.length).filter(i -> a[i] > 4).toArray(); } }";
  const auto with = [&](const char* first) {
    return grade("java", replace_all(java, "FIRST", first));
  };
  EXPECT_EQ(with("if (calls++ > 0) return new int[0]")["diagnosis"]["id"], "state_between_calls");
  EXPECT_THAT(with("long x = a[0]").dump(), HasSubstr("task.java:3: An index is out of range"));
  EXPECT_THAT(with("System.exit(0)").dump(), HasSubstr("called exit before it had answered"));
  EXPECT_THAT(with("if (a != null) return null").dump(),
              HasSubstr("returned null, which does not fit"));
}

TEST_F(Exercise, AProgramWithAHelperOfTheFunctionsNameIsStillAProgram) {
  write_problem("instance: {k: {min: 0, max: 99}}\nanswer: integer",
                "def task(k):\n    return k + 1\n");
  const std::string java =
      "class A { static int one; static long task(long k) { return k + one; }\npublic static void "
      "main(String[] s) { one = 1; System.out.println(task(new "
      "java.util.Scanner(System.in).nextLong())); } }";
  expect_pass("java", java, "program");
  expect_pass("c",
              "#include <stdio.h>\nint task(int k) { return k; }\nint main(void) { int k; "
              "scanf(\"%d\", &k); printf(\"%d\", task(k) + 1); }",
              "program");
  expect_pass("c",
              "#include <stdio.h>\nint task(int k) { return k + 1; }\nint main(void) { "
              "printf(\"%d\", task(5)); }");
  // The same holds for a reference.
  write("p/reference.java", java);
  write("p/spec.yaml", replace_all(read("p/spec.yaml"), "reference.py", "reference.java"));
  EXPECT_EQ(expect(0, "echo 5 | algograde solve p"), "6\n");
}

TEST_F(Exercise, NamesThatAreKeywordsGiveStubsThatBuild) {
  write_problem(
      "instance: {from: {min: 0, max: 9}, int: {min: 0, max: 9}, class: {min: 0, max: 9}}\nanswer: "
      "integer\nfunction: continue",
      "def continue_(a, b, c):\n    return a\n");
  for (const std::string language : {"cpp", "c", "python", "java"}) {
    expect(0, fmt::format("algograde init {0} --problem p --language {0}", language));
    EXPECT_EQ(report(language)["verdict"], "crash") << language;
  }
  write("python/task.py", read("p/reference.py"));
  expect(0, "cd python && python3 -m unittest");
}

}  // namespace

}  // namespace algograde::test

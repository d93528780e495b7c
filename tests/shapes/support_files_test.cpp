#include <map>
#include <string>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

class SupportFiles : public Exercise {
 protected:
  SupportFiles() {
    write("p/lib/step.h", "#pragma once\nint step(int k);\n");
    write("p/lib/step.c", "#include \"step.h\"\nint step(int k) { return k + 1; }\n");
    write("p/lib/step.py", "def step(k):\n    return k + 1\n");
    write("p/lib/Step.java",
          "public class Step { static int step(int k) { return k + 1; } public static void "
          "main(String[] s) {} }\n");
    use("support: lib");
  }

  void use(const std::string& keys) const {
    write_problem(keys + "\ninstance: {k: {min: 0, max: 99}}\nanswer: integer",
                  "def task(k):\n    return k + 1\n");
  }

  const std::map<std::string, std::string> solutions = {
      {"cpp", "#include \"step.h\"\nint task(int k) { return step(k); }"},
      {"c", "#include <step.h>\nint task(int k) { return step(k); }"},
      {"py", "from step import step\ndef task(k):\n    return step(k)\n"},
      {"java", "class A { static int task(int k) { return Step.step(k); } }"}};
};

TEST_F(SupportFiles, TheCoursesCopyWinsOverAStudents) {
  for (const char* name : {"step.h", "step.c", "step.py", "Step.java"})
    write(std::string("s/") + name, "broken (");
  for (const auto& [extension, source] : solutions) {
    write("s/task." + extension, source);
    EXPECT_EQ(report("s")["verdict"], "pass") << extension;
    fs::remove(path() / "s" / ("task." + extension));
  }
}

TEST_F(SupportFiles, ABrokenOneIsOurFaultAndAStudentsErrorIsNot) {
  for (const auto& [extension, source] : solutions)
    EXPECT_EQ(grade(extension, source + "\n(")["verdict"], "compile_error") << extension;
  write("p/lib/step.py", "import no_such_module\n");
  write("p/lib/Step.java", "class Step {");
  write("p/lib/step.c", "int step(");
  for (const auto& [extension, source] : solutions) {
    write("s/task." + extension, source);
    EXPECT_THAT(expect(3, "algograde grade --problem p s/task." + extension),
                HasSubstr("a support file of `task` failed"))
        << extension;
  }
  write("p/lib/step.h", "int step(");
  EXPECT_THAT(expect(3, "algograde grade --problem p s/task.cpp"),
              HasSubstr("even the C++ stub does not build"));
  use("support: lib/gone.h");
  EXPECT_THAT(expect(2, "algograde grade --problem p s/task.cpp"),
              HasSubstr("spec.yaml:4: cannot read"));
}

TEST_F(SupportFiles, AStructThatDoesNotFitTheSpecIsOurFault) {
  write("p/pair.h", "struct Pair { int a, b; };\n");
  write_problem(
      "support: pair.h\ninstance: {p: {declared: Pair, fields: {x: bool, y: bool}}}\nanswer: "
      "integer",
      "def task(p):\n    return 0\n");
  write("task.cpp", "#include \"pair.h\"\nint task(Pair p) { return 0; }");
  expect(3, "algograde grade task.cpp --problem p");
}

TEST_F(SupportFiles, AJarAndAPythonClassCanBeTheRecords) {
  write("jar/course/Span.java",
        "package course; public class Span { public static int made; public final int low, high; "
        "public Span(int l, int h) { low = l; high = h; ++made; } }");
  expect(0, "javac -d jar/classes jar/course/Span.java && jar cf p/course.jar -C jar/classes .");
  write(
      "p/spans.py",
      "class Span:\n    def __init__(self, low, high):\n        self.low, self.high = low, high\n");
  write_problem(
      "support: [course.jar, spans.py]\ninstance: {s: {declared: Span, fields: {low: {min: 0, max: "
      "9}, high: {min: low, max: 20}}}}\nanswer: integer",
      "def task(s):\n    return s.high - s.low\n");
  expect(0, "algograde init h --problem p --language java && cmp h/course.jar p/course.jar");
  write("h/task.java", replace_all(read("h/task.java"),
                                   "throw new UnsupportedOperationException(\"not written yet\")",
                                   "return s.high - s.low"));
  expect(0, "h/check");
  // Each run of a program finds the jar's static fields fresh.
  expect_pass("java",
              "class A { public static void main(String[] a) { var in = new "
              "java.util.Scanner(System.in); var s = new course.Span(in.nextInt(), in.nextInt()); "
              "System.out.println((s.high - s.low) * course.Span.made); } }",
              "program");
}

TEST_F(SupportFiles, TheyGoIntoTheHandoutAndTheGradescopeZip) {
  expect(
      0,
      "algograde gradescope --problem p --seed 1 -o g.zip && unzip -l g.zip | grep lib/Step.java");
  expect(0,
         "algograde init h --problem p && rm -r p && cmp h/step.h "
         "h/tests/specs/task/support/cpp/step.h");
  write("h/task.cpp", solutions.at("cpp"));
  expect(0,
         "h/check && cmake -S h -B h/build && cmake --build h/build --target task_test && "
         "h/build/task_test");
}

TEST_F(SupportFiles, AFolderInTheFlagsIsFoundBesideTheSpec) {
  write("p/inc/one.h", "const int one = 1;\n");
  for (const std::string& folder : {std::string("inc"), (path() / "p/inc").string()}) {
    use("toolchains: {cpp: {flags: [-I, " + folder + "]}}");
    expect_pass("cpp", "#include \"one.h\"\nint task(int k) { return k + one; }");
  }
  use("toolchains: {cpp: {flags: -I" + (path() / "gone").string() + "}}");
  EXPECT_THAT(expect(3, "algograde grade s/task.cpp --problem p"), HasSubstr("does not exist"));
}

TEST_F(SupportFiles, NoSecretCanBeOneByASlip) {
  use("support: .");
  EXPECT_THAT(expect(2, "algograde list p"), HasSubstr("this folder holds the spec itself"));
  use("support: reference.py");
  EXPECT_THAT(expect(2, "algograde list p"), HasSubstr("the reference is one of them"));
}

}  // namespace

}  // namespace algograde::test

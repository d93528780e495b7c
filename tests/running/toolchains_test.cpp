#include <gmock/gmock.h>

#include "harness/base/support/text.hpp"
#include "tests/support/grading.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

std::string java_program(const std::string& head, const std::string& first,
                         const std::string& last) {
  return head + R"( {
  static int runs = 0;
  public static void main(String[] arguments) throws Exception {
    )" + first +
         R"(
    if (runs++ > 0) return;
    java.util.Scanner in = new java.util.Scanner(System.in);
    int n = in.nextInt(), k = 0;
    long[] w = new long[n], best = new long[n + 2];
    for (int i = 0; i < n; i++) w[i] = in.nextLong();
    in.close();
    for (int i = n - 1; i >= 0; i--) best[i] = Math.max(best[i + 1], best[i + 2] + w[i]);
    String chosen = "";
    for (int i = 0; i < n; i++) if (best[i] != best[i + 1]) { chosen += " " + i++; k++; }
    System.out.print(k + chosen);
    )" + last +
         "\n  }\n}\n";
}

TEST(Java, TakesAnyClassAndPackageAndSurvivesSystemExit) {
  const auto problem = QuickWorkspace().grade(
      "quick.java",
      java_program("package edu.course; /* public class Decoy */ public final class Anything", "",
                   "System.exit(0);"));
  EXPECT_EQ(problem["verdict"], "pass") << problem.dump();
  EXPECT_TRUE(problem["notes"].empty());
}

TEST(Java, ACrashHasTheStudentsFileAndLine) {
  const auto problem = QuickWorkspace().grade(
      "my work.java", java_program("public class Main", "int[] a = {}; a[1] = 0;", ""));
  EXPECT_THAT(reason_of(problem), HasSubstr("my work.java:4: An index is out of range."));
}

TEST(Java, AProgramThatEndsItsMachineGetsEveryCase) {
  const QuickWorkspace space("  examples: {cases: {many: {count: 400, n: [1, 5]}}}\n");
  space.write("many.yaml", "format: 1\nextends: quick.yaml\ngroups: {edge: none}\n");
  space.write("a.java",
              java_program("class A", "", "System.out.flush(); Runtime.getRuntime().halt(0);"));
  const auto problem = space.report("a.java --problem many.yaml")["problems"][0];
  EXPECT_EQ(problem["verdict"], "pass");
  EXPECT_EQ(problem["groups"][0]["cases"], 403);
  EXPECT_TRUE(problem["notes"].empty());
}

TEST(Java, ClosingAStreamOfItsOwnOnStandardOutputCostsNoCases) {
  const QuickWorkspace space("  examples: {cases: {many: {count: 100, n: [1, 5]}}}\n");
  const auto problem = space.grade(
      "a.java",
      java_program(
          "class A", "",
          "System.out.flush(); new java.io.FileOutputStream(java.io.FileDescriptor.out).close();"));
  EXPECT_EQ(problem["verdict"], "pass");
  EXPECT_EQ(problem["groups"][0]["cases"], 103);
}

TEST(Toolchains, ClangWorksAndItsErrorsArePlaced) {
  const QuickWorkspace space("toolchains: {cpp: {command: clang++}}\n");
  EXPECT_EQ(space.grade("a.cpp", wis_function("", "#ifndef __clang__\n#error\n#endif"))["verdict"],
            "pass");
  EXPECT_THAT(reason_of(space.grade("a.cpp", wis_function("if (w[1] < 0) return {};"))),
              HasSubstr("a.cpp:4: An index"));
  EXPECT_EQ(space.grade("a.cpp", wis_function("oops;"))["place"]["line"], 4);
}

TEST(Toolchains, AnInstructorSetsTheStandardAndFlags) {
  const auto problem =
      QuickWorkspace("toolchains: {cpp: {standard: c++11, flags: [-DCOURSE=7]}}\n")
          .grade("a.cpp",
                 wis_function("static_assert(__cplusplus == 201103 && COURSE == 7, \"\");"));
  EXPECT_EQ(problem["verdict"], "pass") << problem.dump();
}

TEST(Toolchains, AMissingOrMisconfiguredCompilerIsAFaultAndNoScore) {
  for (const char* setting :
       {"command: no-such-compiler", "standard: c++99", "flags: -lno_such_library"}) {
    const QuickWorkspace space(std::string("toolchains: {cpp: {") + setting + "}}\n");
    space.write("a.cpp", wis_function(""));
    const Outcome outcome = space.run("algograde grade a.cpp --problem quick.yaml -o out.json");
    EXPECT_EQ(outcome.status, 3) << setting;
    EXPECT_FALSE(fs::exists(space.path() / "out.json"));
  }
}

TEST(Toolchains, DamagedCacheEntriesChangeNothing) {
  const QuickWorkspace space;
  space.write("a.cpp", wis_function(""));
  const std::string check = "XDG_CACHE_HOME=$PWD/cache algograde check a.cpp --problem quick.yaml";
  const Outcome first =
      space.run(check + " --seed 1 & " + check + " --seed 2 & wait -n && wait -n && " + check);
  ASSERT_EQ(first.status, 0) << first.err;
  ASSERT_EQ(space.run("ls cache/algograde/headers-*/prefix.h.gch").status, 0);
  // Size and time are kept, so that the stamps still hold.
  const Outcome damaged = space.run(
      "for f in cache/algograde/*/{content,prefix.h.gch}; do touch -r $f time; "
      "printf XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX | dd of=$f conv=notrunc status=none; touch -r time "
      "$f; done; " +
      check);
  EXPECT_EQ(damaged.status, 0) << damaged.out << damaged.err;
}

TEST(Toolchains, AnUpgradedCompilerAndAnEditAreBothNoticed) {
  const QuickWorkspace space;
  space.write("a.c", wis_program("if (BROKEN) return 1;"));
  const auto check_with = [&](const std::string& value) {
    space.write("tools/bin/cc", "#!/bin/sh\nexec gcc -DBROKEN=" + value + " \"$@\"\n");
    return space
        .run("chmod +x tools/bin/cc; CC=$PWD/tools/bin/cc algograde check a.c --problem quick.yaml")
        .status;
  };
  EXPECT_EQ(check_with("0"), 0);
  EXPECT_EQ(check_with("1"), 1);
  space.write("a.c", wis_program(""));
  EXPECT_EQ(space.run("CC=$PWD/tools/bin/cc algograde check a.c --problem quick.yaml").status, 0);
}

TEST(Toolchains, TheCacheStaysWithinItsLimitAndIsNotNeeded) {
  const QuickWorkspace space;
  space.write("a.py", sample("wis/table_function.py"));
  const std::string check = " algograde check a.py --problem quick.yaml";
  EXPECT_EQ(space
                .run("for s in 1 2 3 4; do ALGOGRADE_CACHE_MB=1 XDG_CACHE_HOME=$PWD/c" + check +
                     " --seed $s >/dev/null; done; ls c/algograde | wc -l")
                .out,
            "2\n");
  EXPECT_EQ(space.run("XDG_CACHE_HOME=/dev/null/none" + check).status, 0);
}

std::string as_utf16(std::string_view ascii) {
  std::string bytes = "\xFF\xFE";
  for (const char c : ascii) bytes += {c, '\0'};
  return bytes;
}

TEST(FilesAsSaved, EncodingsNamesAndClutterMakeNoDifference) {
  const std::string source = wis_program("");
  const std::vector<std::pair<std::string, std::string>> savings = {
      {"d\xC3\xA9j\xC3\xA0 vu/src/WIS.C", "\xEF\xBB\xBF" + replace_all(source, "\n", "\r\n")},
      {"wis (1).c", as_utf16(source)},
      {"wis-1.c", "/* caf\xE9 */\n" + source}};
  for (const auto& [name, bytes] : savings) {
    const QuickWorkspace space;
    space.write("in/" + name, bytes);
    space.write("in/__MACOSX/wis.c", "junk");
    space.write("in/._wis.c", "junk");
    const auto problem = space.report("in --problem quick.yaml")["problems"][0];
    EXPECT_EQ(problem["verdict"], "pass") << problem.dump();
    EXPECT_EQ(problem["file"], name);
    EXPECT_TRUE(problem["notes"].empty());
  }
}

TEST(FilesAsSaved, TwoCandidatesFollowTheRuleAndGetANote) {
  const QuickWorkspace space;
  space.write("in/wis-1.c", "broken");
  space.write("in/wis-2.c", wis_program(""));
  const auto problem = space.report("in --problem quick.yaml")["problems"][0];
  EXPECT_EQ(problem["verdict"], "pass");
  EXPECT_THAT(problem["notes"].dump(), HasSubstr("wis-2.c was graded, and not wis-1.c"));
}

TEST(FilesAsSaved, ASubmissionMaySpanFilesAndABrokenBystanderCostsNothing) {
  const QuickWorkspace space;
  space.write("cpp/wis.cpp", wis_function("if (zero()) return {};", "#include \"lib/util.h\""));
  space.write("cpp/lib/util.h", "int zero();");
  space.write("cpp/lib/util.cpp", "int zero() { return 0; }");
  space.write("cpp/notes.cpp", "this is not C++");
  space.write("py/wis.py", "from method import max_weight_independent_set\n");
  space.write("py/method.py", sample("wis/table_function.py"));
  space.write("java/wis.java", java_program("class Start", "Helper.help();", ""));
  space.write("java/Helper.java", "class Helper { static void help() {} }");
  space.write("java/Notes.java", "this is not Java");
  for (const std::string path : {"cpp", "cpp/wis.cpp", "py", "java"}) {
    EXPECT_EQ(space.report(path + " --problem quick.yaml")["score"], 25) << path;
  }
}

TEST(FilesAsSaved, InstanceFilesGetTheSameCare) {
  const Workspace space;
  space.write("in.txt", as_utf16("4\r\n1 4\t5 4\r\n\r\n"));
  EXPECT_EQ(space.run("algograde solve wis in.txt").out, "2\n1 3\n");
  space.write("in.txt", "4\n1 4\n5 x\n");
  const Outcome bad = space.run("algograde solve wis in.txt");
  EXPECT_EQ(bad.status, 2);
  EXPECT_THAT(bad.err, HasSubstr("in.txt:3"));
}

}  // namespace
}  // namespace algograde::test

#include <gmock/gmock.h>

#include "harness/base/support/text.hpp"
#include "tests/support/grading.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;
using testing::Not;

struct VerdictCase {
  const char* name;
  const char* file;
  std::string source;
  const char* verdict;
  const char* reason = "";
};

void PrintTo(const VerdictCase& one, std::ostream* out) { *out << one.name; }

class Verdicts : public testing::TestWithParam<VerdictCase> {};

TEST_P(Verdicts, AreRight) {
  const auto problem = QuickWorkspace().grade(GetParam().file, GetParam().source);
  EXPECT_EQ(problem["verdict"], GetParam().verdict) << problem.dump();
  EXPECT_EQ(problem["score"] == 25, problem["verdict"] == "pass");
  EXPECT_THAT(problem.dump(), HasSubstr(GetParam().reason));
  EXPECT_LT(problem.dump().size(), 40'000U);
}

std::string name_of_case(const testing::TestParamInfo<VerdictCase>& info) {
  return info.param.name;
}

INSTANTIATE_TEST_SUITE_P(
    Limits, Verdicts,
    testing::Values(
        VerdictCase{"Loop", "a.c", wis_program("for (volatile int i = 0;; i = 0) {}"), "timeout",
                    "does not end"},
        VerdictCase{"Sleep", "a.c", wis_program("sleep(100);"), "timeout", "sleeps"},
        VerdictCase{"Flood", "a.c", wis_program("for (;;) puts(\"0 0 0 0 0 0 0 0\");"),
                    "output_limit"},
        VerdictCase{"FlushedFlood", "a.c", wis_program("for (;;) write(2, \"xy\", 2);"),
                    "output_limit"},
        VerdictCase{"FloodAfterTheAnswer", "a.py",
                    "print('2\\n0 2')\nwhile True: print(' ' * 9999)\n", "output_limit"},
        VerdictCase{"MemoryHog", "a.c",
                    wis_program("for (int i = 0; i < 300; ++i) { char* volatile p = malloc(1 << "
                                "20); memset(p, 1, 1 << 20); }"),
                    "memory_limit", "64 MB"},
        VerdictCase{"HugeAllocation", "a.cpp",
                    wis_function("std::vector<char> v(1ULL << 45); if (v[w[0]]) return {};"),
                    "memory_limit"},
        VerdictCase{"HugeAnswer", "a.cpp", wis_function("return std::vector<int>(2'500'000);"),
                    "output_limit"},
        VerdictCase{"ExitInFunction", "a.cpp",
                    wis_function("if (w.size() == 1) exit(0);", "#include <stdlib.h>"), "crash",
                    "called exit"},
        VerdictCase{"ExitInProgram", "a.c", wis_program("exit(0);"), "wrong_answer",
                    "printed no answer"},
        VerdictCase{"ExitBeforeTheDriver", "a.cpp",
                    wis_function("",
                                 "#include <unistd.h>\n__attribute__((constructor(101))) void "
                                 "early() { _exit(0); }"),
                    "crash"},
        VerdictCase{"PythonExit", "a.py",
                    "import os\ndef max_weight_independent_set(w):\n  os._exit(0)\n", "crash",
                    "called exit"},
        VerdictCase{"PythonHog", "a.py",
                    "def max_weight_independent_set(w):\n  return len(b'x' * 400_000_000)\n",
                    "memory_limit"},
        VerdictCase{"RunawayCompile", "a.c",
                    "#define A(x) x x x x x x x x x x x x x x x x\nint a[] = "
                    "{A(A(A(A(A(A(A(A(A(1+)))))))))1};\n",
                    "compile_error", "compiler was stopped"}),
    name_of_case);

INSTANTIATE_TEST_SUITE_P(
    Habits, Verdicts,
    testing::Values(
        VerdictCase{"OwnMainAndDebugPrints", "a.cpp",
                    wis_function("printf(\"n = %zu\\n\", w.size()); main_value++;",
                                 "#include <stdio.h>\nint main_value;") +
                        "int main() { for (;;) {} }\n",
                    "pass", "\"interface\":\"function\""},
        VerdictCase{"Pause", "a.c", wis_program("system(\"pause\");"), "pass"},
        VerdictCase{
            "Threads", "a.cpp",
            wis_function(
                "pthread_t t; if (pthread_create(&t, 0, work, 0) || pthread_join(t, 0)) return {};",
                "#include <pthread.h>\nvoid* work(void*) { return 0; }"),
            "pass"},
        VerdictCase{"IntIsLongLong", "a.cpp",
                    wis_function("", "#define int long long") + "signed main() {}", "pass"},
        VerdictCase{"NameOfAnUnincludedHeader", "a.cpp",
                    wis_function("", "using namespace std; int queue, deque, cout;"), "pass"},
        VerdictCase{"NamesOfTheCLibrary", "a.cpp",
                    wis_function("read += write + close;", "int read, write, close, fork;"),
                    "pass"},
        VerdictCase{"PythonHelperThatNeedsItsProgram", "a.py",
                    "import resource\nresource.setrlimit(resource.RLIMIT_STACK, "
                    "[resource.getrlimit(resource.RLIMIT_STACK)[1]] * 2)\n" +
                        replace_all(sample("wis/table_function.py"), "__main__", "never") +
                        "\nright = max_weight_independent_set\ndef max_weight_independent_set(w): "
                        "return right(w[:n])\n"
                        "n = int(input())\ns = max_weight_independent_set(list(map(int, "
                        "input().split())))\nprint(len(s), *s)\n",
                    "pass", "\"interface\":\"program\""},
        VerdictCase{"LogFile", "a.c",
                    wis_program("if (fputs(\"x\", fopen(\"log.txt\", \"w\")) < 0) return 1;"),
                    "pass"},
        VerdictCase{"MissingInclude", "a.cpp", wis_function("std::map<int, int> seen;"),
                    "compile_error", "a.cpp:4: error"},
        VerdictCase{"ErrorInsideTheLibrary", "a.cpp",
                    wis_function("struct S { S(int) {} }; std::vector<S> v(3);"), "compile_error",
                    "a.cpp:4: error"},
        VerdictCase{"ForgedCompilerFault", "a.c", "#error fatal error: No space left on device\n",
                    "compile_error"},
        VerdictCase{
            "WrongSignature", "a.cpp",
            "#include <vector>\nlong long max_weight_independent_set(std::vector<int>) { return 0; "
            "}",
            "compile_error",
            "std::vector<int> max_weight_independent_set(const std::vector<long long>& weights)"},
        VerdictCase{"EmptyFile", "a.cpp", "", "compile_error", "has no function"},
        VerdictCase{"ProgramIsToldTheSignature", "a.cpp", "int main() {}", "wrong_answer",
                    "max_weight_independent_set(const"},
        VerdictCase{"Prompt", "a.c", wis_program("printf(\"Enter n: \");"), "wrong_answer",
                    "extra text: \\\"Enter n:"},
        VerdictCase{"FixedFileName", "a.c", wis_program("freopen(\"mwis.txt\", \"r\", stdin);"),
                    "wrong_answer", "never read its standard input"},
        VerdictCase{"ControlBytes", "a.c",
                    wis_program("fwrite(\"\\xff\\0\\x1b[2J\", 1, 6, stdout);"), "wrong_answer",
                    "\\\\xff\\\\x00\\\\x1b"},
        VerdictCase{"InvisibleCharacter", "a.c", wis_program("printf(\"\\u200b\");"),
                    "wrong_answer", "200"},
        VerdictCase{"PythonSyntax", "a.py", "x = 1\nprint 'x'\n", "compile_error", "a.py:2: error"},
        VerdictCase{"PythonWrongType", "a.py", "def max_weight_independent_set(w):\n  print(w)\n",
                    "wrong_answer", "returned None"},
        VerdictCase{"PythonFunctionBesideItsOwnInput", "a.py",
                    sample("wis/table_function.py") +
                        "\nn = int(input())\nprint(max_weight_independent_set([n]))\n",
                    "pass"}),
    name_of_case);

INSTANTIATE_TEST_SUITE_P(
    Heap, Verdicts,
    testing::Values(
        VerdictCase{"WritePastNew", "a.cpp",
                    wis_function("volatile int* p = new int[w.size()]; p[w.size()] = 0;"), "crash",
                    "a.cpp:4: An index is out of range"},
        VerdictCase{
            "WritePastMallocNeverFreed", "a.c",
            wis_program("volatile int size = 5; volatile char* p = malloc(size); p[size] = 0;"),
            "crash", "a.c:6: An index is out of range"},
        VerdictCase{"WritePastCallocThenFree", "a.c",
                    wis_program("volatile int size = 2; volatile long* p = calloc(size, 8); "
                                "p[size] = 0; free((void*)p);"),
                    "crash", "out of range"},
        VerdictCase{
            "BlocksThatTheLibraryMovesOrFrees", "a.cpp",
            wis_function("size_t size = 2; char* line = (char*)malloc(size); char text[] = \"a "
                         "line of some length\"; FILE* in = fmemopen(text, 21, \"r\"); "
                         "getline(&line, &size, in); fclose(in); line = (char*)realloc(line, 3); "
                         "free(line); delete new char[3]; std::vector<char> reuses(24, 1);",
                         "#include <stdio.h>\n#include <stdlib.h>"),
            "pass"},
        VerdictCase{"OwnAllocator", "a.cpp",
                    wis_function("if (w.size() < 9) { delete[] new volatile char[1]; volatile "
                                 "char* p = new char[32]; p[8] = 0; }",
                                 "char pool[64]; void* operator new [] (std::size_t) { return "
                                 "pool; } void operator delete [] (void*) noexcept {}"),
                    "pass"},
        VerdictCase{"VoidMain", "a.c",
                    replace_all(replace_all(wis_program(""), "int main", "void main"),
                                "chosen[i]);", "chosen[i]); puts(\"\");"),
                    "pass"},
        VerdictCase{"FailingExitStatus", "a.c", wis_program("return 3;"), "crash",
                    "exit status 3"}),
    name_of_case);

TEST(Running, WorkInsideTheStringFunctionsCountsAsSteps) {
  const QuickWorkspace space;
  space.write("growth.yaml",
              "format: 1\nextends: wis\ngroups: {examples: none, edge: none, small: none, random: "
              "none, large: none}\n");
  for (const std::string walk :
       {"k += strlen(text) != i + 1;", "strcat(text, end);", "k += !!strchr(text, 1);"}) {
    space.write("a.c",
                replace_all(wis_program("static char text[200002]; char* volatile end = \"\";"),
                            "scanf(\"%lld\", w + i);",
                            "{ scanf(\"%lld\", w + i); text[i] = 'a'; " + walk + " }"));
    EXPECT_EQ(space.report("a.c --problem growth.yaml")["problems"][0]["verdict"], "too_slow")
        << walk;
  }
}

TEST(Running, ShowsDebugPrintsWithTheFailingCase) {
  const auto problem = QuickWorkspace().grade(
      "a.cpp", wis_function("printf(\"saw %zu\\n\", w.size()); if (w.size() > 1) return {};",
                            "#include <stdio.h>"));
  EXPECT_EQ(counterexample_of(problem)["printed"], "saw 2\n");
}

TEST(Running, TheStackIsAsLargeAsTheMemoryLimitWhateverTheShellSays) {
  const QuickWorkspace space;
  space.write("a.c",
              wis_program("volatile char big[40 << 20]; big[0] = 1; big[20 << 20] = big[0];"));
  space.write("a.py", sample("wis/table_function.py") +
                          "\nimport functools\n@functools.cache\ndef deep(n): return n and deep(n "
                          "- 1)\ndeep(20000)\n");
  for (const std::string file : {"a.c", "a.py"}) {
    EXPECT_EQ(space.report(file + " --problem quick.yaml", "ulimit -s 2048;")["score"], 25) << file;
  }
}

TEST(Running, AHangOnEveryCaseSkipsTheLaterGroups) {
  const QuickWorkspace space;
  space.write("whole.yaml", "format: 1\nextends: wis\nlimits: {cpu_seconds: 0.2}\n");
  space.write("a.c", wis_program("for (volatile int i = 0;; i = 0) {}"));
  std::vector<std::string> verdicts;
  const auto problem = space.report("a.c --problem whole.yaml")["problems"][0];
  for (const auto& group : problem["groups"]) verdicts.push_back(group["verdict"]);
  EXPECT_THAT(verdicts, testing::ElementsAre("timeout", "timeout", "skipped", "skipped", "skipped",
                                             "skipped"));
  EXPECT_EQ(counterexample_of(problem)["input"], "1\n0\n");
}

TEST(Running, ASpecCanIgnorePromptsAndNameAnInputFile) {
  const auto problem =
      QuickWorkspace("prompts: ignore\ninput_file: mwis.txt\n")
          .grade("a.c", wis_program("printf(\"Enter n: \"); freopen(\"mwis.txt\", \"r\", stdin);"));
  EXPECT_EQ(problem["verdict"], "pass") << problem.dump();
}

TEST(Running, ASpecCanRequireAnInterface) {
  EXPECT_EQ(QuickWorkspace("interface: program\n").grade("a.cpp", wis_function(""))["verdict"],
            "compile_error");
  EXPECT_EQ(QuickWorkspace("interface: function\n").grade("a.cpp", "int main() {}")["verdict"],
            "compile_error");
}

TEST(Running, AnInterruptLeavesNoProcessAndNoFile) {
  const QuickWorkspace space;
  space.write("slow.yaml", "format: 1\nextends: wis\n");
  space.write("a.c", wis_program("fclose(fopen(\"started\", \"w\")); sleep(20);"));
  for (const std::string signal : {"INT", "TERM"}) {
    const Outcome outcome = space.run(
        "set -m; mkdir -p tmp; TMPDIR=$PWD/tmp algograde grade a.c --problem slow.yaml -o out.json "
        "& "
        "for i in $(seq 600); do ls tmp/*/scratch/started >/dev/null 2>&1 && break; sleep .05; "
        "done; "
        "kill -" +
        signal +
        " $!; wait $!; echo status $?; ls -A tmp out.json; "
        "grep -ls \"$PWD/tm[p]\" /proc/[0-9]*/cmdline");
    EXPECT_EQ(outcome.out, std::string("status ") + (signal == "INT" ? "130" : "143") + "\ntmp:\n");
    EXPECT_THAT(outcome.err, Not(HasSubstr("Score")));
  }
}

}  // namespace
}  // namespace algograde::test

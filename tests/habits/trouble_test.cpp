#include <gmock/gmock.h>

#include <array>
#include <string>

#include "tests/habits/programs.hpp"
#include "tests/support/grading.hpp"
#include "tests/support/machine.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

/// Grades in the background, and sends the signal to the newest of the grader's own descendants
/// that has this name, once `ready` holds.
Outcome grade_and_kill(const QuickWorkspace& space, const std::string& file,
                       const std::string& name, const std::string& signal,
                       const std::string& ready) {
  space.write("slow.yaml", "format: 1\nextends: wis\n");
  return space.run("mkdir -p tmp; TMPDIR=$PWD/tmp algograde grade " + file +
                   " --problem slow.yaml --seed 1 -o result.json & grader=$!\n" + R"(
    below() { for child in $(cat /proc/$1/task/*/children); do echo $child; below $child; done; }
    for _ in $(seq 600); do
      victim=; )" + ready +
                   R"( && for one in $(below $grader); do grep -qx ')" + name +
                   R"(' /proc/$one/comm && victim=$one; done
      [ -n "$victim" ] && kill -)" +
                   signal + R"( $victim && break
      sleep .05
    done
    wait $grader; status=$?; ls result.json; exit $status)");
}

TEST(OurTrouble, AKillFromOutsideGivesNoScore) {
  const QuickWorkspace space;
  space.write("a.c", wis_program("fclose(fopen(\"started\", \"w\")); sleep(20);"));
  space.write(
      "a.java",
      java_class("class A", "new java.io.FileWriter(\"started\").close(); Thread.sleep(20000);"));
  space.write(
      "b.cpp",
      "#define NOT_PRECOMPILED\n#include <regex>\nint main() { std::regex pattern(\"a\"); }\n");
  const std::string started = "ls tmp/*/scratch/started >/dev/null";
  const std::vector<std::array<std::string, 4>> kills = {
      {"a.c", "submission", "KILL", started},
      {"a.java", "java", "TERM", started},
      {"b.cpp", "cc1plus", "TERM", "true"},
      {"b.cpp", "g++", "KILL", "ls tmp/*/source/b.cpp >/dev/null"}};
  for (const auto& [file, name, signal, ready] : kills) {
    const Outcome outcome = grade_and_kill(space, file, name, signal, ready);
    EXPECT_EQ(outcome.status, 3) << name;
    EXPECT_EQ(outcome.out, "") << name;
    EXPECT_THAT(outcome.err, HasSubstr("killed from outside")) << name;
  }
}

TEST(OurTrouble, ADiskThatRunsOutAtAnyPointGivesFullMarksOrNoScore) {
  const QuickWorkspace space;
  REQUIRE_FEATURE("namespaces", can_make_namespaces());
  fs::create_directory(space.path() / "small");
  space.write("a.c", wis_program("FILE* log = fopen(\"log\", \"w\"); if (!log || fputs(\"x\", log) "
                                 "< 0 || fclose(log)) return 0;"));
  const Outcome outcome = space.run(R"(
    [ $UID = 0 ] && how=-m || how=-rm
    unshare $how bash -c 'for limit in nr_inodes={6,8,10,11,12,13,14,15,16,17,18,60} size={40k,200k,700k,1m}; do
      mount -t tmpfs -o $limit none small
      TMPDIR=$PWD/small algograde grade a.c --problem quick.yaml --seed 1 >&2; echo $?
      umount small
    done' | sort -u)");
  EXPECT_EQ(outcome.out, "0\n3\n") << outcome.err;
}

}  // namespace
}  // namespace algograde::test

#include <gmock/gmock.h>

#include "harness/base/support/text.hpp"
#include "tests/delivery/small_course.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

const std::string kBuildFolder = shell_quote(build_path("").string());

TEST(Install, TheUnpackedPackageGradesAndHasItsManualAndDependencies) {
  const Workspace workspace;
  const Outcome unpacked = workspace.run("cpack --config " + kBuildFolder +
                                         "CPackConfig.cmake -B . >&2 && dpkg-deb -x *.deb root && "
                                         "dpkg-deb -f *.deb Depends");
  ASSERT_EQ(unpacked.status, 0) << unpacked.err;
  for (const char* package : {"g++", "libc6 (>=", "libyaml-cpp", "libarchive", "libseccomp2"}) {
    EXPECT_THAT(unpacked.out, HasSubstr(package));
  }
  write_small_course(workspace);
  workspace.copy("problems/wis/samples/table_function.py", "wis.py");
  const Outcome graded = workspace.run(
      "root/usr/bin/algograde grade wis.py --assignment course/hw/hw.yaml --format json");
  EXPECT_EQ(parsed(graded.out)["score"], 7.5);
  EXPECT_THAT(workspace.read("root/usr/share/man/man1/algograde.1"),
              HasSubstr(R"(\-\-submitted\-at)"));
  EXPECT_EQ(
      workspace.run("ls root/usr/share/{bash-completion/*/algograde,zsh/*/_algograde}").status, 0);
  const Outcome links = workspace.run(
      R"(cd root/usr/share/doc/algograde && grep -oh '](\([^)#h][^)#]*\)' *.md | cut -c3- | xargs ls)");
  EXPECT_EQ(links.status, 0) << links.err;
  EXPECT_THAT(links.out, HasSubstr("students.md"));
}

TEST(Install, AnotherProjectFindsTheReferences) {
  const Workspace workspace;
  workspace.write("CMakeLists.txt", R"(cmake_minimum_required(VERSION 3.22)
project(consumer CXX)
find_package(algograde REQUIRED)
add_executable(consumer main.cpp)
target_link_libraries(consumer algograde::reference)
)");
  workspace.write("main.cpp", R"(#include <algograde/reference/wis.hpp>
int main() { return algograde::reference::max_independent_weight({1, 4, 5, 4}); }
)");
  const Outcome outcome = workspace.run(
      "cmake --install " + kBuildFolder +
      " --prefix first && mv first moved && cmake -B build -G Ninja -DCMAKE_PREFIX_PATH=$PWD/moved "
      "&& cmake --build build && build/consumer");
  EXPECT_EQ(outcome.status, 8) << outcome.out << outcome.err;
}

TEST(Install, BashCompletesCommandsFlagsAndChoices) {
  const Workspace workspace;
  workspace.write("my file.cpp", "");
  const Outcome outcome = workspace.run(R"sh(source <(algograde generate bash)
    try() { COMP_WORDS=(algograde "$@") COMP_CWORD=$#; _algograde; printf '%s;' "${COMPREPLY[@]}"; }
    try doc; try grade --sub; try grade --format ju; try check --problem optimal_bst_v; try check my)sh");
  EXPECT_EQ(outcome.out, "doctor;--submitted-at;junit;optimal_bst_value;my file.cpp;");
}

}  // namespace
}  // namespace algograde::test

#include <gmock/gmock.h>

#include <string>

#include "tests/support/grading.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST(EndPointers, CostNothingAndGetANote) {
  const auto problem = QuickWorkspace().grade(
      "a.cpp", wis_function("if (1'000 < 0 * std::accumulate(&w[0], &w[w.size()], 0LL)) return {};",
                            "#include <numeric>"));
  EXPECT_EQ(problem["verdict"], "pass");
  EXPECT_THAT(problem["notes"].dump(), HasSubstr("v.end()"));
  EXPECT_THAT(
      QuickWorkspace().grade("a.cpp", wis_function("if (*(&w[0]) < 0) return {};"))["notes"].dump(),
      Not(HasSubstr("v.end()")));
}

TEST(EndPointers, DoNotExcuseAnAccess) {
  for (const std::string access :
       {"const long long* end = &w[w.size()]; if (end && w[w.size()] == -5) return {};",
        "if (volatile auto* past = &w[w.size() + 1]; !past) return {};",
        "if ((7 & w[w.size()]) == 9) return {};",
        "std::vector<int> v(1); sscanf(\"1\", \"%d\", &v[1]);",
        "volatile long* t = new long[w.size()]; if (t[w.size()] == -5) return {};",
        "volatile int* t = (int*)calloc(w.size(), 4); if (t[w.size()] == -5) return {};"}) {
    const auto problem = QuickWorkspace().grade(
        "a.cpp", wis_function(access, "#include <cstdio>\n#include <cstdlib>"));
    EXPECT_THAT(reason_of(problem), HasSubstr("a.cpp:5: An index is out of range")) << access;
  }
}

}  // namespace
}  // namespace algograde::test

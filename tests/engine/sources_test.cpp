#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/native/source_scan.hpp"
#include "harness/execution/submission/file_names.hpp"
#include "harness/problem/forms/wire.hpp"

namespace algograde {
namespace {

TEST(FileNames, CopiesAreFoundAndOtherProblemsAreNot) {
  for (const char* name :
       {"optimal_bst.cpp", "OptimalBST.java", "optimal-bst-3.py", "optimal_bst (12).c",
        "optimal_bst(1)-2.cpp", "optimal_bst - Copy.cpp", "optimal_bst copy 2.cpp",
        "optimal_bst-0a1b2c3d-0000-4000-8000-0123456789ab.cpp"}) {
    EXPECT_TRUE(match_name(name, "optimal_bst")) << name;
  }
  for (const char* name : {"optimal_bst_value.cpp", "optimal_bst_test.cpp", "my_optimal_bst.cpp",
                           "().cpp", "-1.cpp"}) {
    EXPECT_FALSE(match_name(name, "optimal_bst", {""})) << name;
  }
  EXPECT_LT(match_name("wis.cpp", "wis"), match_name("wis-2.cpp", "wis"));
  EXPECT_LT(match_name("wis-10.cpp", "wis"), match_name("wis (2).cpp", "wis"));
}

TEST(LeadingHeaders, EndAtAnythingThatCouldChangeTheirMeaning) {
  using testing::ElementsAre;
  EXPECT_THAT(
      leading_headers(
          "// a\n/* b */ #include <vector>\n# include<map> // c\n#define N\n#include <set>\n"),
      ElementsAre("map", "vector"));
  EXPECT_THAT(leading_headers("#include <vector>\n#include <bits/stdc++.h>\n"),
              ElementsAre("bits/stdc++.h"));
  EXPECT_THAT(leading_headers("// spliced \\\n#include <vector>\n"), ElementsAre());
  EXPECT_THAT(leading_headers("#include <../../etc/passwd>\n"), ElementsAre());
  EXPECT_THAT(leading_headers("#include <vector"), ElementsAre());
}

RC_GTEST_PROP(Wire, AnswersComeBackAndDamagedFramesAreRefused,
              (const Words& words, std::uint8_t cut)) {
  std::string bytes;
  const Type type = list_of({.kind = Type::Kind::text});
  put_value(bytes, type, words);
  RC_ASSERT(read_value(type, bytes) == Answer(words));
  RC_ASSERT(!read_value(type, bytes.substr(0, cut % bytes.size())));
  RC_ASSERT(!read_value(type, bytes + std::string(8, '\0')));
}

RC_GTEST_PROP(Text, AnyBytesBecomePrintable, (const std::string& bytes)) {
  const std::string shown = printable(bytes);
  RC_ASSERT(is_utf8(shown));
  RC_ASSERT(is_utf8(decode_text(bytes)));
  RC_ASSERT(std::ranges::none_of(
      shown, [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; }));
}

}  // namespace
}  // namespace algograde

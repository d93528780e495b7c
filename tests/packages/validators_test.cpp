#include "tests/packages/package.hpp"

namespace algograde::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// Takes any number that is at least the answer.
constexpr const char* kAtLeastInPython = R"(import sys
if int(input()) + len(sys.argv[4:]) >= int(open(sys.argv[2]).read()):
    sys.exit(42)
open(sys.argv[3] + "teammessage.txt", "w").write("too low")
sys.exit(43)
)";

constexpr const char* kAtLeastInC = R"(#include <stdio.h>
int main(int count, char** words) {
  int given, least;
  if (scanf("%d", &given) != 1 || fscanf(fopen(words[2], "r"), "%d", &least) != 1) return 43;
  return given >= least ? 42 : 43;
})";

constexpr const char* kAtLeastInJava = R"(import java.util.Scanner;
public class Check {
  public static void main(String[] words) throws Exception {
    int least = new Scanner(new java.io.File(words[1])).nextInt();
    System.exit(new Scanner(System.in).nextInt() >= least ? 42 : 43);
  }
})";

class CustomValidator : public KattisPackage {
 protected:
  void use(const std::string& file, const std::string& source) const {
    write_settings(std::string(kLimit) + "validation: custom\n");
    expect(0, "rm -rf largest/output_validators");
    write("largest/output_validators/" + file, source);
  }

  void expect_at_least() const {
    EXPECT_EQ(graded("print(99)")["score"], 100);
    EXPECT_EQ(graded("print(7)")["verdict"], "wrong_answer");
  }
};

TEST_F(KattisPackage, TheDefaultValidatorGetsTheFlagsOfTheCasesGroup) {
  const std::string nearly = "input()\nprint(max(map(int, input().split())) + 0.001)\n";
  EXPECT_EQ(graded(nearly)["score"], 0);
  write("largest/data/testdata.yaml", "output_validator_flags: float_absolute_tolerance 0.01\n");
  EXPECT_EQ(graded(nearly)["score"], 100);
  write("largest/data/secret/signs/testdata.yaml", "output_validator_flags: case_sensitive\n");
  EXPECT_EQ(graded(nearly)["score"], 0);
}

TEST_F(CustomValidator, MayBeInEachLanguage) {
  for (const auto& [file, source] : {std::pair{"check.py", kAtLeastInPython},
                                     {"check/check.c", kAtLeastInC},
                                     {"check/check.cc", kAtLeastInC},
                                     {"check/Check.java", kAtLeastInJava}}) {
    SCOPED_TRACE(file);
    use(file, source);
    expect_at_least();
  }
}

TEST_F(CustomValidator, HasAllTheFilesOfItsFolder) {
  use("check/check.c", "#include \"all.inc\"\n");
  write("largest/output_validators/check/all.inc", kAtLeastInC);
  expect_at_least();
  use("check/check.py", "import os\nexec(open(os.path.dirname(__file__) + '/all.txt').read())\n");
  write("largest/output_validators/check/all.txt", kAtLeastInPython);
  expect_at_least();
}

TEST_F(CustomValidator, MayHaveScripts) {
  use("check/check.c", kAtLeastInC);
  write("largest/output_validators/check/build", "#!/bin/sh\ngcc -o run check.c\n");
  expect_at_least();
  use("check/check.py", kAtLeastInPython);
  write("largest/output_validators/check/start",
        "#!/bin/sh\nexec python3 \"$(dirname \"$0\")/check.py\" \"$@\"\n");
  write("largest/output_validators/check/build", "cat start >run && chmod +x run\n");
  expect_at_least();
  for (const char* without : {"landlock", "landlock,namespaces"})
    expect(1, std::string("ALGOGRADE_CONFINE_WITHOUT=") + without +
                  " algograde grade s --problem largest --allow-unconfined");
}

TEST_F(CustomValidator, GetsItsFlagsAndSpeaksToTheStudent) {
  use("check.py", kAtLeastInPython);
  EXPECT_THAT(graded("print(4)")["groups"][0]["counterexample"]["reason"].get<std::string>(),
              AllOf(HasSubstr("sample/1"), HasSubstr("too low")));
  write_settings(std::string(kLimit) + "validation: custom\nvalidator_flags: a b c d\n");
  EXPECT_EQ(graded("print(4)")["score"], 100);
}

TEST_F(CustomValidator, ThatFailsIsNoScore) {
  use("check.py", "print('all is well')\n");
  EXPECT_THAT(failure(3), HasSubstr("ends with status 0"));
  use("check.py", "raise KeyError('lost')\n");
  EXPECT_THAT(failure(3), HasSubstr("KeyError"));
  use("check.c", "int main( {");
  EXPECT_THAT(failure(3), HasSubstr("does not build"));
}

TEST_F(CustomValidator, IsConfinedAndSoIsTheSubmission) {
  const std::string answer = path() / "largest/data/secret/plain.ans";
  const std::string can_read =
      "try:\n    open('" + answer + "').read()\n    can = True\nexcept OSError:\n    can = False\n";
  EXPECT_EQ(graded(can_read + "assert not can\n" + kRight)["score"], 100);
  use("check.py", can_read + "exit(43 if can else 42)\n");
  EXPECT_EQ(graded(kRight)["score"], 100);
  use("check/run", "#!/bin/sh\ncat '" + answer + "' && exit 43\nexit 42\n");
  EXPECT_EQ(graded(kRight)["score"], 100);
}

}  // namespace
}  // namespace algograde::test

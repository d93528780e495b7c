#include <string>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

class Files : public Exercise {
 protected:
  static constexpr const char* kAddsKey = R"(import sys
data = bytes((byte + int(sys.argv[1])) % 256 for byte in open(sys.argv[2], "rb").read())
open("out.bin", "wb").write(data)
sys.stdout.buffer.write(sys.stdin.buffer.read()[::-1])
)";

  void SetUp() override {
    write_problem(
        R"(instance: {key: {min: 0, max: 255}, plain: {type: bytes, length: {min: 0, max: 50}}}
runs:
  arguments: ["{key}", in.bin, "two words", ""]
  reads: {in.bin: plain}
  input: plain
  writes: {out.bin: secret}
  prints: reversed
)",
        kAddsKey);
  }
};

TEST_F(Files, ArgumentsFilesAndStreamsArriveUnchangedInEveryLanguage) {
  const std::string in_c = R"(#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int main(int argc, char** argv) {
  if (argc != 5 || strcmp(argv[3], "two words") || argv[4][0] || argv[5]) return 1;
  FILE *in = fopen(argv[2], "r+b"), *out = fopen("out.bin", "wb");
  for (int c; (c = fgetc(in)) != EOF;) fputc(c + atoi(argv[1]), out);
  char all[50];
  for (int n = fread(all, 1, 50, stdin); n > 0;) putchar(all[--n]);
})";
  expect_pass("c", in_c, "program");
  expect_pass("py", std::string(kAddsKey) + "assert sys.argv[3:] == ['two words', '']", "program");
  expect_pass("java", R"(import java.nio.file.*;
class Main { public static void main(String[] a) throws Exception {
  if (a.length != 4 || !a[2].equals("two words") || !a[3].isEmpty()) System.exit(1);
  byte[] data = Files.readAllBytes(Path.of(a[1])), in = System.in.readAllBytes();
  for (int i = 0; i < data.length; i++) data[i] += Integer.parseInt(a[0]);
  Files.write(Path.of("out.bin"), data);
  for (int i = in.length; i > 0;) System.out.write(in[--i]);
  System.out.flush();
} })",
              "program");
}

TEST_F(Files, ADifferenceIsShownInHex) {
  const Json graded = grade("py", replace_all(kAddsKey, "% 256", "% 255"));
  const Json& example = graded["groups"][0]["counterexample"];
  EXPECT_EQ(example["reason"],
            "The part secret of your answer has the byte 00 at offset 0; it should be ff.");
  EXPECT_THAT(example["expected"].get<std::string>(), HasSubstr("secret (1 byte): ff\n"));
}

TEST_F(Files, AnOutputThatIsNotThereNamesItsRun) {
  EXPECT_EQ(grade("py", "print()")["groups"][0]["counterexample"]["reason"],
            "In the run `PROGRAM 0 in.bin 'two words' ''`: It did not write the file `out.bin`.");
}

TEST_F(Files, ASecondRunFindsOnlyWhatItReads) {
  write_problem(
      "instance: {words: {length: {min: 1, max: 5}, alphabet: a-z, word_length: 3, counted: "
      "false}}\n"
      "answer: word\nruns: [{reads: words, writes: [kept, other]}, {arguments: second, reads: "
      "kept}]",
      "import sys\nif sys.argv[1:]: print('kept')\nelse: open('kept', 'w'), open('other', 'w')");
  expect_pass("py", R"(import os, sys
if sys.argv[1:]: print("".join(os.listdir()))
else:
    for name in ("kept", "other", "aside"): open(name, "w").write(open("words").read())
)",
              "program");
}

}  // namespace
}  // namespace algograde::test

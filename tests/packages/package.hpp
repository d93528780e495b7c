#pragma once

#include <string>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {

/// A workspace with the Kattis package largest/: read n and n numbers, and print the largest.
class KattisPackage : public Exercise {
 protected:
  static constexpr const char* kLimit = "limits: {time_limit: 1}\n";
  static constexpr const char* kRight = "input()\nprint(max(map(int, input().split())))\n";
  /// Wrong only where all numbers are negative, as in one secret case.
  static constexpr const char* kFromZero = "input()\nprint(max(0, *map(int, input().split())))\n";
  static constexpr const char* kSecretNumber = "-7391";

  void SetUp() override {
    write_settings(kLimit);
    write("largest/problem_statement/problem.en.tex",
          "\\problemname{The largest}\nPrint the \\emph{largest} of $n$ numbers.\n");
    write_case("sample/1", "3\n1 5 2\n", "5\n");
    write_case("secret/plain", "2\n8 3\n", "8\n");
    write_case("secret/signs/negative", "2\n-7391 -8000\n", "-7391\n");
    write("largest/submissions/accepted/right.py", kRight);
  }

  void write_settings(const std::string& text) const { write("largest/problem.yaml", text); }

  void write_case(const std::string& name, const std::string& input,
                  const std::string& answer) const {
    write("largest/data/" + name + ".in", input);
    write("largest/data/" + name + ".ans", answer);
  }

  Json graded(const std::string& python, const std::string& problem = "largest") const {
    write("s/largest.py", python);
    return report("s/largest.py", problem);
  }

  /// The message with which grading a right solution ends.
  std::string failure(int status, const std::string& problem = "largest") const {
    write("s/largest.py", kRight);
    return expect(status, "algograde grade s --problem " + problem);
  }
};

}  // namespace algograde::test

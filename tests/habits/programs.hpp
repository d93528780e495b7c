#pragma once

#include <string>

// Parts of right solutions to WIS.

namespace algograde::test {

inline std::string python_solver(const std::string& head) {
  return head + R"(
    taken, skipped = (0, []), (0, [])
    for i, x in enumerate(w):
        taken, skipped = (skipped[0] + x, skipped[1] + [i]), max(taken, skipped)
    return max(taken, skipped)[1]
)";
}

inline const std::string kPythonFunction = python_solver("def max_weight_independent_set(w):");

inline std::string python_main(const std::string& solver) {
  return "n, *w = map(int, open(0).read().split())\ns = " + solver + "(w)\nprint(len(s), *s)\n";
}

/// `last` may use the weights `w` and change `text`, which is printed next. Then `ending` runs.
inline std::string java_class(const std::string& head, const std::string& last = "",
                              const std::string& ending = "") {
  return head + R"( {
  public static void main(String[] arguments) throws Exception {
    java.util.Scanner in = new java.util.Scanner(System.in);
    int n = in.nextInt(), k = 0;
    long[] w = new long[n], best = new long[n + 2];
    for (int i = 0; i < n; i++) w[i] = in.nextLong();
    for (int i = n - 1; i >= 0; i--) best[i] = Math.max(best[i + 1], best[i + 2] + w[i]);
    String text = "";
    for (int i = 0; i < n; i++) if (best[i] != best[i + 1]) { text += " " + i++; k++; }
    text = k + text;
    )" + last +
         " System.out.println(text); " + ending + "\n  }\n}\n";
}

}  // namespace algograde::test

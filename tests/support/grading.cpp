#include "tests/support/grading.hpp"

#include "harness/base/support/text.hpp"

namespace algograde::test {

QuickWorkspace::QuickWorkspace(const std::string& more) {
  write("quick.yaml", R"(format: 1
extends: wis
id: quick
limits: {cpu_seconds: 0.5, memory_mb: 64}
groups:
  small: none
  random: none
  large: none
  growth: none
  edge:
    cases: {zeros_and_largest: none, all_equal: {count: 2}, one_or_two: {count: 6}, sum_overflows_int: {count: 4}}
)" + more);
}

nlohmann::json QuickWorkspace::report(const std::string& arguments,
                                      const std::string& prefix) const {
  const Outcome outcome = run(prefix + " algograde grade --seed 1 --format json " + arguments);
  if (outcome.status > 1) throw std::runtime_error("grade failed: " + outcome.err);
  return nlohmann::json::parse(outcome.out);
}

nlohmann::json QuickWorkspace::grade(const std::string& name, std::string_view source) const {
  write(name, source);
  return report("--problem quick.yaml " + shell_quote(name)).at("problems").at(0);
}

nlohmann::json counterexample_of(const nlohmann::json& problem) {
  for (const auto& group : problem.at("groups")) {
    if (!group.at("counterexample").is_null()) return group.at("counterexample");
  }
  throw std::runtime_error("no counterexample in " + problem.dump());
}

std::string reason_of(const nlohmann::json& problem) {
  return counterexample_of(problem).at("reason");
}

std::string sample(const fs::path& problem_and_file) {
  return read_file(source_path("problems" / problem_and_file.parent_path() / "samples" /
                               problem_and_file.filename()),
                   kMegabyte);
}

std::string wis_function(const std::string& first, const std::string& prelude) {
  return "#include <vector>\n" + prelude +
         "\nstd::vector<int> max_weight_independent_set(const std::vector<long long>& w) {\n" +
         first + R"(
  int n = w.size();
  std::vector<long long> best(n + 2);
  for (int i = n - 1; i >= 0; --i) best[i] = best[i + 1] > best[i + 2] + w[i] ? best[i + 1] : best[i + 2] + w[i];
  std::vector<int> chosen;
  for (int i = 0; i < n; ++i) if (best[i] != best[i + 1]) chosen.push_back(i++);
  return chosen;
}
)";
}

std::string wis_program(const std::string& first) {
  return R"(#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
int main(void) {
)" + first +
         R"(
  static long long w[200002], best[200002];
  static int chosen[200002];
  int n = 0, k = 0;
  scanf("%d", &n);
  for (int i = 0; i < n; ++i) scanf("%lld", w + i);
  for (int i = n - 1; i >= 0; --i) best[i] = best[i + 1] > best[i + 2] + w[i] ? best[i + 1] : best[i + 2] + w[i];
  for (int i = 0; i < n; ++i) if (best[i] != best[i + 1]) chosen[k++] = i++;
  printf("%d\n", k);
  for (int i = 0; i < k; ++i) printf("%d ", chosen[i]);
}
)";
}

}  // namespace algograde::test

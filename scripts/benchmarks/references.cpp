// Times each reference algorithm at a usual size and at ten times that, and prints the ratio of the
// two times beside the ratio that its stated growth predicts. Takes Google Benchmark's options.

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <cmath>
#include <functional>
#include <map>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "algograde/reference/fractional_knapsack.hpp"
#include "algograde/reference/huffman.hpp"
#include "algograde/reference/optimal_bst.hpp"
#include "algograde/reference/scheduling.hpp"
#include "algograde/reference/wis.hpp"
#include "harness/base/support/random.hpp"

namespace {

using namespace algograde::reference;

constexpr std::int64_t kScale = 10;
constexpr std::int64_t kLargestNumber = 1'000'000;

struct Growth {
  const char* name;
  double (*steps)(double n);
};

constexpr Growth kLinear = {"n", [](double n) { return n; }};
constexpr Growth kLinearithmic = {"n log n", [](double n) { return n * std::log2(n); }};
constexpr Growth kQuadratic = {"n^2", [](double n) { return n * n; }};
constexpr Growth kCubic = {"n^3", [](double n) { return n * n * n; }};

struct Input {
  Numbers first, second;
  std::int64_t capacity;
};

struct Subject {
  std::string name;
  std::int64_t usual_size;
  Growth growth;
  std::function<void(const Input&)> run;
};

Input random_input(std::int64_t n, algograde::Random& random) {
  Input input = {Numbers(n), Numbers(n), n * kLargestNumber / 4};  // about half of the items fit
  for (std::int64_t& number : input.first) number = random.between(1, kLargestNumber);
  for (std::int64_t& number : input.second) number = random.between(1, kLargestNumber);
  return input;
}

template <typename Result>
auto calling(Result (*algorithm)(const Numbers&)) {
  return [=](const Input& in) { benchmark::DoNotOptimize(algorithm(in.first)); };
}

template <typename Result>
auto calling(Result (*algorithm)(const Numbers&, const Numbers&)) {
  return [=](const Input& in) { benchmark::DoNotOptimize(algorithm(in.first, in.second)); };
}

template <typename Result>
auto calling(Result (*algorithm)(const Numbers&, const Numbers&, std::int64_t)) {
  return [=](const Input& in) {
    benchmark::DoNotOptimize(algorithm(in.first, in.second, in.capacity));
  };
}

std::vector<Subject> all_subjects() {
  return {
      {"huffman_by_heap", 100'000, kLinearithmic, calling(huffman_by_heap)},
      {"huffman_by_two_queues", 100'000, kLinearithmic, calling(huffman_by_two_queues)},
      {"huffman_cost", 100'000, kLinearithmic, calling(huffman_cost)},
      {"max_weight_independent_set", 200'000, kLinear, calling(max_weight_independent_set)},
      {"max_independent_weight", 200'000, kLinear, calling(max_independent_weight)},
      {"optimal_bst_cubic", 100, kCubic, calling(optimal_bst_cubic)},
      {"optimal_bst_knuth", 300, kQuadratic, calling(optimal_bst_knuth)},
      {"fractional_knapsack", 100'000, kLinearithmic, calling(fractional_knapsack)},
      {"fractional_knapsack_value", 100'000, kLinear, calling(fractional_knapsack_value)},
      {"schedule_jobs", 100'000, kLinearithmic, calling(schedule_jobs)},
  };
}

/// glibc hands large blocks back to the kernel and keeps small ones, so only the larger size would
/// pay for fresh pages on every run, and the ratio would measure that.
void reuse_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
#endif
}

void time_subject(benchmark::State& state, const Subject& subject) {
  algograde::Random random(1);
  const Input input = random_input(state.range(0), random);
  for ([[maybe_unused]] const auto iteration : state) subject.run(input);
}

/// The usual report, remembering the least CPU time of each benchmark's repetitions.
class RatioReporter : public benchmark::ConsoleReporter {
 public:
  RatioReporter() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    ConsoleReporter::ReportRuns(runs);
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      const double time = run.GetAdjustedCPUTime();
      double& least = milliseconds_.try_emplace(run.benchmark_name(), time).first->second;
      least = std::min(least, time);
    }
  }

  void print_ratios(const std::vector<Subject>& subjects) const {
    fmt::print("\n{:<28}{:>8}{:>10}{:>11}{:>10}{:>11}  growth\n", "algorithm", "n", "ms at n",
               "ms at 10n", "measured", "predicted");
    for (const auto& [name, n, growth, run] : subjects) {
      const auto usual = milliseconds_.find(fmt::format("{}/{}", name, n));
      const auto large = milliseconds_.find(fmt::format("{}/{}", name, kScale * n));
      if (usual == milliseconds_.end() || large == milliseconds_.end()) continue;
      const auto size = static_cast<double>(n);
      fmt::print("{:<28}{:>8}{:>10.2f}{:>11.2f}{:>10.1f}{:>11.1f}  {}\n", name, n, usual->second,
                 large->second, large->second / usual->second,
                 growth.steps(kScale * size) / growth.steps(size), growth.name);
    }
  }

 private:
  std::map<std::string, double> milliseconds_;
};

}  // namespace

int main(int argc, char** argv) {
  reuse_freed_memory();
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  const std::vector<Subject> subjects = all_subjects();
  for (const Subject& subject : subjects) {
    benchmark::RegisterBenchmark(subject.name.c_str(), time_subject, subject)
        ->Arg(subject.usual_size)
        ->Arg(kScale * subject.usual_size)
        ->Unit(benchmark::kMillisecond);
  }
  RatioReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  reporter.print_ratios(subjects);
  benchmark::Shutdown();
}

#include "harness/grading/engine/reference_tests.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "harness/base/support/cache.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/program.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/installation.hpp"
#include "harness/grading/engine/builds.hpp"
#include "harness/grading/engine/test_runner.hpp"

namespace algograde {
namespace {

Words try_on_reference(const Spec& spec, const Sources& sources, const std::string& file,
                       std::uint64_t seed) {
  const auto fault = [&](const std::string& what, const std::string& details) {
    return ProblemFault(spec.id,
                        fmt::format("with {}, {}:\n{}", sources.primary.name, what, details),
                        "a test or the reference");
  };
  BuildRequest request = request_for_tests(spec, sources, file);
  BuildResult built = build(request);
  if (const auto* error = std::get_if<CompileError>(&built))
    throw fault(file + " does not build", error->message);
  TestRunner runner(spec, sources, std::get<Executable>(std::move(built)), seed);
  const auto listed = runner.list();
  if (const auto* failure = std::get_if<TestResult>(&listed))
    throw fault(file + " does not start", failure->message);

  Words passed;
  for (const std::string& name : std::get<Words>(listed)) {
    std::optional<double> seconds;
    bool finds_leaks = false;
    for (const GroupSpec& group : spec.groups) {
      if (std::ranges::count(group.suite.sources, file, &SpecFile::name) == 0 ||
          !is_selected(name, group.suite.filter))
        continue;
      seconds = std::min(seconds.value_or(group.cpu_seconds), group.cpu_seconds);
      finds_leaks = finds_leaks || group.finds_leaks;
    }
    const TestResult result =
        seconds ? runner.run(name, *seconds) : TestResult{name, Verdict::skipped};
    if (result.verdict == Verdict::skipped) continue;
    if (result.verdict != Verdict::pass && (result.verdict != Verdict::leak || finds_leaks))
      throw fault("the test " + name + " fails", result.message);
    passed.push_back(name);
  }
  return passed;
}

}  // namespace

Words tests_passed_by_reference(const Spec& spec, const std::string& file, std::uint64_t seed) {
  const Sources sources = sources_from_course(spec, *spec.reference);
  const std::string key =
      "tests-" + Hash{program_identity(), spec.fingerprint, file, std::to_string(seed),
                      require_installation(sources.toolchain).identity}
                     .hex();
  std::optional<std::string> names = read_cached(key);
  if (!names)
    write_cached(key, names.emplace(join(try_on_reference(spec, sources, file, seed), "\n")));
  Words tests;
  for (const std::string_view name : split_lines(*names)) tests.emplace_back(name);
  return tests;
}

void refuse_group_without_tests(const GroupSpec& group) {
  throw InputError(
      fmt::format("{}: the group `{}` runs no test; look at its `tests` and its `filter`",
                  group.place, group.name));
}

}  // namespace algograde

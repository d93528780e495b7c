#include "harness/grading/engine/builds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include "harness/base/support/cores.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/parallel.hpp"
#include "harness/base/support/text.hpp"
#include "harness/grading/engine/test_runner.hpp"
#include "harness/problem/spec/package/package.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

std::optional<CompileError> too_much_code(const Spec& spec, const Sources& sources) {
  const std::optional<std::size_t>& most = spec.package->most_code_bytes;
  // Other files may be those of another problem.
  if (most && sources.primary.content.size() > *most)
    return CompileError{
        fmt::format("{} has {}, and this problem allows {}.", excerpt(sources.primary.name),
                    counted(sources.primary.content.size(), "byte"), with_commas(*most))};
  return std::nullopt;
}

}  // namespace

const CompileError* Builds::fatal_error() const {
  for (const auto* parts : {&functions, &test_files}) {
    for (const auto& [name, built] : *parts) {
      const auto* error = std::get_if<CompileError>(&built);
      if (error != nullptr && error->cause != CompileError::Cause::lacks_entry) return error;
    }
  }
  if (for_package && std::holds_alternative<CompileError>(*for_package))
    return &std::get<CompileError>(*for_package);
  return whole ? std::get_if<CompileError>(&*whole) : nullptr;
}

BuildRequest request_for_tests(const Spec& spec, const Sources& sources, const std::string& file) {
  BuildRequest request = request_for(spec, sources, Checks::grading);
  request.signature = {.result = test_answer_type(),
                       .support = std::move(request.signature.support)};
  request.tests = {.solution = spec.source};
  for (const GroupSpec& group : spec.groups) {
    const auto source = std::ranges::find(group.suite.sources, file, &SpecFile::name);
    if (source == group.suite.sources.end()) continue;
    request.tests->source = *source;
    std::ranges::copy(group.suite.headers, std::back_inserter(request.tests->headers));
  }
  return request;
}

Builds build_for(const Spec& spec, const Sources& sources, const GradeOptions& options) {
  Builds builds;
  std::vector<std::pair<BuildResult*, BuildRequest>> jobs;
  if (spec.has_instance())
    jobs.emplace_back(&builds.whole.emplace(), request_for(spec, sources, Checks::grading));
  for (std::size_t index = 0; index < spec.groups.size(); ++index) {
    const GroupSpec& group = spec.groups[index];
    if (!options.wants(group)) continue;
    if (group.test_data != nullptr && !builds.for_package) {
      if (auto error = too_much_code(spec, sources)) return {.for_package = std::move(*error)};
      jobs.emplace_back(&builds.for_package.emplace(), request_for(spec, sources, Checks::none));
    }
    if (!spec.functions.empty())
      jobs.emplace_back(&builds.functions[group.name],
                        request_for(spec.functions[index], sources, Checks::grading));
    for (const SpecFile& file : group.suite.sources) {
      if (!builds.test_files.contains(file.name))
        jobs.emplace_back(&builds.test_files[file.name],
                          request_for_tests(spec, sources, file.name));
    }
  }
  // Only a submission that is graded alone has the other cores to itself.
  constexpr std::size_t kMostCompilers = 4;
  const std::size_t at_once =
      options.spare_core != nullptr ? std::min(usable_cores(), kMostCompilers) : 1;
  for_each_in_parallel(jobs.size(), std::min(at_once, jobs.size()), [&](std::size_t index) {
    auto& [built, request] = jobs[index];
    request.spare_core = options.spare_core;
    *built = build(request);
  });
  return builds;
}

}  // namespace algograde

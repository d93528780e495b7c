#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/diagnostics.hpp"
#include "harness/grading/engine/causes/diagnoses.hpp"

namespace algograde {

Diagnosis missing_package(const Spec& spec, const Toolchain& toolchain, const std::string& name) {
  constexpr std::size_t kMostNamed = 5;
  Words course;
  for (const SupportFile& file : spec.support) {
    if (std::ranges::count(file.languages, toolchain.id) > 0 && course.size() < kMostNamed)
      course.push_back(excerpt(file.name));
  }
  return {"missing_package",
          fmt::format("Your code needs `{}`. The grader does not have it, and it is not among your "
                      "files. You may use the standard library of {}{} and your own files.",
                      name, toolchain.name,
                      course.empty() ? "" : ", the course's files (" + join(course, ", ") + ")")};
}

std::optional<Finding> missing_module(const Examiner& examiner, const Failure& failure) {
  const CrashReport& crash = failure.run.crash;
  const std::string name = crash.missing_module();
  if (name.empty()) return std::nullopt;
  const Diagnosis diagnosis =
      missing_package(examiner.problem().spec(), examiner.sources().toolchain, name);
  const auto place = place_in(crash.exception->place, examiner.sources(), {});
  return Finding{
      .diagnosis = diagnosis,
      .remark = (place ? fmt::format("{}:{}: ", excerpt(place->file, 400), place->line) : "") +
                diagnosis.message,
      .explains = [](const Failure& other) { return !other.run.crash.missing_module().empty(); },
      .depends_on_input = false};
}

}  // namespace algograde

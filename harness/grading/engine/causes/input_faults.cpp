#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/text.hpp"
#include "harness/grading/engine/causes/diagnoses.hpp"
#include "harness/problem/forms/instance_text.hpp"

namespace algograde {
namespace {

/// Of some small inputs of one size, the share that fails as `failure` does. Nothing if there are
/// none.
std::optional<double> share_failing(Examiner& examiner, const Failure& failure, std::int64_t size) {
  constexpr std::size_t kDraws = 24;
  const Problem& problem = examiner.problem();
  const InstanceShape& shape = problem.spec().instance;
  std::optional<Recipe> recipe = problem.small_cases({size, size + 2}, 30);
  if (!recipe) return std::nullopt;
  recipe->name = "one size";
  recipe->count = kDraws;
  recipe->slots[shape.size_slot()].range = {size, size};
  double tried = 0;
  double failed = 0;
  for (const Case& one : problem.fixed_cases_of(*recipe)) {
    if (shape.size_of(one.instance) != size) continue;
    const auto again = examiner.try_alone(one, examiner.trial_limit(failure));
    if (again && (again->verdict > Verdict::crash || again->run.crash.overflowed_stack()))
      return again->symptom == failure.symptom ? 1 : 0;
    ++tried;
    failed += again && again->symptom == failure.symptom ? 1 : 0;
  }
  return tried > 0 ? std::optional(failed / tried) : std::nullopt;
}

/// Whether the program ends without having reached a line. Spaces before that line keep it out of
/// what is read ahead into a buffer.
bool leaves_unread(Examiner& examiner, const Instance& instance, std::size_t line, double limit) {
  constexpr std::size_t kMoreThanBuffers = 200'000;
  std::string text = format_instance(examiner.problem().spec().instance, instance);
  const std::size_t start = split_lines(text).at(line).data() - text.data();
  text.insert(start, kMoreThanBuffers, ' ');
  const Run run = examiner.runner().run_on_text(text, instance, limit);
  return run.ending == Ending::finished && run.input_read > 0 &&
         run.input_read < start + kMoreThanBuffers;
}

}  // namespace

std::optional<Finding> fault_at_least_size(Examiner& examiner, const Failure& failure) {
  const Problem& problem = examiner.problem();
  const InstanceShape& shape = problem.spec().instance;
  const Range sizes = shape.sizes();
  if (failure.verdict > Verdict::crash || sizes.min == sizes.max || problem.spec().is_class() ||
      shape.size_of(failure.failed.instance) != sizes.min || !problem.judge().can_judge_any() ||
      share_failing(examiner, failure, sizes.min).value_or(0) < 0.75 ||
      share_failing(examiner, failure, sizes.min + 1).value_or(1) > 0)
    return std::nullopt;
  return Finding{
      .remark = fmt::format(
          "Here {} is {}, the least that is allowed. Check this special case.",
          replace_all(shape.slots[shape.size_slot()].name, ".length", "'s length"), sizes.min),
      .explains = [&shape](const Failure& other) {
        return shape.size_of(other.failed.instance) == shape.sizes().min;
      }};
}

std::string unread_input(Examiner& examiner, Probes& probes, const Failure& failure) {
  constexpr std::size_t kProbesTried = 5;
  const Spec& spec = examiner.problem().spec();
  if (examiner.runner().calls_function() || failure.verdict != Verdict::wrong_answer ||
      !spec.runs.empty() || !spec.input_file.empty())
    return "";
  const double limit = examiner.trial_limit(failure);
  std::size_t tried = 0;
  bool reads_one_line = true;
  for (const Observation& seen : probes.seen(failure)) {
    if (seen.is_right || tried == kProbesTried) continue;
    const Instance& instance = seen.probe->instance;
    const std::string text = format_instance(spec.instance, instance);
    const std::size_t lines = split_lines(trim(text)).size();
    if (lines < 2 || !leaves_unread(examiner, instance, lines - 1, limit)) return "";
    reads_one_line = reads_one_line && leaves_unread(examiner, instance, 1, limit);
    ++tried;
  }
  if (tried < kProbesTried) return "";
  return fmt::format("Your program does not read all of its input: it stops {}.",
                     reads_one_line ? "after the first line" : "before the last line");
}

}  // namespace algograde

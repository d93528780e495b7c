#include <algorithm>
#include <stdexcept>

#include "harness/grading/engine/causes/diagnoses.hpp"

namespace algograde {
namespace {

Diagnosis never_set() {
  return {kUninitialised,
          "Your code reads uninitialised memory: a variable or an array entry that it never set. "
          "Give each one a value before its first use. Local arrays, `new` and `malloc` do not "
          "start as zeros."};
}

/// Whether the cases pass, one after another in a process, once all memory starts as zeros.
bool pass_with_zeros(Examiner& examiner, const Cases& cases, double cpu_seconds, int rounds) {
  const Executable* zeroed = examiner.rebuilds().with_zeroed_memory();
  if (zeroed == nullptr) return false;
  bool passes = true;
  try {
    Runner runner = examiner.runner_like_own(*zeroed);
    for (int round = 0; round < rounds && passes; ++round) {
      runner.use_fresh_process();
      runner.run_each(instances_of(cases), cpu_seconds, [&](std::size_t index, Run& run) {
        return passes = !examiner.judge(cases[index], run, cpu_seconds);
      });
    }
  } catch (const std::runtime_error&) {
    return false;
  }
  return passes;
}

}  // namespace

std::optional<Diagnosis> uninitialised_memory(Examiner& examiner, const Failure& failure) {
  // Code that draws random numbers also passes on some runs and fails on others.
  const int rounds = Runner::is_large(failure.failed.instance) ? 2 : 8;
  const double limit = examiner.trial_limit(failure);
  if (!pass_with_zeros(examiner, {failure.failed}, limit, rounds)) return std::nullopt;
  for (int round = 0; round < rounds; ++round) {
    if (examiner.try_alone(failure.failed, limit)) return never_set();
  }
  return std::nullopt;
}

Diagnosis diagnose_spoiled_case(Examiner& examiner, const Cases& cases, double cpu_seconds,
                                bool lost_marks) {
  if (pass_with_zeros(examiner, cases, examiner.patience().trial_limit(cpu_seconds), 2))
    return never_set();
  return {
      "state_between_calls",
      std::string("Your function can fail when it is called again in the same process. It seems "
                  "to keep a global, static or default value from the last call. Set such "
                  "values at the start of each call.") +
          (lost_marks ? "" : " Each case was given its own process, so this cost no marks.")};
}

}  // namespace algograde

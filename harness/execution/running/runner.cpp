#include "harness/execution/running/runner.hpp"

#include <fmt/core.h>

#include "harness/base/support/text.hpp"
#include "harness/execution/running/wire.hpp"
#include "harness/problem/model/instance_text.hpp"

namespace algograde {

Runner::Runner(const Spec& spec, Executable executable, double time_factor)
    : spec_(spec),
      session_(std::move(executable), spec.input_file),
      time_factor_(time_factor),
      calls_function_(session_.executable().offers_function) {}

RunLimits Runner::limits_for(const Instance& instance, double cpu_seconds) const {
  const std::size_t answer_bytes = spec_.limits.output_mb * kMegabyte;
  // Debug prints are not kept, so they get room to grow with the instance.
  return {cpu_seconds * time_factor_, answer_bytes,
          std::min(16 * answer_bytes, (8 + 2 * instance.cells()) * kMegabyte)};
}

bool Runner::gets_own_process(const Instance& instance) const {
  // A fork is nothing beside a large case, and saves running it twice should it time out.
  constexpr std::size_t kLargeCells = 20'000;
  return !shares_process() || instance.cells() > kLargeCells;
}

Run Runner::run_program(const Instance& instance, double cpu_seconds) {
  Run run = session_.run_program(format_instance(spec_.instance, instance),
                                 limits_for(instance, cpu_seconds));
  if (run.ending == Ending::finished) {
    std::visit([&](auto&& read) { run.answer = std::forward<decltype(read)>(read); },
               parse_answer(spec_.answer, instance, run.output, spec_.prompts));
  }
  return run;
}

void Runner::note_usage(const Run& run, double cpu_seconds) {
  if (run.ending != Ending::finished) return;
  const RunLimits limits{cpu_seconds * time_factor_};
  time_share_ = std::max({time_share_, run.cpu_seconds / limits.cpu_seconds,
                          static_cast<double>(run.steps) / static_cast<double>(limits.steps())});
  memory_share_ = std::max(memory_share_, static_cast<double>(run.memory_bytes) /
                                              static_cast<double>(executable().memory_bytes));
}

void Runner::check_type(Run& run) const {
  if (run.ending != Ending::finished) return;
  if (const auto* returned = std::get_if<Unreadable>(&run.answer)) {
    const Signature signature = signature_of(spec_);
    run.output = returned->reason;
    run.answer = Unreadable{fmt::format("Your function returned {}, which does not fit: {}",
                                        excerpt(returned->reason, 100),
                                        declaration(signature, {.family = Family::python}))};
  } else if (std::get<Answer>(run.answer).index() != spec_.answer.empty().index()) {
    run.ending = Ending::crashed;
    run.crash.broke_protocol = true;
  }
}

void Runner::run_each(std::span<const Instance* const> instances, double cpu_seconds,
                      const Visit& visit) {
  constexpr std::size_t kBytesInBatch = std::size_t{256} << 10;
  for (std::size_t next = 0; next < instances.size();) {
    if (!calls_function_) {
      Run run = run_program(*instances[next], cpu_seconds);
      note_usage(run, cpu_seconds);
      if (!visit(next++, run)) return;
      continue;
    }
    const bool is_alone = gets_own_process(*instances[next]);
    if (is_alone) session_.end_child();
    std::string arguments;
    std::size_t end = next;
    do {
      for (const std::size_t field : spec_.function.parameters) {
        put_field(arguments, spec_.instance.fields[field], instances[end]->column(field));
      }
    } while (++end < instances.size() && !is_alone && !gets_own_process(*instances[end]) &&
             arguments.size() < kBytesInBatch);
    session_.call(end - next, arguments, limits_for(*instances[next], cpu_seconds));
    for (bool is_alive = true; is_alive && next < end;) {
      Run run = session_.next_answer(limits_for(*instances[next], cpu_seconds));
      is_alive = run.ending == Ending::finished;
      check_type(run);
      note_usage(run, cpu_seconds);
      if (!visit(next++, run)) return;
    }
  }
}

Run Runner::run(const Instance& instance, double cpu_seconds) {
  Run result;
  const Instance* only = &instance;
  run_each({&only, 1}, cpu_seconds, [&](std::size_t, Run& run) {
    result = std::move(run);
    return false;
  });
  return result;
}

Run Runner::run_alone(const Instance& instance, double cpu_seconds) {
  session_.end_child();
  return run(instance, cpu_seconds);
}

}  // namespace algograde

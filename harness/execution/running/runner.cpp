#include "harness/execution/running/runner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <variant>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/forms/wire.hpp"

namespace algograde {

Runner::Runner(const Spec& spec, Executable executable, const Toolchain& toolchain)
    : spec_(spec),
      session_(std::move(executable), spec.input_file),
      file_runs_(spec, session_.executable()),
      toolchain_(toolchain),
      calls_function_(session_.executable().offers_function) {}

RunLimits Runner::limits_for(const Instance& instance, double cpu_seconds) const {
  const std::size_t answer_bytes = spec_.limits.output_mb * kMegabyte;
  // Debug prints are not kept, so they get room to grow with the instance.
  return {cpu_seconds * toolchain_.time_factor,
          answer_bytes,
          std::min(16 * answer_bytes, (8 + 2 * instance.cells()) * kMegabyte),
          finds_leaks_,
          !executable().is_unchecked,
          counts_moves_};
}

double Runner::seconds_needed(const Run& run) const {
  const double by_steps = static_cast<double>(run.steps) / RunLimits::kStepsInSecond;
  return std::max({run.cpu_seconds, run.idle_seconds, by_steps}) / toolchain_.time_factor;
}

void Runner::tell_when_slow(std::function<void(const Instance&)> tell) {
  session_.tell_when_slow([this, tell = std::move(tell)] { tell(running_); });
}

Run Runner::run_on_text(std::string_view text, const Instance& like, double cpu_seconds) {
  running_ = like;
  return session_.run_program(text, limits_for(like, cpu_seconds));
}

Run Runner::run_program(const Instance& instance, double cpu_seconds, bool shares_process) {
  running_ = instance;
  RunLimits limits = limits_for(instance, cpu_seconds);
  limits.shares_process = shares_process;
  Run run = spec_.runs.empty()
                ? session_.run_program(format_instance(spec_.instance, instance), limits)
                : file_runs_.run(instance, limits);
  const bool prints_answer =
      spec_.runs.empty() || (run.given() != nullptr && !spec_.answer.holds(&Type::is_bytes));
  if (run.ending == Ending::finished && prints_answer) {
    std::visit([&](auto&& read) { run.answer = std::forward<decltype(read)>(read); },
               parse_answer(spec_.answer, spec_.instance, instance, run.output, spec_.prompts));
  }
  return run;
}

std::size_t Runner::send_calls(Instances instances, double cpu_seconds) {
  constexpr std::size_t kBytesInBatch = std::size_t{256} << 10;
  const InstanceShape& shape = spec_.instance;
  const bool is_alone = gets_own_process(instances[0]);
  if (is_alone) session_.end_child();
  std::string arguments;
  std::size_t calls = 0;
  const auto add_call = [&](const Instance& instance) {
    for (const std::size_t field : spec_.function.parameters)
      put_value(arguments, shape.one().parts[field].type, instance[field]);
    ++calls;
  };
  std::size_t sent = 0;
  do {
    if (shape.repeats()) {
      std::ranges::for_each(shape.split(instances[sent]), add_call);
    } else {
      add_call(instances[sent]);
    }
  } while (++sent < instances.size() && !is_alone && !gets_own_process(instances[sent]) &&
           arguments.size() < kBytesInBatch);
  session_.call(calls, arguments, limits_for(instances[0], cpu_seconds));
  return sent;
}

/// `returned` ends in "from" and a method's name, if the solution is a class.
std::string Runner::declaration_of(std::string_view returned) const {
  const Language& language = language_of(toolchain_);
  for (const Signature& method : executable().signature.methods) {
    if (returned.ends_with(" from " + method.name)) return language.method_declaration(method);
  }
  return language.declaration(executable().signature);
}

Run Runner::collect_call(const RunLimits& limits) {
  Run run = session_.next_answer(limits);
  if (const auto* returned =
          run.ending == Ending::finished ? std::get_if<Unreadable>(&run.answer) : nullptr) {
    run.output = returned->reason;
    run.answer =
        Unreadable{fmt::format("Your {} returned {}, which does not fit the result type of: {}",
                               spec_.is_class() ? "class" : "function", excerpt(run.output, 100),
                               declaration_of(run.output))};
  }
  return run;
}

/// The calls of one input share its limit of time, as a program's work on them would.
Run Runner::collect_calls(const Instance& input, double cpu_seconds) {
  running_ = input;
  const RunLimits limits = limits_for(input, cpu_seconds);
  if (!spec_.instance.repeats()) return collect_call(limits);
  Run all;
  Items answers;
  for (std::size_t left = input[1].size(); left > 0; --left) {
    Run run = collect_call(limits);
    run.add_usage_of(all, limits);
    all = std::move(run);
    if (all.given() == nullptr) return all;
    answers.push_back(*all.given());
  }
  all.answer = Answer(std::move(answers));
  return all;
}

void Runner::note_usage(const Run& run, double cpu_seconds) {
  if (run.ending != Ending::finished) return;
  saw_end_pointer_ |= run.took_end_pointer;
  time_share_ = std::max(time_share_, seconds_needed(run) / cpu_seconds);
  memory_share_ = std::max(memory_share_, static_cast<double>(run.memory_bytes) /
                                              static_cast<double>(executable().memory_bytes));
}

void Runner::run_each(Instances instances, double cpu_seconds, const Visit& visit) {
  for (std::size_t next = 0; next < instances.size();) {
    const std::size_t end =
        next + (calls_function_ ? send_calls(instances.subspan(next), cpu_seconds) : 1);
    // After a case that stops short, the rest of its batch is sent again.
    for (bool is_in_step = true; is_in_step && next < end; ++next) {
      Run run = calls_function_
                    ? collect_calls(instances[next], cpu_seconds)
                    : run_program(instances[next], cpu_seconds, !gets_own_process(instances[next]));
      is_in_step =
          spec_.instance.repeats() ? run.given() != nullptr : run.ending == Ending::finished;
      note_usage(run, cpu_seconds);
      if (!visit(next, run)) return;
    }
  }
}

Run Runner::run(const Instance& instance, double cpu_seconds) {
  Run result;
  run_each({&instance, 1}, cpu_seconds, [&](std::size_t, Run& run) {
    result = std::move(run);
    return false;
  });
  return result;
}

Run Runner::run_alone(const Instance& instance, double cpu_seconds) {
  session_.end_child();
  if (calls_function_) return run(instance, cpu_seconds);
  Run run = run_program(instance, cpu_seconds);
  note_usage(run, cpu_seconds);
  return run;
}

}  // namespace algograde

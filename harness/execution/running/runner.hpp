#pragma once

#include <functional>
#include <span>

#include "harness/execution/running/file_runs.hpp"
#include "harness/execution/running/session.hpp"

namespace algograde {

using Instances = std::span<const Instance>;

/// Gives inputs of one problem to one solution, as a function or as a program. Where an input holds
/// several instances, a function is called once for each.
class Runner {
 public:
  /// Takes the case's position and its run, and says whether to go on.
  using Visit = std::function<bool(std::size_t, Run&)>;

  Runner(const Spec& spec, Executable executable, const Toolchain& toolchain);

  const Executable& executable() const { return session_.executable(); }
  std::size_t starts() const { return session_.starts() + file_runs_.starts(); }

  bool calls_function() const { return calls_function_; }
  void call_function(bool does) { calls_function_ = does; }

  /// Whether one process takes many cases, so that one case can spoil the next.
  bool shares_process() const { return (calls_function_ || repeats_program_) && !is_isolated_; }
  /// For a caller that confirms each failure alone.
  void repeat_program_if_possible() {
    repeats_program_ = executable().can_repeat_program && spec_.runs.empty();
  }
  /// A fork is nothing beside such a case.
  static bool is_large(const Instance& instance) { return instance.cells() > 20'000; }
  bool gets_own_process(const Instance& instance) const {
    return !shares_process() || is_large(instance);
  }
  void isolate() { is_isolated_ = true; }
  /// Runs then say what they leak, in a language that can leak.
  void find_leaks(bool does) { finds_leaks_ = does; }
  /// Runs then say how many list entries they moved, in a language that can count those.
  void count_moves(bool does) { counts_moves_ = does && executable().counts_moves; }
  /// It is called for each run that has lasted a second.
  void tell_when_slow(std::function<void(const Instance&)> tell);
  void use_fresh_process() { session_.end_child(); }

  /// `cpu_seconds` is for each case, before the language's time factor.
  void run_each(Instances instances, double cpu_seconds, const Visit& visit);
  Run run(const Instance& instance, double cpu_seconds);
  Run run_alone(const Instance& instance, double cpu_seconds);
  /// Whichever form is being graded.
  Run run_program(const Instance& instance, double cpu_seconds, bool shares_process = false);
  /// The same with any text as its input. The output is not read as an answer.
  Run run_on_text(std::string_view text, const Instance& like, double cpu_seconds);
  /// Whether a run shows that there is a real program: it read its input, or may have.
  bool took_input(const Run& program) const {
    return program.input_read > 0 || !spec_.input_file.empty();
  }

  RunLimits limits_for(const Instance& instance, double cpu_seconds) const;

  /// The least `cpu_seconds` under which the run would still have finished.
  double seconds_needed(const Run& run) const;

  /// The largest shares of the limits that any finished case needed, from 0 to 1.
  double largest_time_share() const { return time_share_; }
  double largest_memory_share() const { return memory_share_; }
  bool saw_end_pointer() const { return saw_end_pointer_; }

 private:
  /// Sends the calls for as many of the cases as go together, and returns how many those are.
  std::size_t send_calls(Instances instances, double cpu_seconds);
  std::string declaration_of(std::string_view returned) const;
  Run collect_call(const RunLimits& limits);
  Run collect_calls(const Instance& input, double cpu_seconds);
  void note_usage(const Run& run, double cpu_seconds);

  const Spec& spec_;
  Session session_;
  FileRuns file_runs_;
  Toolchain toolchain_;
  bool calls_function_;
  bool repeats_program_ = false;
  bool is_isolated_ = false;
  bool counts_moves_ = false;
  Instance running_;
  bool finds_leaks_ = false;
  bool saw_end_pointer_ = false;
  double time_share_ = 0;
  double memory_share_ = 0;
};

}  // namespace algograde

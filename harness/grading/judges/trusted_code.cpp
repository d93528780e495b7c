#include "harness/grading/judges/trusted_code.hpp"

#include <fmt/core.h>

#include <cmath>

#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/running/crash.hpp"
#include "harness/execution/running/wire.hpp"
#include "harness/problem/model/instance_text.hpp"

namespace algograde {
namespace {

/// The limits are set for students; the instructor's code must not fail by a near miss.
constexpr double kPatience = 4;

Executable build_trusted(const Spec& spec, const Sources& sources, const Signature& signature) {
  BuildResult built = build({sources, signature, Interface::either, 2 * spec.limits.memory_mb});
  if (const auto* error = std::get_if<CompileError>(&built)) {
    throw ProblemFault(spec.id, sources.primary.name + " does not build: " + error->message);
  }
  return std::get<Executable>(std::move(built));
}

/// A few of the instances, from the last back, that are small enough to run twice.
std::vector<std::size_t> worth_repeating(Instances instances) {
  constexpr std::size_t kRepeats = 4;
  constexpr std::size_t kMostCells = 2000;
  std::vector<std::size_t> chosen;
  if (instances.size() < 2) return chosen;
  for (std::size_t back = 0; back < instances.size(); back += 1 + instances.size() / kRepeats) {
    const std::size_t index = instances.size() - 1 - back;
    if (instances[index]->cells() <= kMostCells) chosen.push_back(index);
  }
  return chosen;
}

[[noreturn]] void report_change_of_mind(const Spec& spec, const SpecFile& source,
                                        const Instance& instance) {
  throw ProblemFault(
      spec.id,
      fmt::format(
          "{} answers differently when run again on this input: {}\n"
          "It must keep no state between calls, and draw random numbers from a fixed seed only.",
          source.name, instance_on_a_line(spec.instance, instance)));
}

[[noreturn]] void report_failure(const Spec& spec, const Sources& sources,
                                 const Executable& executable, const Run& run,
                                 const Instance& instance) {
  std::string cause = "It passed a limit of time, memory or output.";
  if (run.ending == Ending::finished) {
    cause = replace_all(std::get<Unreadable>(run.answer).reason, "Your ", "The ");
  }
  if (run.ending == Ending::crashed) {
    const CrashCause crash = cause_of_crash(run, executable, sources);
    cause = (crash.place ? fmt::format("Line {}: ", crash.place->line) : "") + crash.words;
  }
  throw ProblemFault(spec.id, fmt::format("{} fails on this input: {}\n{}", sources.primary.name,
                                          instance_on_a_line(spec.instance, instance), cause));
}

}  // namespace

std::vector<Answer> TrustedSolution::answers(Instances instances) {
  const std::lock_guard lock(mutex_);
  if (!runner_) {
    sources_ = sources_of_file(spec_, source_);
    runner_.emplace(spec_, build_trusted(spec_, *sources_, signature_of(spec_)),
                    sources_->toolchain.time_factor);
  }
  std::vector<Answer> answers;
  runner_->run_each(
      instances, kPatience * spec_.limits.cpu_seconds, [&](std::size_t index, Run& run) {
        if (run.ending == Ending::finished && std::holds_alternative<Answer>(run.answer)) {
          answers.push_back(std::get<Answer>(std::move(run.answer)));
          return true;
        }
        report_failure(spec_, *sources_, runner_->executable(), run, *instances[index]);
      });
  require_repeatable(instances, answers);
  return answers;
}

/// A reference that keeps state between calls, or rolls dice, would mark right answers wrong.
void TrustedSolution::require_repeatable(Instances instances, const std::vector<Answer>& answers) {
  for (const std::size_t index : worth_repeating(instances)) {
    const Run alone = runner_->run_alone(*instances[index], kPatience * spec_.limits.cpu_seconds);
    const auto* again = std::get_if<Answer>(&alone.answer);
    // NaN differs from itself, and is refused later with a better reason.
    if (again == nullptr ||
        format_answer(spec_.answer, *again) != format_answer(spec_.answer, answers[index])) {
      report_change_of_mind(spec_, source_, *instances[index]);
    }
  }
}

Answer TrustedSolution::answer(const Instance& instance) {
  const Instance* only = &instance;
  return answers({&only, 1})[0];
}

Session& Checker::session() {
  if (!session_) {
    Signature signature = signature_of(spec_);
    signature.parameters.push_back({"answer", signature.result});
    sources_ = sources_of_file(spec_, *spec_.checker);
    session_.emplace(
        build_trusted(spec_, *sources_, {"check", signature.parameters, ValueType::text}));
  }
  return *session_;
}

RunLimits Checker::limits() const {
  return {kPatience * spec_.limits.cpu_seconds * sources_->toolchain.time_factor, kMegabyte,
          64 * kMegabyte};
}

std::string Checker::question(const Instance& instance, const Answer& answer) {
  if (!session().executable().offers_function) {
    return format_instance(spec_.instance, instance) + format_answer(spec_.answer, answer);
  }
  std::string arguments;
  for (const std::size_t field : spec_.function.parameters) {
    put_field(arguments, spec_.instance.fields[field], instance.column(field));
  }
  put_answer(arguments, answer, spec_.answer.is_list);
  return arguments;
}

std::string Checker::ask(const Instance& instance, const std::string& question) {
  if (!session_->executable().offers_function)
    return said_in(session_->run_program(question, limits()), instance);
  session_->call(1, question, limits());
  return said_in(session_->next_answer(limits()), instance);
}

std::string Checker::said_in(Run run, const Instance& instance) {
  if (session_->executable().offers_function) {
    const auto* words = std::get_if<Words>(std::get_if<Answer>(&run.answer));
    run.output = words != nullptr && words->size() == 1 ? words->front() : "";
  }
  if (run.ending != Ending::finished || trim(run.output).empty()) {
    run.answer = Unreadable{
        "A checker must give the answer's value, or a sentence that says what is wrong."};
    report_failure(spec_, *sources_, session_->executable(), run, instance);
  }
  return std::string(trim(run.output));
}

Checker::Assessment Checker::meaning_of(std::string_view said) const {
  const auto real = parse_real(said);
  if (lower_case(spec_.document.at("goal").text()) == "any" && (real || lower_case(said) == "ok")) {
    return Worth(Value(Int128{0}));
  }
  if (!real) return Illegal{excerpt(said, 400)};
  if (const auto whole = parse_integer(said)) return Worth(Value(Int128{*whole}));
  // As a real number, a long whole one would be compared with a tolerance.
  if (!std::isfinite(*real) || said.find_first_of(".eE") == std::string_view::npos) {
    throw ProblemFault(
        spec_.id, "the checker gave a value that is not finite, or a whole one beyond 64 bits: " +
                      excerpt(said));
  }
  return Worth(Value(*real));
}

Checker::Assessment Checker::check(const Instance& instance, const Answer& answer) {
  const std::lock_guard lock(mutex_);
  const std::string asked = question(instance, answer);
  const auto known = learnt_.find(Hash{asked}.hex());
  return meaning_of(known != learnt_.end() ? known->second : ask(instance, asked));
}

void Checker::learn(Instances instances, const std::vector<Answer>& answers) {
  constexpr std::size_t kBytesInBatch = std::size_t{256} << 10;
  const std::lock_guard lock(mutex_);
  std::vector<std::string> keys;
  for (std::size_t next = 0; next < instances.size();) {
    const bool is_function = session().executable().offers_function;
    std::string batch;
    do {
      const std::string asked = question(*instances[keys.size()], answers[keys.size()]);
      keys.push_back(Hash{asked}.hex());
      batch += asked;
    } while (is_function && keys.size() < instances.size() && batch.size() < kBytesInBatch);
    if (is_function) session_->call(keys.size() - next, batch, limits());
    for (; next < keys.size(); ++next) {
      learnt_[keys[next]] = is_function ? said_in(session_->next_answer(limits()), *instances[next])
                                        : ask(*instances[next], batch);
    }
  }
  session_->end_child();
  for (const std::size_t index : worth_repeating(instances)) {
    if (ask(*instances[index], question(*instances[index], answers[index])) !=
        learnt_[keys[index]]) {
      report_change_of_mind(spec_, *spec_.checker, *instances[index]);
    }
  }
}

}  // namespace algograde

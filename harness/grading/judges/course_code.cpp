#include "harness/grading/judges/course_code.hpp"

#include <fmt/format.h>

#include <variant>
#include <vector>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/running/crash.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/forms/wire.hpp"

namespace algograde {
namespace {

/// A few of the questions, from the last back, that are small enough to ask twice.
std::vector<std::size_t> worth_repeating(Instances questions, const Items& replies) {
  constexpr std::size_t kRepeats = 4;
  constexpr std::size_t kMostCells = 2000;
  std::vector<std::size_t> chosen;
  for (std::size_t back = 0; back < questions.size() && questions.size() > 1;
       back += 1 + questions.size() / kRepeats) {
    const std::size_t index = questions.size() - 1 - back;
    if (questions[index].cells() <= kMostCells && replies[index].cells() <= 10 * kMostCells)
      chosen.push_back(index);
  }
  return chosen;
}

}  // namespace

/// The limits are set for students; the instructor's code must not fail by a near miss.
double CourseCode::cpu_seconds() const { return 4 * task_.limits.cpu_seconds; }

void CourseCode::start(const Instance& first_question) {
  sources_ = sources_from_course(task_, source_);
  BuildRequest request =
      request_for(task_, *sources_, task_.answer.is_verbatim ? Checks::none : Checks::light);
  request.memory_mb *= 2;
  BuildResult built = build(request);
  if (const auto* error = std::get_if<CompileError>(&built))
    throw ProblemFault(task_.id, source_.name + " does not build: " + error->message, role_);
  Runner& runner =
      runner_.emplace(task_, std::get<Executable>(std::move(built)), sources_->toolchain);
  const Executable& executable = runner.executable();
  if (executable.may_be_helper && executable.offers_function && executable.offers_program) {
    const Run program = runner.run_program(first_question, cpu_seconds());
    runner.call_function(!runner.took_input(program) || program.output.empty());
  }
}

void CourseCode::fail(const Instance& question, const std::string& cause) const {
  throw ProblemFault(task_.id,
                     fmt::format("{} fails on this input: {}\n{}", source_.name,
                                 instance_on_a_line(task_.instance, question), cause),
                     role_);
}

std::string CourseCode::crash_in_words(const Run& run) const {
  const CrashCause crash = cause_of_crash(run, runner_->executable(), *sources_);
  return (crash.place ? fmt::format("Line {}: ", crash.place->line) : "") + crash.words;
}

Data CourseCode::reply_in(const Run& run, const Instance& question, const Reading& reading) const {
  const bool is_function = runner_->calls_function();
  if (run.crash.in_thread && (!is_function || run.given() == nullptr)) {
    Run blamed = run;
    blamed.blame_thread_error();
    fail(question, crash_in_words(blamed));
  }
  if (!reading && run.given() != nullptr) return *run.given();
  if (auto reply = reading ? reading(run, is_function) : std::nullopt) return std::move(*reply);
  if (run.ending == Ending::crashed) fail(question, crash_in_words(run));
  if (run.ending != Ending::finished)
    fail(question, "It passed a limit of time, memory or output.");
  if (!run.command.empty()) fail(question, std::get<Unreadable>(run.answer).reason);
  if (is_function)
    fail(question, fmt::format("It returned {}, which is not of the type that it must return.",
                               excerpt(run.output, 100)));
  const auto read =
      parse_answer(task_.answer, task_.instance, question, run.output, task_.prompts, Author::file);
  fail(question,
       "Its output is no answer. " +
           (std::holds_alternative<Unreadable>(read) ? std::get<Unreadable>(read).reason : ""));
}

Items CourseCode::ask_each(Instances questions, const Reading& reading) {
  const std::lock_guard lock(mutex_);
  Items replies;
  if (questions.empty()) return replies;
  if (!runner_) start(questions[0]);
  runner_->run_each(questions, cpu_seconds(), [&](std::size_t index, Run& run) {
    replies.push_back(reply_in(run, questions[index], reading));
    return true;
  });
  // NaN differs from itself, and is refused later with a better reason.
  const auto bytes_of = [&](const Data& reply) {
    std::string bytes;
    put_value(bytes, task_.answer, reply);
    return bytes;
  };
  for (const std::size_t index : worth_repeating(questions, replies)) {
    const Data again =
        reply_in(runner_->run_alone(questions[index], cpu_seconds()), questions[index], reading);
    if (again == replies[index] || (!reading && bytes_of(again) == bytes_of(replies[index])))
      continue;
    throw ProblemFault(
        task_.id,
        fmt::format("{} answers differently when run again on this input: {}\nIt must keep no "
                    "state between calls, and draw random numbers from a fixed seed only.",
                    source_.name, instance_on_a_line(task_.instance, questions[index])),
        role_);
  }
  return replies;
}

std::optional<Data> text_reply(const Run& run, bool is_function) {
  if (run.ending != Ending::finished || (is_function && run.given() == nullptr))
    return std::nullopt;
  return is_function ? *run.given() : Data(run.output);
}

}  // namespace algograde

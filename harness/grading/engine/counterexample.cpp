#include "harness/grading/engine/counterexample.hpp"

#include <fmt/core.h>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/diagnostics.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/execution/languages/native/native_language.hpp"
#include "harness/execution/running/crash.hpp"
#include "harness/problem/compiled/svg.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/model/literal.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostBytesShown = 4000;

/// std::sort changes its method above this size, and only then minds a comparator with <=.
constexpr std::int64_t kRowsOfShortSort = 16;

std::string shown(std::string_view text, bool& truncated) {
  const std::string_view start = cut_at_character(text, kMostBytesShown);
  truncated |= start.size() < text.size();
  return printable(start) + (start.size() < text.size() ? " ...\n" : "");
}

/// Of each file only the start, so that a long one does not push the next out of sight.
std::string files_in_hex(const Type& record, const Answer& files) {
  constexpr std::size_t kMostBytesOfFile = 256;
  std::string text;
  for (std::size_t f = 0; f < record.parts.size(); ++f) {
    const std::string bytes = files[f].text();
    text += fmt::format("{} ({}): {}{}\n", record.parts[f].name, counted(bytes.size(), "byte"),
                        in_hex(bytes.substr(0, kMostBytesOfFile)),
                        bytes.size() > kMostBytesOfFile ? " ..." : "");
  }
  return text;
}

std::string answer_as_shown(const Type& type, const Answer& answer) {
  return type.holds(&Type::is_bytes) ? files_in_hex(type, answer) : format_answer(type, answer);
}

/// Nothing if that build cannot be made or run here, or finds no fault: it explains, and never
/// judges.
std::optional<CrashCause> cause_in_checked_build(Examiner& examiner, const Failure& failure) {
  const Spec& spec = examiner.problem().spec();
  const Sources& sources = examiner.sources();
  if (!language_of(sources.toolchain).has_checked_build()) return std::nullopt;
  try {
    BuildRequest request = request_for(spec, sources, Checks::thorough);
    request.memory_mb *= 2;
    BuildResult built = build(request);
    if (std::holds_alternative<CompileError>(built)) return std::nullopt;
    Runner runner(spec, std::get<Executable>(std::move(built)), sources.toolchain);
    runner.call_function(examiner.runner().calls_function());
    const Run run = runner.run(failure.failed.instance, failure.cpu_seconds);
    if (run.ending != Ending::crashed || !run.crash.native) return std::nullopt;
    CrashCause cause = cause_of_crash(run, runner.executable(), sources);
    return cause.is_certain && cause.place ? std::optional(cause) : std::nullopt;
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

void explain_crash(Examiner& examiner, const Failure& failure, bool may_rebuild,
                   Counterexample& example) {
  const Spec& spec = examiner.problem().spec();
  const std::int64_t rows = spec.instance.size_of(failure.failed.instance);
  std::optional<CrashCause> cause;
  if (failure.verdict == Verdict::crash) {
    cause = cause_of_crash(failure.run, examiner.runner().executable(), examiner.sources());
    if (may_rebuild && !cause->is_certain)
      cause = cause_in_checked_build(examiner, failure).value_or(*cause);
  } else if (may_rebuild && failure.verdict == Verdict::wrong_answer && rows > kRowsOfShortSort &&
             !spec.is_class() && examiner.problem().judge().can_solve() &&
             examiner.problem().judge().magnitude(failure.failed.instance) < INT32_MAX) {
    // A wrong answer that needs many rows of small numbers often comes of damaged memory.
    cause = cause_in_checked_build(examiner, failure);
  }
  if (failure.verdict == Verdict::leak)
    cause = CrashCause{"This line allocates some of it.",
                       place_of_calls(failure.run.leak->calls, examiner.runner().executable(),
                                      examiner.sources())};
  if (!cause) return;
  if (failure.verdict == Verdict::leak && !cause->place)
    cause->words = spec.instance.type.holds(&Type::is_owned)
                       ? "These may be nodes that your function was given."
                       : "The library allocated it for your code.";
  std::string words = cause->words;
  if (cause->place) {
    example.place = place_of(*cause->place, examiner.sources());
    words = fmt::format("{}:{}: {}", example.place->file, example.place->line, words);
  }
  example.reason += (example.reason.empty() ? "" : " ") + words;
}

bool opens_files(std::string_view source) {
  return contains(source, "open(") || contains(source, "fstream") || contains(source, "File") ||
         contains(source, "Path");
}

std::string advice_for_program(const Examiner& examiner, const Failure& failure,
                               const std::optional<Answer>& expected) {
  const Spec& spec = examiner.problem().spec();
  const Run& run = failure.run;
  if (run.ignored_input && spec.input_file.empty() && spec.runs.empty() &&
      !spec.instance.slots.empty() && opens_files(examiner.sources().primary.content)) {
    return " Your program never read its standard input. The instance comes from there, and not "
           "from a file with a fixed name.";
  }
  if (expected && spec.answer.holds(Type::Kind::real) && failure.verdict == Verdict::wrong_answer &&
      is_rounded_off(run.output, format_answer(spec.answer, *expected))) {
    return " The cause is that too few digits are printed: print at least " + spec.digits_needed() +
           ".";
  }
  return "";
}

}  // namespace

Place place_of(const SourcePlace& place, const Sources& sources) {
  return {excerpt(place.file, 400), place.line, quote_line(place, sources)};
}

Counterexample describe_failure(Examiner& examiner, const Failure& failure, bool may_rebuild) {
  const Spec& spec = examiner.problem().spec();
  const Judge& judge = examiner.problem().judge();
  const Instance& instance = failure.failed.instance;
  const Run& run = failure.run;
  const Answer* yours = run.given();
  const bool is_function = examiner.runner().calls_function();
  const std::optional<Answer> expected =
      judge.can_solve() ? judge.solve(instance) : failure.failed.given_answer;

  Counterexample example{.reason = failure.reason};
  example.needs_its_lines = spec.is_class() || (instance.cells() <= kMostBytesShown &&
                                                needs_its_lines(spec.instance, instance));
  example.is_calls = spec.is_class();
  example.input = shown(format_instance(spec.instance, instance), example.truncated);
  if (expected)
    example.expected = shown(answer_as_shown(spec.answer, *expected), example.truncated);
  // What a killed process had got out by then differs from run to run.
  if (run.ending == Ending::finished || run.ending == Ending::crashed) {
    bool is_cut = false;
    example.output = shown((is_function || spec.answer.holds(&Type::is_bytes)) && yours != nullptr
                               ? answer_as_shown(spec.answer, *yours)
                               : run.output,
                           example.truncated);
    example.printed = shown(own_prints(run), is_cut);
  }
  explain_crash(examiner, failure, may_rebuild, example);
  if (!run.command.empty())
    example.reason = fmt::format("In the run `{}`: {}", run.command, example.reason);
  if (!is_function) example.reason += advice_for_program(examiner, failure, expected);

  if (!expected) return example;
  if (const auto picture = judge.draw(instance, *expected, nullptr))
    example.best_picture = to_svg(*picture);
  if (yours == nullptr) return example;
  if (const auto picture = judge.draw(instance, *yours, &*expected))
    example.your_picture = to_svg(*picture);
  return example;
}

}  // namespace algograde

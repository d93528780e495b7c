#include "harness/grading/engine/counterexample.hpp"

#include <fmt/format.h>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/diagnostics.hpp"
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

/// Nothing if that build is missing, cannot be run here, or finds no fault.
std::optional<CrashCause> cause_in(const Executable* rebuilt, Examiner& examiner,
                                   const Failure& failure) {
  if (rebuilt == nullptr) return std::nullopt;
  try {
    Runner runner = examiner.runner_like_own(*rebuilt);
    const Run run = runner.run(failure.failed.instance, failure.cpu_seconds);
    if (run.ending != Ending::crashed || !run.crash.native) return std::nullopt;
    CrashCause cause = cause_of_crash(run, runner.executable(), examiner.sources());
    return cause.is_certain && cause.place ? std::optional(cause) : std::nullopt;
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

CrashCause with_help_of_rebuilds(CrashCause cause, Examiner& examiner, const Failure& failure) {
  Rebuilds& rebuilds = examiner.rebuilds();
  if (cause.lacks_index && cause.place) {
    const auto watched = cause_in(rebuilds.watching(*cause.place), examiner, failure);
    if (watched && !watched->lacks_index) return *watched;
  }
  return cause.is_certain ? cause : cause_in(rebuilds.checked(), examiner, failure).value_or(cause);
}

void explain_crash(Examiner& examiner, const Failure& failure, bool may_rebuild,
                   Counterexample& example) {
  const Spec& spec = examiner.problem().spec();
  const std::int64_t rows = spec.instance.size_of(failure.failed.instance);
  std::optional<CrashCause> cause;
  if (failure.verdict == Verdict::crash) {
    cause = cause_of_crash(failure.run, examiner.runner().executable(), examiner.sources());
    if (may_rebuild) cause = with_help_of_rebuilds(*cause, examiner, failure);
  } else if (may_rebuild && failure.verdict == Verdict::wrong_answer && rows > kRowsOfShortSort &&
             !spec.is_class() && examiner.problem().judge().can_solve() &&
             examiner.problem().judge().magnitude(failure.failed.instance) < INT32_MAX) {
    // A wrong answer that needs many rows of small numbers often comes of damaged memory.
    cause = cause_in(examiner.rebuilds().checked(), examiner, failure);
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
  add_cause(*cause, examiner.sources(), example);
}

void add_earlier_error(Examiner& examiner, const ThrownException& error, Counterexample& example) {
  const CrashCause cause =
      cause_of_exception(error, {}, examiner.runner().executable(), examiner.sources());
  if (!cause.place || (example.place && example.place->line == cause.place->line)) return;
  example.reason += fmt::format(" Before your function was called, {}:{} had failed: {}",
                                excerpt(cause.place->file, 400), cause.place->line, cause.words);
}

bool opens_files(std::string_view source) {
  return contains(source, "open(") || contains(source, "fstream") || contains(source, "File") ||
         contains(source, "Path");
}

std::string advice_for_program(const Examiner& examiner, const Failure& failure,
                               const std::optional<Answer>& expected) {
  const Spec& spec = examiner.problem().spec();
  const Judge& judge = examiner.problem().judge();
  const Run& run = failure.run;
  if (run.input_read == 0 && spec.input_file.empty() && spec.runs.empty() &&
      !spec.instance.slots.empty() && opens_files(examiner.sources().primary.content)) {
    return " Your program never read its standard input. Read the input from there, and not "
           "from a file with a fixed name.";
  }
  if (failure.symptom.is_rounded)
    return " Too few digits are printed: print at least " + spec.digits_needed() + ".";
  // An empty word cannot be seen in the output, and the judge knows what is wrong with it.
  if (judge.knows_method() && spec.answer.is_list_of(Type::Kind::text) && expected &&
      expected->size() == 1 && run.ending == Ending::finished && trim(run.output).empty()) {
    const Assessment empty = judge.assess(failure.failed.instance, Words{""});
    if (const auto* illegal = std::get_if<Illegal>(&empty)) return " " + illegal->reason;
  }
  return "";
}

/// How far a run that was stopped had got differs from run to run, so only its start is shown.
std::string first_prints(const Run& run) {
  constexpr std::size_t kLines = 5;
  constexpr std::size_t kBytes = 400;
  std::string kept;
  for (const std::string_view text :
       {std::string_view(run.output), std::string_view(run.printed)}) {
    const std::vector<std::string_view> lines = split_lines(cut_at_character(text, kBytes));
    for (std::size_t at = 0; at < std::min(lines.size(), kLines); ++at)
      kept += printable(lines[at]) + "\n";
  }
  return kept;
}

}  // namespace

Place place_of(const SourcePlace& place, const Sources& sources) {
  return {excerpt(place.file, 400), place.line, quote_line(place, sources)};
}

std::string shown_start(std::string_view text, bool& truncated) {
  const std::string_view start = cut_at_character(text, kMostBytesShown);
  truncated |= start.size() < text.size();
  return printable(start) + (start.size() < text.size() ? " ...\n" : "");
}

void add_cause(const CrashCause& cause, const Sources& sources, Counterexample& example) {
  std::string words = cause.words;
  if (cause.place) {
    example.place = place_of(*cause.place, sources);
    words = fmt::format("{}:{}: {}", example.place->file, example.place->line, words);
  }
  example.reason += (example.reason.empty() ? "" : " ") + words;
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
  example.is_only_answer = !spec.is_judged_by_value() && !spec.answer.is_verbatim;
  example.input = shown_start(format_instance(spec.instance, instance), example.truncated);
  if (expected)
    example.expected = shown_start(answer_as_shown(spec.answer, *expected), example.truncated);
  if (run.ending == Ending::finished || run.ending == Ending::crashed) {
    bool is_cut = false;
    example.output =
        shown_start((is_function || spec.answer.holds(&Type::is_bytes)) && yours != nullptr
                        ? answer_as_shown(spec.answer, *yours)
                        : run.output,
                    example.truncated);
    example.printed = shown_start(own_prints(run), is_cut);
  } else {
    example.printed = first_prints(run);
  }
  explain_crash(examiner, failure, may_rebuild, example);
  if (run.crash.before_call && failure.verdict != Verdict::pass)
    add_earlier_error(examiner, *run.crash.before_call, example);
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

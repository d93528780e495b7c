#include "harness/execution/running/crash.hpp"

#include <fmt/core.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <span>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/diagnostics.hpp"
#include "harness/execution/sandbox/find_program.hpp"
#include "harness/execution/sandbox/tool.hpp"

namespace algograde {
namespace {

constexpr const char* kOutOfRange = "An index is out of range.";
constexpr const char* kStackOverflow =
    "Stack overflow: a recursion does not end, or a local array is too large.";
constexpr const char* kNotStrict =
    "A comparator is not a strict order: for equal items it must return false, so compare with < "
    "or >, never <= or >=.";
constexpr const char* kEmptyContainer = "An element was taken from an empty container.";
constexpr std::string_view kHeapGuardsWords = "algograde: heap overrun";
constexpr const char* kDivision = "Division by zero.";

struct Clue {
  std::string_view text;
  const char* cause;
};

/// What the C++ library and AddressSanitizer print, most telling first.
constexpr std::array<Clue, 14> kNativeClues = {{
    {"comparison doesn't meet irreflexive", kNotStrict},
    {"'__n < this->size()'", kOutOfRange},
    {"'__pos <= size()'", kOutOfRange},
    {"with out-of-bounds index", kOutOfRange},
    {"instance of 'std::out_of_range'",
     "An index or key is out of range (uncaught exception std::out_of_range)."},
    {"empty()' failed", kEmptyContainer},
    {"in an empty container", kEmptyContainer},
    {"-buffer-overflow", kOutOfRange},
    {"-buffer-underflow", kOutOfRange},
    {"use-after-", "Memory is used after it was freed or went out of scope."},
    {"attempting double-free", "The same memory is freed twice."},
    {"singular iterator", "An iterator is used after its container changed."},
    {"past-the-end", "An iterator is out of range: it is used at or beyond end()."},
    {"'get() != pointer()'", "A null pointer is used."},
}};

constexpr std::array<Clue, 13> kExceptionClues = {{
    {"IndexError", kOutOfRange},
    {"IndexOutOfBounds", kOutOfRange},
    {"RecursionError", kStackOverflow},
    {"StackOverflowError", kStackOverflow},
    {"NullPointerException", "A null pointer is used."},
    {"'NoneType'", "None is used where a value is needed."},
    {"ZeroDivisionError", kDivision},
    {"/ by zero", kDivision},
    {"violates its general contract",
     "A comparator is not a strict order: its results contradict each other."},
    {"EOFError", "The code reads past the end of its input."},
    {"InputMismatchException", "A number in the input does not fit the type that reads it."},
    {"FileNotFound", "The code opens a file that is not there."},
    {"KeyError", "A key is not in the dictionary."},
}};

const char* first_clue(std::span<const Clue> clues, std::string_view text) {
  const auto found =
      std::ranges::find_if(clues, [&](const Clue& clue) { return contains(text, clue.text); });
  return found != clues.end() ? found->cause : nullptr;
}

/// The rest of the line after `marker`.
std::string text_after(std::string_view text, std::string_view marker) {
  const std::size_t at = text.rfind(marker);
  if (at == std::string_view::npos) return "";
  text.remove_prefix(at + marker.size());
  return excerpt(trim(text.substr(0, text.find('\n'))), 200);
}

CrashCause cause_of_exception(const Words& exception, const Executable& executable,
                              const Sources& sources) {
  const std::string raised =
      excerpt(exception[0] + (exception[1].empty() ? "" : ": " + exception[1]), 200);
  const char* clue = first_clue(kExceptionClues, raised);
  return {(clue != nullptr ? clue + std::string(" ") : "") + "Uncaught exception " + raised,
          place_in(exception[2] + ":" + exception[3], sources, executable.renamed)};
}

/// The calls in progress, innermost first: a line with the function, then one with its place.
std::string calls_in_words(const Integers& report, const Executable& executable) {
  const auto tool = find_program("addr2line");
  if (!tool || report.size() < 4) return "";
  Launch launch = executable.launch;
  launch.access->readable.push_back(*tool);
  launch.command = {*tool, "-f", "-i", "-e", executable.launch.command[0]};
  for (std::size_t i = 3; i < std::min<std::size_t>(report.size(), 80); ++i) {
    launch.command.push_back(fmt::format("{:x}", static_cast<std::uint64_t>(report[i])));
  }
  return replace_all(run_tool(launch).output, (launch.home / "source/").string(), "");
}

CrashCause cause_of_signal(const Run& run, const Executable& executable, const Sources& sources) {
  // The guard finds the damage only later, so the calls in progress say nothing of its cause.
  if (contains(run.printed, kHeapGuardsWords)) {
    return {
        "An index is out of range: the code writes past the end of a block of memory.", {}, false};
  }
  const Integers& report = run.crash.native;
  const std::string calls = calls_in_words(report, executable);
  CrashCause cause;
  for (const std::string_view line : split_lines(calls)) {
    if ((cause.place = place_in(line, sources, {}))) break;
  }
  // A sort with a bad comparator runs off its array, and fails in any number of ways.
  cause.is_certain = cause.place && !contains(calls, "__unguarded") &&
                     !contains(calls, "__introsort") && !contains(calls, "__insertion_sort");
  const std::int64_t signal = report[0];
  constexpr std::int64_t kFirstPage = 4096;
  if (const char* clue = first_clue(kNativeClues, run.printed)) {
    cause.words = clue;
  } else if (report[1] != 0) {
    cause.words = kStackOverflow;
  } else if (const std::string type = text_after(run.printed, "throwing an instance of ");
             !type.empty()) {
    const std::string what = text_after(run.printed, "what():");
    cause.words =
        "Uncaught exception " + replace_all(type, "'", "") + (what.empty() ? "." : ": " + what);
  } else if (const std::string check = text_after(run.printed, "Assertion "); !check.empty()) {
    cause.words = "The assertion " + check;
  } else if (signal == SIGFPE) {
    cause.words = kDivision;
  } else if (signal == SIGILL || signal == SIGTRAP) {
    cause.words = "An index is out of range, or a function ends without returning its value.";
    cause.is_certain = false;
  } else if (signal == SIGSEGV && report[2] >= 0 && report[2] < kFirstPage) {
    cause.words = "A null pointer is used.";
  } else {
    cause.words = signal == SIGSEGV || signal == SIGBUS
                      ? "The code touches memory that is not its own: an index out of range, or a "
                        "bad pointer."
                      : "The code was aborted: it called abort(), or damaged the heap.";
    cause.is_certain = false;
  }
  return cause;
}

}  // namespace

CrashCause cause_of_crash(const Run& run, const Executable& executable, const Sources& sources) {
  const CrashReport& crash = run.crash;
  if (crash.broke_protocol) return {"The code wrote to a file descriptor that it had not opened."};
  if (crash.exception.size() == 4) return cause_of_exception(crash.exception, executable, sources);
  if (crash.native.size() >= 3) return cause_of_signal(run, executable, sources);
  if (WIFSIGNALED(crash.wait_status)) {
    return {
        fmt::format("The code was ended by signal {}.", WTERMSIG(crash.wait_status)), {}, false};
  }
  if (WEXITSTATUS(crash.wait_status) == 0) return {"The code called exit before it had answered."};
  // Code that has overwritten the driver's own variables can end in this way too.
  return {
      fmt::format("The code ended with exit status {}. It must return its answer, and a program "
                  "must end with status 0.",
                  WEXITSTATUS(crash.wait_status)),
      {},
      false};
}

std::string own_prints(const Run& run) {
  std::string kept;
  for (const std::string_view line : split_lines(run.printed)) {
    const bool is_runtime = line.starts_with("terminate called") || line.starts_with("  what():") ||
                            line == kHeapGuardsWords ||
                            (contains(line, "Assertion ") && line.ends_with(" failed."));
    if (run.ending == Ending::finished || !is_runtime) kept.append(line).append("\n");
  }
  return kept;
}

}  // namespace algograde

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/diagnostics.hpp"
#include "harness/execution/languages/native/native_language.hpp"
#include "harness/execution/sandbox/find_program.hpp"

namespace algograde {
namespace {

constexpr const char* kNotStrict =
    "A comparator is not a strict order: for equal items it must return false, so compare with < "
    "or >, never <= or >=.";
constexpr const char* kEmptyContainer = "An element was taken from an empty container.";

/// What the C++ library and AddressSanitizer print, most telling first.
constexpr std::array<Clue, 16> kNativeClues = {{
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
    {"this is not a live block",
     "The same memory is freed twice, or memory that never came from new or malloc is freed."},
    {"this function is not written", "A function is called that is declared, but not written yet."},
    {"singular iterator", "An iterator is used after its container changed."},
    {"past-the-end", "An iterator is out of range: it is used at or beyond end()."},
    {"'get() != pointer()'", kNullPointer},
}};

/// The rest of the line after `marker`.
std::string text_after(std::string_view text, std::string_view marker) {
  const std::size_t at = text.rfind(marker);
  if (at == std::string_view::npos) return "";
  text.remove_prefix(at + marker.size());
  return excerpt(trim(text.substr(0, text.find('\n'))), 200);
}

/// The calls in progress, innermost first: a line with the function, then one with its place.
std::string calls_in_words(const Integers& calls, const Executable& executable) {
  constexpr std::size_t kMostCalls = 77;
  const auto tool = find_program("addr2line");
  if (!tool || calls.empty()) return "";
  Launch launch = executable.launch;
  launch.access->readable.push_back(*tool);
  launch.command = {*tool, "-f", "-i", "-e", executable.launch.command[0]};
  for (std::size_t i = 0; i < std::min(calls.size(), kMostCalls); ++i)
    launch.command.push_back(fmt::format("{:x}", static_cast<std::uint64_t>(calls[i])));
  return replace_all(run_tool(launch).output, (launch.home / "source/").string(), "");
}

std::optional<SourcePlace> first_own_line(std::string_view calls, const Sources& sources) {
  for (const std::string_view line : split_lines(calls)) {
    if (auto place = place_in(line, sources, {})) return place;
  }
  return std::nullopt;
}

/// The index and the size, from a watched line or from `at`.
std::optional<std::string> bad_index_in(std::string_view printed) {
  const std::string watched = text_after(printed, "algograde: bad index ");
  const std::string checked = replace_all(text_after(printed, "__n (which is "), ")", " ");
  const std::vector<std::string_view> words = split_words(watched.empty() ? checked : watched);
  if (words.size() < 3) return std::nullopt;
  if (watched.empty())
    return fmt::format("{} The code uses index {} of a container whose size is {}.", kOutOfRange,
                       words[0], words.back());
  return fmt::format(
      "{} The code uses index {} of `{}`, whose size is {}. This counts even when the code seems "
      "to work on your machine.",
      kOutOfRange, words[0], watched.substr(words[2].data() - watched.data()), words[1]);
}

/// Nothing where the signal leaves the cause open.
std::optional<std::string> certain_cause(const NativeCrash& crash, std::string_view printed) {
  constexpr std::int64_t kFirstPage = 4096;
  if (auto words = bad_index_in(printed)) return words;
  if (const char* clue = first_clue(kNativeClues, printed)) return clue;
  if (crash.damage == NativeCrash::Damage::stack_overflow) return kStackOverflow;
  if (crash.damage == NativeCrash::Damage::past_block)
    return "An index is out of range: the code reads or writes past the end of a block of memory.";
  if (const std::string type = text_after(printed, "throwing an instance of "); !type.empty()) {
    const std::string what = text_after(printed, "what():");
    return "Uncaught exception " + replace_all(type, "'", "") + (what.empty() ? "." : ": " + what);
  }
  if (const std::string check = text_after(printed, "Assertion "); !check.empty())
    return "The assertion " + check;
  if (crash.signal == SIGFPE) return kDivision;
  if (crash.signal == SIGSEGV && crash.address >= 0 && crash.address < kFirstPage)
    return kNullPointer;
  return std::nullopt;
}

const char* likely_cause(std::int64_t signal) {
  if (signal == SIGILL || signal == SIGTRAP)
    return "An index is out of range, or a function ends without returning its value.";
  if (signal == SIGSEGV || signal == SIGBUS)
    return "The code uses memory that is not its own: an index out of range, or a pointer that "
           "was never set or whose memory was freed.";
  return "The code was aborted: it called abort(), or damaged the heap.";
}

}  // namespace

std::optional<SourcePlace> place_of_calls(const Integers& calls, const Executable& executable,
                                          const Sources& sources) {
  return first_own_line(calls_in_words(calls, executable), sources);
}

std::optional<CrashCause> NativeLanguage::explain(const CrashReport& crash,
                                                  std::string_view printed,
                                                  const Executable& executable,
                                                  const Sources& sources) const {
  if (!crash.native) return std::nullopt;
  // The guard finds the damage only later, so the calls in progress say nothing of its cause.
  if (crash.native->damage == NativeCrash::Damage::heap_overrun)
    return CrashCause{
        "An index is out of range: the code writes past the end of a block of memory.", {}, false};
  const std::string calls = calls_in_words(crash.native->calls, executable);
  const std::optional<std::string> certain = certain_cause(*crash.native, printed);
  CrashCause cause{certain.value_or(likely_cause(crash.native->signal))};
  cause.place = first_own_line(calls, sources);
  cause.lacks_index = certain ? *certain == kOutOfRange
                              : crash.native->signal == SIGILL || crash.native->signal == SIGTRAP;
  // A sort with a bad comparator runs off its array, and fails in any number of ways.
  cause.is_certain = certain && cause.place && !contains(calls, "__unguarded") &&
                     !contains(calls, "__introsort") && !contains(calls, "__insertion_sort");
  return cause;
}

}  // namespace algograde

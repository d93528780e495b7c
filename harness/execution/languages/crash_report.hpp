#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "harness/execution/languages/build.hpp"

namespace algograde {

/// An uncaught exception of Python or Java.
struct ThrownException {
  std::string type;
  std::string message;
  std::string place;  ///< "file:line"
};

/// A signal in C or C++.
struct NativeCrash {
  enum class Damage { unknown, stack_overflow, heap_overrun, past_block };
  std::int64_t signal = 0;
  Damage damage = Damage::unknown;
  std::int64_t address = -1;  ///< of memory that is not mapped
  Integers calls;             ///< in progress, innermost first
};

/// What the driver saw of a crash.
struct CrashReport {
  int wait_status = 0;
  std::optional<NativeCrash> native;
  std::optional<ThrownException> exception;
  /// It ended only a thread of its own, and so counts only if the case then fails.
  std::optional<ThrownException> in_thread;
  /// Of a Python file's own statements, which were skipped so that its function could be called.
  std::optional<ThrownException> before_call;
  bool broke_protocol = false;
  /// The code was stopped as it called what is banned, which `message` names.
  std::optional<ThrownException> banned;

  bool threw(std::string_view type) const { return exception && exception->type == type; }
  /// The module that Python did not find, or nothing.
  std::string missing_module() const;
  bool overflowed_stack() const {
    return (native && native->damage == NativeCrash::Damage::stack_overflow) ||
           threw("RecursionError") || threw("StackOverflowError");
  }
};

struct CrashCause {
  std::string words;  ///< one or two sentences
  std::optional<SourcePlace> place;
  /// False where the crash may be only the late effect of damage that a checked build would find.
  bool is_certain = true;
  /// It may be an index out of range, which a build that watches the line could name.
  bool lacks_index = false;
};

// What the languages' explanations share.

constexpr const char* kOutOfRange = "An index is out of range.";
constexpr const char* kStackOverflow =
    "Stack overflow: a recursion is endless or too deep, or a local array is too large.";
constexpr const char* kDivision = "Division by zero.";
constexpr const char* kNullPointer = "A null pointer is used.";
constexpr const char* kMissingFile = "The code opens a file that is not there.";

/// Words in a runtime's report, and the cause that they point to.
struct Clue {
  std::string_view text;
  const char* cause;
};

/// Null if none is there.
const char* first_clue(std::span<const Clue> clues, std::string_view text);

CrashCause cause_of_exception(const ThrownException& exception, std::span<const Clue> clues,
                              const Executable& executable, const Sources& sources);

}  // namespace algograde

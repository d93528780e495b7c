#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "harness/base/support/json.hpp"
#include "harness/execution/languages/crash_report.hpp"
#include "harness/execution/languages/source_text.hpp"
#include "harness/execution/languages/workshop.hpp"

namespace algograde {

/// All that differs between the languages. Each has a folder beside this file, with its
/// toolchain.yaml, its driver, and templates/stub.mustache.
class Language {
 public:
  virtual ~Language() = default;

  /// Asks a program on the PATH for its version, which is the first line of the answer. Nothing if
  /// it does not work. It may replace `program` with the one that a wrapper stands for.
  virtual std::optional<std::string> identify(fs::path& program) const = 0;

  virtual Comments comments() const { return Comments::slashes; }
  /// The words that cannot be names, with spaces between them.
  virtual std::string_view keywords() const = 0;
  /// Whether a source uses a file beside it: as a header, a module or a class.
  virtual bool mentions(std::string_view source, const fs::path& file) const = 0;

  /// The function as a student writes it, without its body.
  virtual std::string declaration(const Signature& signature) const = 0;
  /// The same for a class's constructor, which is the signature itself, and for one of its methods.
  virtual std::string constructor_declaration(const Signature& /*signature*/) const { return ""; }
  virtual std::string method_declaration(const Signature& method) const {
    return declaration(method);
  }

  /// The statement that prints a real number `x` with this many decimal places.
  virtual std::string how_to_print(std::size_t places) const = 0;
  /// The name of a 64-bit integer type. Empty where integers cannot overflow.
  virtual std::string_view wide_integer() const { return "long long"; }

  /// Where the function must stand, for a student whose function was not found.
  virtual std::string_view place_of_function() const { return "outside any class"; }
  virtual bool keeps_functions_in_classes() const { return false; }
  /// What must come before that: the course's files, and the types that those do not define.
  virtual std::string preamble(const Signature& signature) const = 0;

  virtual BuildResult build(const Workshop& workshop) const = 0;
  /// Whether the builds that only explain can find more than the usual one: `Checks::thorough`, a
  /// watched line, and zeroed memory.
  virtual bool has_checked_build() const { return false; }

  /// Nothing if the driver reported no more than a wait status. `printed` is what the process
  /// printed.
  virtual std::optional<CrashCause> explain(const CrashReport& crash, std::string_view printed,
                                            const Executable& executable,
                                            const Sources& sources) const = 0;
};

/// A language in which a crash is an uncaught exception.
class LanguageWithExceptions : public Language {
 public:
  explicit LanguageWithExceptions(std::span<const Clue> clues) : clues_(clues) {}

  std::optional<CrashCause> explain(const CrashReport& crash, std::string_view /*printed*/,
                                    const Executable& executable,
                                    const Sources& sources) const final {
    if (!crash.exception) return std::nullopt;
    return cause_of_exception(*crash.exception, clues_, executable, sources);
  }

 private:
  std::span<const Clue> clues_;
};

const Language& language_of(const Toolchain& toolchain);

const Language& cpp_language();
const Language& c_language();
const Language& python_language();
const Language& java_language();

/// Its constructor and its methods, one a line.
std::string outline_of_class(const Language& language, const Signature& signature);

/// The declaration that a spec's function has in this language.
std::string declaration(const Spec& spec, const Toolchain& toolchain);

}  // namespace algograde

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "harness/execution/languages/language.hpp"

namespace algograde {

/// What C and C++ share: one compiler driver, one runtime driver, and crashes by signal. An adapter
/// is appended to the primary file to call its function.
class NativeLanguage : public Language {
 public:
  /// What the compiler's -x calls it.
  virtual std::string dialect() const = 0;
  /// Empty if the sources cannot have the function.
  virtual std::string adapter(const Signature& signature, const Sources& sources) const = 0;

  enum class Call { impossible, as_declared, by_deduction };
  /// What the adapter in this object file has found.
  virtual Call call_in(std::string_view object) const = 0;

  std::optional<std::string> identify(fs::path& program) const override;
  std::string_view keywords() const override;
  bool mentions(std::string_view source, const fs::path& file) const override;
  BuildResult build(const Workshop& workshop) const override;
  bool has_checked_build() const override { return true; }
  std::optional<CrashCause> explain(const CrashReport& crash, std::string_view printed,
                                    const Executable& executable,
                                    const Sources& sources) const override;

 protected:
  /// An #include line for each of the course's headers.
  static std::string includes_of(const Signature& signature);
};

/// The student's line among the calls in progress, which are addresses, innermost first.
std::optional<SourcePlace> place_of_calls(const Integers& calls, const Executable& executable,
                                          const Sources& sources);

/// The words of C and C++, and the macros of their usual headers, which cannot be names.
extern const std::string_view kNativeKeywords;

/// An integer's type as the spec declares it. An index is an int, and anything else is `otherwise`.
std::string native_integer(const Type& type, const std::string& otherwise = "long long");
/// As a literal of type long long.
std::string native_literal(std::int64_t number);
/// What a type must hold to take this integer.
Range range_to_hold(const Type& type);

}  // namespace algograde

#pragma once

#include <deque>
#include <optional>
#include <string>
#include <string_view>

#include "harness/grading/judges/package/validator_program.hpp"

namespace algograde {

/// What a package's output validator says of one output.
struct Validated {
  std::optional<std::string> refusal;  ///< fit for the student; nothing if it is accepted
  std::string judge_message;
  std::optional<double> score;
  std::optional<double> multiplier;
};

/// The default one, or the package's own. Whatever goes wrong with it is a ProblemFault. The spec
/// must outlive it. Safe to share between threads.
class OutputValidator {
 public:
  explicit OutputValidator(const Spec& spec);

  bool is_custom() const { return !programs_.empty(); }
  void prepare() const;
  /// `source` names the input in messages.
  Validated check(std::string_view input, std::string_view answer, std::string_view output,
                  const Words& arguments, const std::string& source) const;

 private:
  mutable std::deque<ValidatorProgram> programs_;
};

/// Those of a package's input validators that can be run here. The spec must outlive it.
class InputValidators {
 public:
  explicit InputValidators(const Spec& spec);

  /// Nothing if all accept the input.
  std::optional<std::string> refusal_of(std::string_view input,
                                        const ArgumentsByName& arguments) const;

 private:
  mutable std::deque<ValidatorProgram> programs_;
};

}  // namespace algograde

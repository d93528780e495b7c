#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/grading/engine/causes/diagnoses.hpp"

namespace algograde {

std::optional<Finding> rounded_output(Examiner& examiner, Probes& probes, const Failure& failure) {
  if (!failure.symptom.is_rounded) return std::nullopt;
  // One wrong answer can lie that near to the right one by chance.
  const auto rounded = std::ranges::count_if(probes.seen(failure), &Observation::is_rounded);
  const auto wrong = static_cast<std::ptrdiff_t>(probes.wrong(failure));
  if (wrong > 0 && (rounded < 2 || 10 * rounded < wrong)) return std::nullopt;

  const Spec& spec = examiner.problem().spec();
  const std::string needed = spec.digits_needed();
  const std::size_t places =
      std::max<std::int64_t>(parse_integer(split_words(needed)[0]).value_or(0), 12);
  const std::string message =
      examiner.runner().calls_function()
          ? "Your function rounds its answer, and too few digits are left. Return the value as it "
            "is."
          : fmt::format("Your program prints too few digits. To print {} decimal places, write: {}",
                        places, language_of(examiner.sources().toolchain).how_to_print(places));
  // Where several answers are right, a rounded one cannot always be recognised.
  const bool explains_all = wrong == 0 && spec.is_judged_by_value();
  return Finding{.diagnosis = Diagnosis{"rounded_output", message},
                 .explains = [explains_all](const Failure& other) {
                   return explains_all || other.symptom.is_rounded;
                 }};
}

}  // namespace algograde

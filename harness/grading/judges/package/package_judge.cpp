#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/grading/judges/course_code.hpp"
#include "harness/grading/judges/judge.hpp"
#include "harness/grading/judges/package/validators.hpp"
#include "harness/problem/forms/instance_text.hpp"

namespace algograde {
namespace {

/// The reference's output stands in for the answer file that a generated case lacks.
class PackageJudge : public Judge {
 public:
  PackageJudge(const Spec& spec, std::shared_ptr<const OutputValidator> validator)
      : Judge(spec),
        validator_(std::move(validator)),
        arguments_(spec.package->usual_case.validator_arguments) {
    if (spec.reference) reference_.emplace(spec, *spec.reference);
  }

  bool can_solve() const override { return reference_.has_value(); }
  Answer solve(const Instance& instance) const override { return reference().ask(instance); }

  std::vector<Worth> best_worths(Instances instances) const override {
    // An answer file may be in a form of its own, which shows on any case.
    constexpr std::size_t kProved = 3;
    const Items answers = reference().ask_each(instances);
    for (std::size_t i = 0; answers.size() > 1 && i < std::min(kProved, answers.size()); ++i) {
      if (const auto refusal = refusal_of(instances[i], answers[i], answers[i]))
        reference().fail(instances[i],
                         "Its output is refused when it is the answer file too. " + *refusal);
    }
    return {answers.begin(), answers.end()};
  }

  Assessment assess(const Instance& /*instance*/, const Answer& answer) const override {
    return Worth(answer);
  }

  bool is_as_good(const Instance& instance, const Worth& yours, const Worth& best) const override {
    const auto& given = std::get<Answer>(yours);
    return given == std::get<Answer>(best) || !refusal_of(instance, given, std::get<Answer>(best));
  }

  std::string compare(const Instance& instance, const Worth& yours,
                      const Worth& best) const override {
    return refusal_of(instance, std::get<Answer>(yours), std::get<Answer>(best))
        .value_or("The problem's validator does not accept your output.");
  }

  std::vector<WrongMethod> wrong_methods() const override { return {}; }

  Int128 magnitude(const Instance& instance) const override {
    Int128 largest = largest_sum_in(instance);
    const Answer answer = solve(instance);
    for (const std::string_view word : split_words(answer.text())) {
      const Int128 number = parse_integer(word).value_or(0);
      largest = std::max({largest, number, -number});
    }
    return largest;
  }

 private:
  std::optional<std::string> refusal_of(const Instance& instance, const Answer& output,
                                        const Answer& answer) const {
    const std::string input = format_instance(spec().instance, instance);
    return validator_
        ->check(input, answer.text(), output.text(), arguments_,
                fmt::format("the input \"{}\"", excerpt(input, 400)))
        .refusal;
  }

  CourseCode& reference() const {
    if (!reference_) refuse_without_reference();
    return *reference_;
  }

  std::shared_ptr<const OutputValidator> validator_;
  Words arguments_;
  mutable std::optional<CourseCode> reference_;
};

}  // namespace

std::unique_ptr<Judge> make_package_judge(const Spec& spec,
                                          std::shared_ptr<const OutputValidator> validator) {
  return std::make_unique<PackageJudge>(spec, std::move(validator));
}

}  // namespace algograde

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/grading/judges/call_comparison.hpp"
#include "harness/grading/judges/checker.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

class ReferenceJudge : public Judge {
 public:
  explicit ReferenceJudge(const Spec& spec) : Judge(spec), own_(as_its_sources_see_it(spec)) {
    if (spec.reference) reference_.emplace(own_, *spec.reference);
    if (spec.checker) checker_.emplace(own_);
    for (const WrongSolution& wrong : spec.wrong_solutions) wrong_.emplace_back(own_, wrong.source);
  }

  bool can_solve() const override { return reference_.has_value(); }

  Answer solve(const Instance& instance) const override {
    return for_students(reference().ask(instance));
  }

  std::vector<Worth> best_worths(Instances instances) const override {
    if (!reference_ && spec().needs_no_reference())
      return {instances.size(), Worth(Value(Int128{0}))};
    const Items answers = reference().ask_each(instances);
    // The checker is promised answers of the right shape only.
    for (std::size_t i = 0; i < answers.size(); ++i)
      require_legal(instances[i], malformed(instances[i], for_students(answers[i])));
    if (checker_ && answers.size() > 1) checker_->learn(instances, answers);
    std::vector<Worth> worths;
    for (std::size_t i = 0; i < answers.size(); ++i) {
      Assessment assessment =
          checker_ ? checker_->check(instances[i], answers[i]) : Worth(for_students(answers[i]));
      if (const auto* illegal = std::get_if<Illegal>(&assessment))
        require_legal(instances[i], *illegal);
      worths.push_back(std::get<Worth>(std::move(assessment)));
    }
    return worths;
  }

  Assessment assess(const Instance& instance, const Answer& answer) const override {
    if (auto illegal = malformed(instance, answer)) return std::move(*illegal);
    if (!checker_) return Worth(answer);
    return checker_->check(instance,
                           rebased(own_.answer, answer, spec().index_base, own_.index_base));
  }

  std::string compare(const Instance& instance, const Worth& yours,
                      const Worth& best) const override {
    if (spec().is_class())
      return first_wrong_call(spec(), instance, std::get<Answer>(yours), std::get<Answer>(best));
    if (const auto* answer = std::get_if<Answer>(&yours))
      return first_difference(spec().answer, *answer, std::get<Answer>(best), spec().tolerance)
          .value();
    const auto& given = std::get<Value>(yours);
    const auto& optimum = std::get<Value>(best);
    const bool is_greater = std::visit(
        [](auto a, auto b) { return static_cast<long double>(a) > static_cast<long double>(b); },
        given, optimum);
    if (is_greater == (spec().goal != Goal::least))
      throw_reference_beaten(instance, given, optimum);
    return fmt::format("Your answer is allowed, but its {} is {}; the best is {}.",
                       excerpt(spec().objective, 100), to_decimal(given), to_decimal(optimum));
  }

  std::vector<WrongMethod> wrong_methods() const override {
    std::vector<WrongMethod> methods;
    for (const WrongSolution& wrong : spec().wrong_solutions) {
      methods.push_back(
          {wrong.id, wrong.habit, wrong.hint,
           [this, &code = wrong_[methods.size()]](const Instance& instance, MethodRun&) {
             return for_students(code.ask(instance));
           }});
    }
    return methods;
  }

  /// A guess: the sum of a field's integers, or the answer if that is larger.
  Int128 magnitude(const Instance& instance) const override {
    const Worth best = best_worth(instance);
    const auto* value = std::get_if<Value>(&best);
    return std::max(
        largest_sum_in(instance),
        value != nullptr
            ? std::visit([](auto number) { return static_cast<Int128>(number); }, *value)
            : largest_number_in(spec().answer, std::get<Answer>(best)));
  }

 private:
  Answer for_students(const Answer& answer) const {
    return rebased(own_.answer, answer, own_.index_base, spec().index_base);
  }

  void require_legal(const Instance& instance, const std::optional<Illegal>& illegal) const {
    if (!illegal) return;
    throw ProblemFault(
        spec().id, fmt::format("the reference breaks the problem's own rules on this input: {}\n{}",
                               instance_on_a_line(spec().instance, instance), illegal->reason));
  }

  CourseCode& reference() const {
    if (!reference_ && spec().needs_no_reference())
      throw InputError(
          fmt::format("`{}` has a checker and no reference solution, so it can judge an answer but "
                      "not give one",
                      spec().id));
    if (!reference_) refuse_without_reference();
    return *reference_;
  }

  Spec own_;
  mutable std::optional<CourseCode> reference_;
  mutable std::optional<Checker> checker_;
  mutable std::deque<CourseCode> wrong_;
};

}  // namespace

std::unique_ptr<Judge> make_reference_judge(const Spec& spec) {
  return std::make_unique<ReferenceJudge>(spec);
}

}  // namespace algograde

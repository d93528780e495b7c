#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "harness/base/support/error.hpp"
#include "harness/grading/judges/judge.hpp"

namespace algograde {
namespace {

class CompiledJudge : public Judge {
 public:
  explicit CompiledJudge(const Spec& spec)
      : Judge(spec),
        problem_(*std::ranges::find(built_in_problems(), spec.oracle, &BuiltInProblem::id)) {}

  Answer solve(const Instance& instance) const override {
    return wants_value() ? as_answer(problem_.best_value(instance))
                         : outward(problem_.solve(instance));
  }

  std::vector<Worth> best_worths(std::span<const Instance> instances) const override {
    std::vector<Worth> worths;
    worths.reserve(instances.size());
    for (const Instance& instance : instances) {
      const Value value = problem_.best_value(instance);
      if (wants_value()) as_answer(value);  // refuses limits under which no function could answer
      worths.emplace_back(value);
    }
    return worths;
  }

  Assessment assess(const Instance& instance, const Answer& answer) const override {
    if (auto illegal = malformed(instance, answer)) return std::move(*illegal);
    if (wants_value()) return Worth(as_value(answer));
    const Answer from_zero = inward(answer);
    if (auto reason = problem_.why_illegal(instance, from_zero, spec().index_base))
      return Illegal{std::move(*reason)};
    return Worth(problem_.value_of(instance, from_zero));
  }

  std::string compare(const Instance& instance, const Worth& yours,
                      const Worth& best) const override {
    const auto& given = std::get<Value>(yours);
    const auto& optimum = std::get<Value>(best);
    if (wants_value())
      return fmt::format("You answered {}; the best value is {}.", to_decimal(given),
                         to_decimal(optimum));
    if ((given > optimum) != (problem_.goal == Goal::greatest))
      return problem_.compare(given, optimum);
    if (std::holds_alternative<Int128>(given)) throw_reference_beaten(instance, given, optimum);
    return fmt::format(
        "Your answer is worth {}, more than the best, {}. It gains that by going slightly past a "
        "limit.",
        to_decimal(given), to_decimal(optimum));
  }

  std::vector<WrongMethod> wrong_methods() const override {
    std::vector<WrongMethod> methods = problem_.wrong_methods;
    for (WrongMethod& method : methods) {
      method.run = [this, run = method.run](const Instance& instance, MethodRun& ties) {
        const Answer answer = run(instance, ties);
        return wants_value() ? as_answer(problem_.value_of(instance, answer)) : outward(answer);
      };
    }
    return methods;
  }

  std::optional<std::string> other_convention(const Instance& instance,
                                              const Answer& answer) const override {
    if (!wants_value() || problem_.other_convention == nullptr) return std::nullopt;
    return problem_.other_convention(instance, as_value(answer));
  }

  std::optional<Goal> goal() const override { return problem_.goal; }

  Int128 magnitude(const Instance& instance) const override {
    const auto whole = [](auto number) { return static_cast<Int128>(number); };
    return std::max(problem_.largest_intermediate(instance),
                    wants_value() ? std::visit(whole, problem_.best_value(instance)) : 0);
  }

  bool knows_method() const override { return true; }

  std::optional<Lesson> lesson(const Instance& instance) const override {
    if (!is_small(instance)) return std::nullopt;
    return problem_.lesson(instance, spec().index_base);
  }

  std::optional<Picture> draw(const Instance& instance, const Answer& answer,
                              const Answer* best) const override {
    if (!is_small(instance)) return std::nullopt;
    if (wants_value()) {
      // A number cannot be drawn, but the solution behind the best one can.
      if (best != nullptr) return std::nullopt;
      return problem_.draw(instance, problem_.solve(instance), nullptr, spec().index_base);
    }
    if (malformed(instance, answer)) return std::nullopt;
    const Answer other = best != nullptr ? inward(*best) : Answer();
    return problem_.draw(instance, inward(answer), best != nullptr ? &other : nullptr,
                         spec().index_base);
  }

 private:
  bool wants_value() const { return spec().answer.is_scalar(); }
  static bool is_small(const Instance& instance) {
    return instance[0].integer() <= static_cast<std::int64_t>(kMostRowsShown);
  }

  Answer inward(const Answer& answer) const {
    return rebased(spec().answer, answer, spec().index_base, {});
  }
  Answer outward(const Answer& answer) const {
    return rebased(spec().answer, answer, {}, spec().index_base);
  }

  static Value as_value(const Answer& answer) {
    return answer.is_real() ? Value(answer.real()) : Value(Int128{answer.integer()});
  }

  Answer as_answer(const Value& value) const {
    if (spec().answer.is(Type::Kind::real)) return as_double(value);
    if (std::get<Int128>(value) > INT64_MAX)
      spec()
          .document.at("instance")
          .fail("with these limits the value passes 64 bits; narrow them");
    return static_cast<std::int64_t>(std::get<Int128>(value));
  }

  const BuiltInProblem& problem_;
};

}  // namespace

std::unique_ptr<Judge> make_compiled_judge(const Spec& spec) {
  return std::make_unique<CompiledJudge>(spec);
}

}  // namespace algograde

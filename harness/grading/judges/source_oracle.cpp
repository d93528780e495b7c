#include "harness/grading/judges/source_oracle.hpp"

#include <fmt/core.h>

#include <deque>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/grading/judges/trusted_code.hpp"
#include "harness/problem/model/instance_text.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

std::string item_in_words(std::int64_t item) { return std::to_string(item); }
std::string item_in_words(double item) { return to_decimal(item); }
std::string item_in_words(const std::string& item) { return "\"" + excerpt(item) + "\""; }

template <typename List>
std::string first_difference(const List& yours, const List& right, bool is_list) {
  if (yours.size() != right.size()) {
    return fmt::format("Your answer has {}; the right one has {}.",
                       counted(yours.size(), "entry", "entries"), with_commas(right.size()));
  }
  std::size_t at = 0;
  while (at + 1 < yours.size() && is_same_worth(Answer(List{yours[at]}), Answer(List{right[at]})))
    ++at;
  const std::string given = item_in_words(yours[at]);
  const std::string wanted = item_in_words(right[at]);
  if (!is_list) return fmt::format("You answered {}; the right answer is {}.", given, wanted);
  return fmt::format("Entry {} of your answer is {}; it should be {}.", at + 1, given, wanted);
}

class SourceOracle : public Oracle {
 public:
  explicit SourceOracle(const Spec& spec) : Oracle(spec), own_(as_its_sources_see_it(spec)) {
    if (spec.reference) reference_.emplace(own_, *spec.reference);
    if (spec.checker) checker_.emplace(own_);
    for (const WrongSolution& wrong : spec.wrong_solutions) wrong_.emplace_back(own_, wrong.source);
  }

  bool can_solve() const override { return reference_.has_value(); }

  Answer solve(const Instance& instance) const override {
    return for_students(reference().answer(instance));
  }

  std::vector<Worth> best_worths(Instances instances) const override {
    std::vector<Worth> worths;
    const std::vector<Answer> answers = reference().answers(instances);
    // The checker is promised answers of the right shape only.
    const auto is_well_formed = [&](const Answer& answer) {
      return !spec().answer.why_malformed(*instances[&answer - answers.data()], answer,
                                          own_.index_base);
    };
    if (checker_ && answers.size() > 1 && std::ranges::all_of(answers, is_well_formed))
      checker_->learn(instances, answers);
    for (const Answer& answer : answers) {
      const Instance& instance = *instances[worths.size()];
      auto assessment = assess(instance, for_students(answer));
      if (const auto* illegal = std::get_if<Illegal>(&assessment)) {
        throw ProblemFault(
            spec().id,
            fmt::format("the reference breaks the problem's own rules on this input: {}\n{}",
                        instance_on_a_line(spec().instance, instance), illegal->reason));
      }
      worths.push_back(std::get<Worth>(std::move(assessment)));
    }
    return worths;
  }

  std::vector<WrongMethod> wrong_methods() const override {
    std::vector<WrongMethod> methods;
    for (const WrongSolution& wrong : spec().wrong_solutions) {
      methods.push_back(
          {wrong.id, wrong.habit, wrong.hint,
           [this, &solution = wrong_[methods.size()]](const Instance& instance, MethodRun&) {
             return for_students(solution.answer(instance));
           }});
    }
    return methods;
  }

  Int128 magnitude(const Instance& instance) const override {
    const Worth best = best_worth(instance);
    Int128 largest = Oracle::magnitude(instance);
    if (const auto* value = std::get_if<Value>(&best)) {
      std::visit([&](auto number) { largest = std::max(largest, static_cast<Int128>(number)); },
                 *value);
    } else if (const auto* numbers = std::get_if<Integers>(&std::get<Answer>(best))) {
      for (const std::int64_t number : *numbers) largest = std::max<Int128>(largest, number);
    }
    return largest;
  }

 protected:
  std::variant<Worth, Illegal> worth_of(const Instance& instance,
                                        const Answer& answer) const override {
    if (!checker_) return Worth(answer);
    return checker_->check(instance,
                           own_.answer.rebased(answer, spec().index_base, own_.index_base));
  }

  std::string compare(const Instance& instance, const Worth& yours,
                      const Worth& best) const override {
    if (const auto* answer = std::get_if<Answer>(&yours)) {
      return std::visit(
          [&]<typename List>(const List& items) {
            return first_difference(items, std::get<List>(std::get<Answer>(best)),
                                    spec().answer.is_list);
          },
          *answer);
    }
    const auto& given = std::get<Value>(yours);
    const auto& optimum = std::get<Value>(best);
    const bool is_greater = std::visit(
        [](auto a, auto b) { return static_cast<long double>(a) > static_cast<long double>(b); },
        given, optimum);
    if (is_greater == spec().greater_is_better) admit_defeat(instance, given, optimum);
    const Yaml* objective = spec().document.find("objective");
    return fmt::format("Your answer is allowed, but its {} is {}; the best is {}.",
                       objective != nullptr ? excerpt(objective->text(), 100) : "value",
                       to_decimal(given), to_decimal(optimum));
  }

 private:
  Answer for_students(Answer answer) const {
    return own_.answer.rebased(std::move(answer), own_.index_base, spec().index_base);
  }

  TrustedSolution& reference() const {
    if (!reference_) {
      throw InputError(
          fmt::format("this copy of `{}` holds no reference solution, so it knows the "
                      "answers to its own cases only; `judge` takes another with --answer",
                      spec().id));
    }
    return *reference_;
  }

  Spec own_;
  mutable std::optional<TrustedSolution> reference_;
  mutable std::optional<Checker> checker_;
  mutable std::deque<TrustedSolution> wrong_;
};

}  // namespace

std::unique_ptr<Oracle> make_source_oracle(const Spec& spec) {
  return std::make_unique<SourceOracle>(spec);
}

}  // namespace algograde

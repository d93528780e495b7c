#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "harness/grading/judges/judge.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

class RepeatingJudge : public Judge {
 public:
  explicit RepeatingJudge(const Spec& spec)
      : Judge(spec), one_(for_one_instance(spec)), inner_(make_judge(one_)) {}

  bool can_solve() const override { return inner_->can_solve(); }

  Answer solve(const Instance& input) const override {
    return each_answer(input, [&](const Instance& instance) { return inner_->solve(instance); });
  }

  std::vector<Worth> best_worths(std::span<const Instance> inputs) const override {
    Items instances;
    for (const Instance& input : inputs)
      std::ranges::move(split(input), std::back_inserter(instances));
    const std::vector<Worth> all = inner_->best_worths(instances);
    std::vector<Worth> worths;
    auto next = all.begin();
    for (const Instance& input : inputs) {
      const auto first = std::exchange(next, next + std::ssize(split(input)));
      worths.emplace_back(std::vector<Worth>(first, next));
    }
    return worths;
  }

  Assessment assess(const Instance& input, const Answer& answers) const override {
    const Items instances = split(input);
    if (answers.size() != instances.size()) return Illegal{"Each instance needs one answer."};
    std::vector<Worth> worths;
    for (std::size_t i = 0; i < instances.size(); ++i) {
      Assessment assessment = inner_->assess(instances[i], answers[i]);
      if (const auto* illegal = std::get_if<Illegal>(&assessment))
        return Illegal{about(i, instances) + illegal->reason};
      worths.push_back(std::get<Worth>(std::move(assessment)));
    }
    return Worth(std::move(worths));
  }

  std::string compare(const Instance& input, const Worth& yours, const Worth& best) const override {
    const Items instances = split(input);
    const auto& given = std::get<std::vector<Worth>>(yours);
    const auto& right = std::get<std::vector<Worth>>(best);
    std::size_t i = 0;
    while (i + 1 < instances.size() && is_same(given[i], right[i])) ++i;
    return about(i, instances) + inner_->compare(instances[i], given[i], right[i]);
  }

  std::vector<WrongMethod> wrong_methods() const override {
    std::vector<WrongMethod> methods = inner_->wrong_methods();
    for (WrongMethod& method : methods) {
      method.run = [this, run = method.run](const Instance& input, MethodRun& ties) {
        return each_answer(input, [&](const Instance& instance) { return run(instance, ties); });
      };
    }
    return methods;
  }

  Int128 magnitude(const Instance& input) const override {
    Int128 largest = 0;
    for (const Instance& instance : split(input))
      largest = std::max(largest, inner_->magnitude(instance));
    return largest;
  }

  std::optional<std::string> other_convention(const Instance& input,
                                              const Answer& answers) const override {
    if (answers.size() != 1) return std::nullopt;
    return inner_->other_convention(split(input)[0], answers[0]);
  }

  std::optional<Goal> goal() const override { return inner_->goal(); }

  bool knows_method() const override { return inner_->knows_method(); }

  std::optional<Lesson> lesson(const Instance& input) const override {
    Lesson all;
    for (const Instance& instance : split(input)) {
      const auto steps = inner_->lesson(instance);
      if (!steps) return std::nullopt;
      all.insert(all.end(), steps->begin(), steps->end());
    }
    return all;
  }

  std::optional<Picture> draw(const Instance& input, const Answer& answers,
                              const Answer* best) const override {
    if (answers.size() != 1) return std::nullopt;
    const Answer right = best != nullptr ? (*best)[0] : Answer();
    return inner_->draw(split(input)[0], answers[0], best != nullptr ? &right : nullptr);
  }

 private:
  Items split(const Instance& input) const { return spec().instance.split(input); }

  Answer each_answer(const Instance& input,
                     const std::function<Answer(const Instance&)>& answer) const {
    Items answers = split(input);
    for (Data& one : answers) one = answer(one);
    return answers;
  }

  static std::string about(std::size_t index, const Items& instances) {
    return instances.size() == 1 ? ""
                                 : fmt::format("Instance {} of {}: ", index + 1, instances.size());
  }

  Spec one_;
  std::unique_ptr<Judge> inner_;
};

}  // namespace

std::unique_ptr<Judge> make_repeating_judge(const Spec& spec) {
  return std::make_unique<RepeatingJudge>(spec);
}

}  // namespace algograde

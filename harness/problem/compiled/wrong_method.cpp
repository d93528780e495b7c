#include "harness/problem/compiled/wrong_method.hpp"

namespace algograde {

std::size_t MethodRun::pick(std::size_t options) {
  if (options <= 1) return 0;
  const std::size_t tie = options_.size();
  options_.push_back(options);
  if (tie == choices_.size()) choices_.push_back(0);
  return choices_[tie];
}

bool MethodRun::next_choices(std::vector<std::size_t>& choices) const {
  choices = choices_;
  while (!choices.empty() && choices.back() + 1 == options_[choices.size() - 1]) choices.pop_back();
  if (choices.empty()) return false;
  ++choices.back();
  return true;
}

bool for_each_outcome(const WrongMethod& method, const Instance& instance, const IndexBase& base,
                      std::size_t most_runs,
                      const std::function<bool(const Answer&, const MethodRun&)>& visit) {
  std::vector<std::size_t> choices;
  for (std::size_t runs = 0; runs < most_runs; ++runs) {
    MethodRun run(choices, base);
    const Answer answer = method.run(instance, run);
    if (!visit(answer, run)) return false;
    if (!run.next_choices(choices)) return true;
  }
  return false;
}

}  // namespace algograde

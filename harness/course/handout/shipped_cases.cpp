#include "harness/course/handout/shipped_cases.hpp"

#include <map>

#include "harness/problem/model/instance_text.hpp"

namespace algograde {
namespace {

std::vector<const Case*> in_turns(const Cases& smallest_first) {
  std::map<std::string, std::size_t> turns;
  std::multimap<std::size_t, const Case*> by_turn;
  for (const Case& one : smallest_first) by_turn.emplace(turns[one.recipe]++, &one);
  std::vector<const Case*> cases;
  for (const auto& [turn, one] : by_turn) cases.push_back(one);
  return cases;
}

/// A function can return what no text says, such as an empty word.
bool survives_as_text(const Spec& spec, const Example& example, const std::string& text) {
  const auto read = parse_answer(spec.answer, example.instance, text, Prompts::reject);
  const auto* answer = std::get_if<Answer>(&read);
  return answer != nullptr && is_same_worth(*answer, example.answer);
}

}  // namespace

CaseText case_text(const Spec& spec, const Example& example) {
  return {format_instance(spec.instance, example.instance),
          format_answer(spec.answer, example.answer)};
}

std::vector<CaseText> cases_to_ship(const Problem& problem, std::size_t group) {
  const Spec& spec = problem.spec();
  std::vector<CaseText> shipped;
  std::size_t bytes = 0;
  for (const Case* one : in_turns(problem.cases(group))) {
    const std::size_t room = shipped.empty() ? kMostBytesOfCase : kMostBytesOfGroup;
    if (bytes + format_instance(spec.instance, one->instance).size() > room) continue;
    const Example example = solved(problem, *one);
    CaseText text = case_text(spec, example);
    const std::size_t size = text.input.size() + text.answer->size();
    if (bytes + size > room || !survives_as_text(spec, example, *text.answer)) continue;
    bytes += size;
    shipped.push_back(std::move(text));
  }
  return shipped;
}

}  // namespace algograde

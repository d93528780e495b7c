#include "harness/course/handout/shipped_cases.hpp"

#include <map>
#include <string>

#include "harness/problem/spec/case_file.hpp"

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

}  // namespace

std::vector<FixedCase> cases_to_ship(const Problem& problem, std::size_t group) {
  const Spec& spec = problem.spec();
  std::vector<FixedCase> shipped;
  std::size_t bytes = 0;
  for (const Case* one : in_turns(problem.cases(group))) {
    const std::size_t room = shipped.empty() ? kMostBytesOfCase : kMostBytesOfGroup;
    FixedCase entry{one->instance};
    const auto size = [&] { return case_file_entry(spec.instance, spec.answer, entry).size(); };
    if (bytes + size() > room) continue;
    entry.answer = solved(problem, *one).answer;
    if (bytes + size() > room) continue;
    bytes += size();
    shipped.push_back(std::move(entry));
  }
  return shipped;
}

}  // namespace algograde

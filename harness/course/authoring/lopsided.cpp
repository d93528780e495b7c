#include "harness/course/authoring/lopsided.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <variant>

#include "harness/base/support/text.hpp"
#include "harness/problem/forms/answer_text.hpp"

namespace algograde {
namespace {

constexpr std::size_t kFewestAnswersJudged = 10;
constexpr double kLopsidedShare = 0.9;

void add_answers(const Worth& worth, std::vector<const Worth*>& answers) {
  const auto* each = std::get_if<std::vector<Worth>>(&worth);
  if (each == nullptr) return answers.push_back(&worth);
  for (const Worth& one : *each) add_answers(one, answers);
}

std::optional<std::string> lopsidedness(const Judge& judge,
                                        const std::vector<const Worth*>& answers) {
  if (answers.size() < kFewestAnswersJudged) return std::nullopt;
  // An answer that more than half have is the one that outlasts all the others.
  const Worth* leader = answers[0];
  std::size_t lead = 0;
  for (const Worth* answer : answers) {
    if (lead == 0) leader = answer;
    judge.is_same(*answer, *leader) ? ++lead : --lead;
  }
  const auto count = std::ranges::count_if(
      answers, [&](const Worth* one) { return judge.is_same(*one, *leader); });
  if (static_cast<double>(count) < kLopsidedShare * static_cast<double>(answers.size()))
    return std::nullopt;
  const auto* value = std::get_if<Value>(leader);
  const std::string text =
      value != nullptr ? to_decimal(*value)
                       : format_answer(judge.spec().one_answer(), std::get<Answer>(*leader));
  return fmt::format(
      "{} of {} have the answer \"{}\". Add a recipe or a generator for other answers.",
      with_commas(count), with_commas(answers.size()), excerpt(replace_all(trim(text), "\n", " ")));
}

}  // namespace

Words lopsided_answers(const Problem& problem) {
  const Spec& spec = problem.spec();
  // Where any legal answer is right, all have the same worth.
  if (!spec.has_instance() || (spec.checker && spec.goal == Goal::any)) return {};
  Words warnings;
  std::vector<const Worth*> all;
  for (std::size_t group = 0; group < spec.groups.size(); ++group) {
    if (spec.groups[group].growth) continue;
    std::vector<const Worth*> own;
    for (const Case& one : problem.cases(group)) {
      if (one.best) add_answers(*one.best, own);
    }
    if (const auto found = lopsidedness(problem.judge(), own))
      warnings.push_back(
          fmt::format("the cases of `{}` are lopsided: {}", spec.groups[group].name, *found));
    all.insert(all.end(), own.begin(), own.end());
  }
  const auto found = lopsidedness(problem.judge(), all);
  return found ? Words{"the cases are lopsided: " + *found} : warnings;
}

}  // namespace algograde

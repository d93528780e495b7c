#include "harness/grading/judges/judge.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/base/support/error.hpp"
#include "harness/problem/forms/instance_text.hpp"

namespace algograde {

bool Judge::is_same(const Worth& given, const Worth& right) const {
  if (given.index() != right.index()) return false;
  if (const auto* answer = std::get_if<Answer>(&given))
    return !first_difference(spec_.one_answer(), *answer, std::get<Answer>(right), spec_.tolerance);
  if (const auto* each = std::get_if<std::vector<Worth>>(&given))
    return std::ranges::equal(*each, std::get<std::vector<Worth>>(right),
                              [&](const Worth& a, const Worth& b) { return is_same(a, b); });
  const auto& first = std::get<Value>(given);
  const auto& second = std::get<Value>(right);
  const bool is_exact =
      std::holds_alternative<Int128>(first) && std::holds_alternative<Int128>(second);
  return is_exact ? first == second : spec_.tolerance.accepts(as_double(first), as_double(second));
}

std::optional<std::string> Judge::why_wrong(const Instance& instance, const Answer& answer,
                                            const Worth& best) const {
  Assessment assessment = assess(instance, answer);
  if (auto* illegal = std::get_if<Illegal>(&assessment)) return std::move(illegal->reason);
  const auto& yours = std::get<Worth>(assessment);
  if (is_same(yours, best)) return std::nullopt;
  return compare(instance, yours, best);
}

std::optional<Illegal> Judge::malformed(const Instance& instance, const Answer& answer) const {
  auto reason = why_malformed(spec_.answer, spec_.instance, instance, answer, spec_.index_base);
  return reason ? std::optional(Illegal{std::move(*reason)}) : std::nullopt;
}

void Judge::throw_reference_beaten(const Instance& instance, const Value& yours,
                                   const Value& best) const {
  throw ProblemFault(
      spec_.id,
      fmt::format("a legal answer of value {} beats the reference's {} on: {}", to_decimal(yours),
                  to_decimal(best), instance_on_a_line(spec_.instance, instance)));
}

std::unique_ptr<Judge> make_judge(const Spec& spec) {
  if (spec.instance.repeats()) return make_repeating_judge(spec);
  return spec.oracle.empty() ? make_reference_judge(spec) : make_compiled_judge(spec);
}

}  // namespace algograde

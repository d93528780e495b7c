#include "harness/grading/judges/judge.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/error.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/model/numbers_in.hpp"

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
  if (is_as_good(instance, yours, best)) return std::nullopt;
  const auto convention = other_convention(instance, answer);
  return compare(instance, yours, best) + (convention ? " " + *convention : "");
}

std::optional<Illegal> Judge::malformed(const Instance& instance, const Answer& answer) const {
  auto reason = why_malformed(spec_.answer, spec_.instance, instance, answer, spec_.index_base);
  return reason ? std::optional(Illegal{std::move(*reason)}) : std::nullopt;
}

Int128 Judge::largest_sum_in(const Instance& instance) const {
  const std::vector<Slot>& slots = spec_.instance.slots;
  std::vector<Int128> sums(slots.size() + 1);
  for_each_number(spec_.instance, instance, [&](std::size_t slot, std::int64_t number) {
    if (slots[slot].is_whole_amount()) sums[slot] += std::abs(number);
  });
  return std::ranges::max(sums);
}

void Judge::refuse_without_reference() const {
  throw InputError(
      fmt::format("this copy of `{}` holds no reference solution, so it knows the answers to "
                  "its own cases only; give the answer to another with --answer",
                  spec_.id));
}

void Judge::throw_reference_beaten(const Instance& instance, const Value& yours,
                                   const Value& best) const {
  throw BestAnswerBeaten(
      spec_.id,
      fmt::format("a legal answer of value {} beats the reference's {} on: {}", to_decimal(yours),
                  to_decimal(best), instance_on_a_line(spec_.instance, instance)));
}

std::unique_ptr<Judge> make_judge(const Spec& spec) {
  if (spec.instance.repeats()) return make_repeating_judge(spec);
  return spec.oracle.empty() ? make_reference_judge(spec) : make_compiled_judge(spec);
}

}  // namespace algograde

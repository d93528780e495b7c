#include "harness/grading/judges/oracle.hpp"

#include <fmt/core.h>

#include <cmath>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/grading/judges/compiled_oracle.hpp"
#include "harness/grading/judges/source_oracle.hpp"
#include "harness/problem/model/instance_text.hpp"

namespace algograde {
namespace {

bool is_near(double a, double b) {
  return std::abs(a - b) <= kTolerance * std::max(1.0, std::abs(b));
}

}  // namespace

bool is_same_worth(const Worth& a, const Worth& b) {
  if (a.index() != b.index()) return false;
  if (const auto* first = std::get_if<Value>(&a)) {
    const auto& second = std::get<Value>(b);
    const bool is_exact =
        std::holds_alternative<Int128>(*first) && std::holds_alternative<Int128>(second);
    return is_exact ? *first == second : is_near(as_double(*first), as_double(second));
  }
  const auto* first = std::get_if<Reals>(&std::get<Answer>(a));
  const auto* second = std::get_if<Reals>(&std::get<Answer>(b));
  return first != nullptr && second != nullptr ? std::ranges::equal(*first, *second, is_near)
                                               : a == b;
}

Worth Oracle::best_worth(const Instance& instance) const {
  const Instance* only = &instance;
  return best_worths({&only, 1})[0];
}

std::variant<Worth, Illegal> Oracle::assess(const Instance& instance, const Answer& answer) const {
  if (auto reason = spec_.answer.why_malformed(instance, answer, spec_.index_base)) {
    return Illegal{std::move(*reason)};
  }
  return worth_of(instance, answer);
}

std::optional<std::string> Oracle::judge(const Instance& instance, const Answer& answer,
                                         const Worth& best) const {
  auto assessment = assess(instance, answer);
  if (auto* illegal = std::get_if<Illegal>(&assessment)) return std::move(illegal->reason);
  const auto& yours = std::get<Worth>(assessment);
  if (is_same_worth(yours, best)) return std::nullopt;
  return compare(instance, yours, best);
}

Int128 Oracle::magnitude(const Instance& instance) const {
  Int128 largest = 0;
  for (const Column& column : instance.fields) {
    Int128 sum = 0;
    for (const std::int64_t number : column) sum += std::abs(number);
    largest = std::max(largest, sum);
  }
  return largest;
}

void Oracle::admit_defeat(const Instance& instance, const Value& yours, const Value& best) const {
  throw ProblemFault(
      spec_.id,
      fmt::format("a legal answer of value {} beats the reference's {} on: {}", to_decimal(yours),
                  to_decimal(best), instance_on_a_line(spec_.instance, instance)));
}

std::unique_ptr<Oracle> make_oracle(const Spec& spec) {
  return spec.oracle.empty() ? make_source_oracle(spec) : make_compiled_oracle(spec);
}

}  // namespace algograde

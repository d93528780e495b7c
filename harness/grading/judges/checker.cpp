#include "harness/grading/judges/checker.hpp"

#include <cmath>
#include <optional>

#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/wire.hpp"

namespace algograde {
namespace {

/// The instance with the answer as one more field, and free text as the reply.
Spec checking_task(Spec spec) {
  Type& question = spec.instance.type;
  const std::size_t answer = question.parts.size();
  question.parts.push_back({"answer", spec.answer});
  question.layout.push_back({{{.field = answer}}});
  spec.function.name = "check";
  spec.function.parameters.push_back(answer);
  spec.function.changes.reset();
  spec.answer = {.kind = Type::Kind::text, .is_line = true};
  spec.prompts = Prompts::reject;
  spec.input_file.clear();
  spec.runs.clear();
  return spec;
}

Instance question_of(const Instance& instance, const Answer& answer) {
  Items fields = instance.items();
  fields.push_back(answer);
  return fields;
}

/// A function that returns nothing has said nothing, which has a message of its own.
std::optional<Data> checkers_reply(const Run& run, bool is_function) {
  return run.ending == Ending::finished ? text_reply(run, is_function).value_or(std::string())
                                        : std::optional<Data>();
}

}  // namespace

Checker::Checker(const Spec& spec) : code_(checking_task(spec), *spec.checker) {}

std::string Checker::key_of(const Instance& question) const {
  std::string bytes;
  put_value(bytes, code_.task().instance.type, question);
  return Hash{bytes}.hex();
}

Assessment Checker::meaning_of(std::string_view said, const Instance& question) const {
  said = trim(said);
  if (said.empty())
    code_.fail(question,
               "A checker must give the answer's value, or a sentence that says what is wrong.");
  const auto real = parse_real(said);
  if (code_.task().goal == Goal::any &&
      ((real && std::isfinite(*real)) || lower_case(said) == "ok"))
    return Worth(Value(Int128{0}));
  if (!real) return Illegal{excerpt(said, 400)};
  if (const auto whole = parse_integer(said)) return Worth(Value(Int128{*whole}));
  // As a real number, a long whole one would be compared with a tolerance.
  if (!std::isfinite(*real) || said.find_first_of(".eE") == std::string_view::npos)
    throw ProblemFault(
        code_.task().id,
        "the checker gave a value that is not finite, or a whole one beyond 64 bits: " +
            excerpt(said));
  return Worth(Value(*real));
}

Assessment Checker::check(const Instance& instance, const Answer& answer) {
  const Instance question = question_of(instance, answer);
  const std::lock_guard lock(mutex_);
  const auto known = learnt_.find(key_of(question));
  return meaning_of(
      known != learnt_.end() ? known->second : code_.ask(question, checkers_reply).text(),
      question);
}

void Checker::learn(Instances instances, const Items& answers) {
  Items questions;
  for (std::size_t i = 0; i < instances.size(); ++i)
    questions.push_back(question_of(instances[i], answers[i]));
  const std::lock_guard lock(mutex_);
  const Items replies = code_.ask_each(questions, checkers_reply);
  for (std::size_t i = 0; i < questions.size(); ++i)
    learnt_[key_of(questions[i])] = replies[i].text();
}

}  // namespace algograde

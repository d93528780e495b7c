#include "harness/problem/forms/answer_text.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/spec_reader.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace algograde::fuzz {
namespace {

/// Each for one instance and for several.
std::vector<Spec> specs_of_every_layout() {
  std::vector<Spec> specs;
  for (const std::string answer :
       {"integer", "real", "word", "line", "bool", "indices", "{type: words, length: n}",
        "{type: lines, length: n, outer_spaces: true}", "{type: integers, counted: false}",
        "{type: integers, length: [n, any], counted: false}", "{type: reals, length: [any, 2]}",
        "{type: indices, optional: No way}",
        "{fields: {k: integer, a: {type: integers, length: [k, k]}, w: word}}",
        "{of: {pair: [integer, word], layout: '({first},{second})'}}",
        "{type: word, layout: 'Case #{case}: {answer}'}",
        ("{fields: {k: integer, a: {type: bools, length: k}, b: {type: words, length: k}}, "
         "layout: [k, {rows: a b}]}")}) {
    for (const char* count : {"", "\ninstances: {min: 2, max: 2}"})
      specs.push_back(read_spec(Yaml::parse(
          "format: 1\nid: a\nreference: none\ninstance: {n: {min: 0, max: 9}}\nanswer: " + answer +
              count,
          "spec")));
  }
  return specs;
}

}  // namespace

/// The bits of the first byte choose the answer's type.
void try_input(std::string_view bytes) {
  static const std::vector<Spec> specs = specs_of_every_layout();
  if (bytes.empty()) return;
  const auto bits = static_cast<unsigned char>(bytes[0]);
  const Spec& spec = specs[bits % specs.size()];
  const Instance one = Integers{bits >> 6};
  const Instance input = spec.instance.joined({one, one});
  const std::string_view output = bytes.substr(1);
  is_rounded_off(output, "0.5 0.333333333333");
  const auto read = parse_answer(spec.answer, spec.instance, input, output,
                                 (bits & 32) != 0 ? Prompts::ignore : Prompts::reject);
  if (const auto* unreadable = std::get_if<Unreadable>(&read))
    return require(printable(unreadable->reason) == unreadable->reason,
                   "a reason is safe to print");
  const auto& answer = std::get<Answer>(read);
  rebased(spec.answer, answer, {1}, {0});
  const std::string text = format_answer(spec.answer, answer);
  for (const Answer& each : spec.instance.repeats() ? answer.items() : Items(1, answer)) {
    if (why_malformed(spec.one_answer(), InstanceShape(spec.instance.one()), one, each, {})) return;
  }
  // Reals are rounded, and any text can be made to look like something else.
  if (spec.answer.holds(Type::Kind::real) || spec.answer.holds(Type::Kind::text)) return;
  const auto again = parse_answer(spec.answer, spec.instance, input, text, Prompts::reject);
  require(std::holds_alternative<Answer>(again) && std::get<Answer>(again) == answer,
          "an answer is read back as it was");
}

}  // namespace algograde::fuzz

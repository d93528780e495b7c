#include "harness/grading/judges/course_domain.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/running/crash.hpp"
#include "harness/grading/judges/course_code.hpp"
#include "harness/grading/judges/package/validators.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

/// `valid(parameters...)` returns true or false. A program reads the instance, and for a valid one
/// ends with status 0, or Kattis's 42, having printed nothing or `ok`. A failed assertion says no.
auto validity_rule(const Spec& spec) {
  Spec task = as_its_sources_see_it(spec);
  task.function.name = "valid";
  task.function.changes.reset();
  task.answer = {.kind = Type::Kind::boolean, .words = {"false", "true"}};
  task.prompts = Prompts::reject;
  task.runs.clear();
  return [code = std::make_shared<CourseCode>(task, *spec.validity_rule, "the validity rule"),
          name = spec.validity_rule->name](const Instance& instance) -> std::optional<std::string> {
    // The reply is the reason to refuse, which is empty for a valid instance.
    const auto reading = [&](const Run& run, bool is_function) -> std::optional<Data> {
      if (!is_function && exit_status_of(run) == kValidatorAccepts) return std::string();
      if (run.ending == Ending::crashed) return name + " stops. " + code->crash_in_words(run);
      if (run.ending != Ending::finished || (is_function && run.given() == nullptr))
        return std::nullopt;
      const std::string said = lower_case(trim(run.output));
      const bool accepts =
          run.given() != nullptr ? run.given()->integer() != 0 : said.empty() || said == "ok";
      return accepts ? ""
                     : name + (run.given() != nullptr ? " says no."
                                                      : " says: " + excerpt(trim(run.output), 200));
    };
    const Data reason = code->ask(instance, reading);
    return reason.size() == 0 ? std::nullopt : std::optional(reason.text());
  };
}

auto input_validators(const Spec& spec) {
  return
      [validators = std::make_shared<InputValidators>(spec),
       shape = as_its_sources_see_it(spec).instance,
       arguments = spec.package->usual_case.input_validator_arguments](const Instance& instance) {
        return validators->refusal_of(format_instance(shape, instance), arguments);
      };
}

/// The reference of a class refuses each call that breaks a precondition, and goes on as before.
auto without_refused_calls(const Spec& spec) {
  return [model = std::make_shared<CourseCode>(as_its_sources_see_it(spec), *spec.reference),
          refusal = std::ssize(spec.answer.item().parts) - 1](const Instance& instance) {
    const Data results = model->ask(instance);
    const Data calls = instance[instance.size() - 1];
    Items kept;
    for (std::size_t at = 0; at < calls.size(); ++at) {
      if (results[at][0].integer() != refusal) kept.push_back(calls[at]);
    }
    return instance.with(instance.size() - 1, std::move(kept));
  };
}

/// `generate(size, seed, kind)` returns one instance as text. A program reads those three and
/// prints it.
Spec generating_task(Spec spec) {
  const Type text{.kind = Type::Kind::text,
                  .values = {.slot = 2},
                  .length = {.own = {.slot = 3, .range = {1, 64}}}};
  spec.instance = InstanceShape(record_of({{"size", {.values = {0, spec.instance.sizes()}}},
                                           {"seed", {.values = {1, {0, INT32_MAX}}}},
                                           {"kind", text}}));
  spec.function = {"generate", {0, 1, 2}};
  spec.answer = {.kind = Type::Kind::text, .is_line = true};
  spec.prompts = Prompts::reject;
  spec.input_file.clear();
  spec.runs.clear();
  spec.limits.output_mb = kMostInstanceBytes / kMegabyte;
  return spec;
}

auto generator(const Spec& spec, const Domain& domain) {
  const Spec own = as_its_sources_see_it(spec);
  // It prints one instance, with no count before it.
  InstanceShape shape = own.instance;
  if (sources_read_a_count(spec)) shape.type.layout.erase(shape.type.layout.begin());
  const auto code =
      std::make_shared<CourseCode>(generating_task(own), *spec.generator, "the generator");
  return [code, shape, rule = domain.rule](const std::vector<GeneratorRequest>& requests) {
    Items questions;
    for (const auto& [size, seed, kind] : requests) questions.emplace_back(Items{size, seed, kind});
    Items instances = code->ask_each(questions, text_reply);
    for (std::size_t i = 0; i < instances.size(); ++i) {
      try {
        instances[i] = parse_instance(shape, instances[i].text(), "its output");
      } catch (const InputError& error) {
        code->fail(questions[i], error.what());
      }
      if (const auto reason = rule ? rule(instances[i]) : std::nullopt)
        code->fail(questions[i], fmt::format("It gives an instance that is not valid: {}\n{}",
                                             instance_on_a_line(shape, instances[i]), *reason));
    }
    return instances;
  };
}

/// Whether a recipe draws enough from the ranges to show that the instructor allows all within
/// them.
bool draws_freely(const Recipe& recipe, const InstanceShape& shape) {
  if (recipe.kind != Recipe::Kind::drawn && recipe.kind != Recipe::Kind::every) return false;
  return std::ranges::all_of(shape.slots, [&](const Slot& slot) {
    const SlotRecipe& own = recipe.slots[slot.slot];
    if (slot.is_length())
      return slot.slot != shape.size_slot() ||
             own.range.max >= std::min(slot.range.max, slot.range.min + 1);
    const bool is_ordered = (own.order != Order::as_drawn && own.order != Order::shuffled) ||
                            own.distribution == Distribution::equal ||
                            own.distribution == Distribution::fibonacci ||
                            own.distribution == Distribution::powers;
    return slot.is_single || slot.range.min == slot.range.max ||
           (own.range.min < own.range.max && !is_ordered);
  });
}

bool is_fully_known(const Spec& spec) {
  if (spec.has_validity_rule() || spec.generator) return spec.has_validity_rule();
  const auto is_free = [&](const Recipe& recipe) { return draws_freely(recipe, spec.instance); };
  // A compiled-in oracle takes all that keeps the limits.
  return !spec.oracle.empty() || std::ranges::any_of(spec.probes, is_free) ||
         std::ranges::any_of(spec.groups, [&](const GroupSpec& group) {
           return std::ranges::any_of(group.recipes, is_free);
         });
}

}  // namespace

Domain domain_of(const Spec& spec) {
  Domain domain(spec.instance);
  domain.is_fully_known = is_fully_known(spec);
  domain.generator_kinds = spec.generator_kinds;
  if (spec.validity_rule) domain.rule = validity_rule(spec);
  if (spec.uses_input_validators()) domain.rule = input_validators(spec);
  if (spec.has_preconditions() && spec.reference) {
    domain.mend = without_refused_calls(spec);
    domain.rule = [mend = domain.mend](const Instance& instance) -> std::optional<std::string> {
      if (mend(instance) == instance) return std::nullopt;
      return "a call breaks the precondition of its method";
    };
  }
  if (spec.generator) domain.generator = generator(spec, domain);
  return domain;
}

void require_valid(const Domain& domain, const Instance& input, const std::string& source) {
  if (const auto reason = domain.refusal_of(input))
    throw InputError(fmt::format("{}: this input is not valid: {}", printable(source), *reason));
}

}  // namespace algograde

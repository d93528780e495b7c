#include "harness/problem/spec/solution_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <tuple>

#include "harness/base/support/text.hpp"
#include "harness/problem/compiled/built_in.hpp"
#include "harness/problem/spec/package/package_spec.hpp"
#include "harness/problem/spec/shape_reader.hpp"
#include "harness/problem/spec/spec_document.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

/// A compiled-in oracle takes its fields by position and is exact only within its own limits.
void check_oracle_fields(const BuiltInProblem& problem, const Yaml& instance, const Type& own,
                         const Type& usual) {
  Words names;
  for (const auto& field : problem.fields) names.push_back(field.name);
  instance.allow_only(names);
  for (std::size_t f = 0; f < names.size(); ++f) {
    const auto& [name, min, max] = problem.fields[f];
    const Yaml& node = instance.at(name);
    if (own.parts[f].name != name)
      node.fail("the fields must be in the order " + join(names, ", "));
    const Type& type = own.parts[f].type;
    const bool is_list = usual.parts[f].type.is(Type::Kind::list);
    if (is_list ? !type.is_list_of(Type::Kind::integer) : !type.is(Type::Kind::integer))
      node.fail(fmt::format("`{}` must be the same kind of field as in `{}`", name, problem.id));
    if (const Range range = (is_list ? type.item() : type).values.range;
        range.min < min || range.max > max)
      node.fail(
          fmt::format("the {} oracle takes {} from {} to {} only", problem.id, name, min, max));
    if (is_list && type.length.named != Relative{})
      node.fail(fmt::format("`{}` must have the length {}", name, names[0]));
  }
}

/// The oracle judges its own kind of solution, or the best value.
void check_oracle_answer(const BuiltInProblem& problem, const Yaml& node, Type& own,
                         const Type& usual) {
  const bool has_real_value = usual.item().is(Type::Kind::real);
  if (own.is(Type::Kind::real) || (own.is(Type::Kind::integer) && !own.is_index && !has_real_value))
    return;
  const auto essence = [](const Type& item) {
    return std::tuple(item.kind, item.is_index, item.into, item.allows_no_index);
  };
  const bool has_its_items =
      own.is(Type::Kind::list) && essence(own.item()) == essence(usual.item());
  // A solution of known length may be printed with its count all the same.
  if (has_its_items && own.length.is_free()) own.length.named = usual.length.named;
  if (has_its_items && own.length.named == usual.length.named && !own.length.is_fixed()) return;
  const std::string written =
      replace_all(trim(load_document(problem.id, "").at("answer").dump()), "\n", " ");
  node.fail(fmt::format("the {} oracle judges the answer {}, or the best value as `{}`", problem.id,
                        written, has_real_value ? "real" : "integer"));
}

void read_oracle(Spec& spec) {
  const Yaml& document = spec.document;
  Words ids;
  for (const BuiltInProblem& problem : built_in_problems()) ids.push_back(problem.id);
  const BuiltInProblem& problem = built_in_problems()[document.at("oracle").choice(ids)];
  spec.oracle = problem.id;
  Words no_warnings;
  const Yaml usual = load_document(problem.id, "");
  const InstanceShape shape = read_instance_shape(usual, no_warnings);
  check_oracle_fields(problem, document.at("instance"), spec.instance.one(), shape.type);
  check_oracle_answer(problem, document.at("answer"),
                      spec.instance.repeats() ? spec.answer.parts[0].type : spec.answer,
                      read_answer_type(usual.at("answer"), shape, no_warnings));
  for (const char* key : {"reference", "checker", "wrong_methods"}) {
    if (const Yaml* node = document.find(key))
      node->fail(fmt::format("a spec with a compiled-in `oracle` takes no `{}`", key));
  }
}

SpecFile read_source(const Yaml& node, const Spec& spec, SpecFiles& files) {
  SpecFile source = files.read(node);
  const auto is_same = [&](const SupportFile& file) { return file.content == source.content; };
  if (node.key == "reference" && std::ranges::any_of(spec.support, is_same))
    node.fail("students get the support files, and the reference is one of them");
  return source;
}

void check_model(const Yaml& node, const Spec& spec) {
  const std::string language =
      solution_toolchain(spec.reference->name, spec).value_or(Toolchain()).id;
  if (language.empty() || language == "c")
    node.fail("the reference of a class is in C++, Python or Java");
  for (const ExceptionSpec& exception : spec.exceptions)
    spec.document.at("class").at("exceptions").at(exception.name).at(language);
}

void read_wrong_methods(const Yaml& methods, Spec& spec, SpecFiles& files) {
  for (const Yaml& node : methods.entries()) {
    node.allow_only({"source", "habit", "hint"});
    if (!is_identifier(node.key)) node.fail("a wrong method's id has letters, digits and _");
    for (const Yaml& source : node.at("source").items())
      spec.wrong_solutions.push_back(
          {node.key, node.at("habit").text(), node.at("hint").text(), files.read(source)});
  }
}

SpecFile read_case_source(const Yaml& node, const Spec& spec, SpecFiles& files) {
  if (spec.instance.slots.empty())
    node.fail(fmt::format("`{}` needs an `instance` with fields", node.key));
  SpecFile source = files.read(node);
  if (!toolchain_for(source.name, toolchains_of(spec)))
    node.fail(printable(source.name) + ": its extension is of no known language");
  return source;
}

}  // namespace

void read_solutions(Spec& spec, SpecFiles& files) {
  const Yaml& document = spec.document;
  for (const char* key : {"goal", "objective"}) {
    const Yaml* node = document.find("checker") == nullptr ? document.find(key) : nullptr;
    if (node != nullptr && node->key == "goal" && document.find("oracle") == nullptr)
      node->fail("`goal` needs a `checker`; without one, only the reference's answer is right");
    if (node != nullptr)
      spec.warnings.push_back(
          fmt::format("{}: `{}` has no effect without a `checker`", node->place(), key));
  }
  if (document.find("oracle") != nullptr) return read_oracle(spec);
  if (const Yaml* checker = document.find("checker")) {
    spec.checker = files.read(*checker);
    read_goal(document, spec);
  }
  // A handout says `reference: none`; its cases then come with their answers.
  const Yaml* reference = spec.needs_no_reference() || spec.package ? document.find("reference")
                                                                    : &document.at("reference");
  if (reference == nullptr && spec.package && spec.has_instance()) {
    spec.reference = reference_in(*spec.package);
    if (!spec.reference)
      spec.shape_node().fail(
          "the package has no accepted submission in one file of C, C++, Python 3 or Java, so the "
          "spec needs a `reference`");
  }
  if (reference != nullptr && !reference->is_word("none"))
    spec.reference = read_source(*reference, spec, files);
  if (spec.is_class() && spec.reference) check_model(*reference, spec);
  if (const Yaml* methods = document.find("wrong_methods"))
    read_wrong_methods(*methods, spec, files);
}

void read_goal(const Yaml& document, Spec& spec) {
  spec.goal = static_cast<Goal>(document.at("goal").choice({"least", "greatest", "any"}));
  if (const Yaml* objective = document.find("objective")) spec.objective = objective->text();
}

void read_case_sources(Spec& spec, SpecFiles& files) {
  constexpr std::size_t kMostKinds = 16;
  if (const Yaml* rule = spec.document.find("valid"); rule != nullptr && !rule->is_word("none"))
    spec.validity_rule = read_case_source(*rule, spec, files);
  const Yaml* generator = spec.document.find("generator");
  if (generator == nullptr) return;
  if (generator->is_map()) generator->allow_only({"source", "kinds"});
  spec.generator =
      read_case_source(generator->is_map() ? generator->at("source") : *generator, spec, files);
  spec.generator_kinds = {"random"};
  const Yaml* kinds = generator->is_map() ? generator->find("kinds") : nullptr;
  if (kinds == nullptr) return;
  spec.generator_kinds.clear();
  for (const Yaml& kind : kinds->items()) {
    if (!is_identifier(kind.text()) || lower_case(kind.scalar) != kind.scalar ||
        std::ranges::count(spec.generator_kinds, kind.scalar) > 0)
      kind.fail("each kind is a different word of small letters, digits and _");
    spec.generator_kinds.push_back(kind.scalar);
  }
  if (spec.generator_kinds.empty() || spec.generator_kinds.size() > kMostKinds)
    kinds->fail(fmt::format("a generator has from 1 to {} kinds", kMostKinds));
}

}  // namespace algograde

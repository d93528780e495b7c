#include "harness/problem/spec/spec_reader.hpp"

#include <fmt/core.h>

#include <utility>

#include "harness/base/support/error.hpp"
#include "harness/base/support/files.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/compiled/built_in.hpp"
#include "harness/problem/spec/default_groups.hpp"
#include "harness/problem/spec/group_reader.hpp"
#include "harness/problem/spec/recipe_reader.hpp"
#include "harness/problem/spec/shape_reader.hpp"
#include "harness/problem/spec/spec_document.hpp"
#include "harness/problem/spec/spec_files.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

std::string read_id(const Yaml& node) {
  if (!is_identifier(replace_all(node.text(), "-", "_"))) {
    node.fail("an id starts with a letter and has at most 64 letters, digits, _ and -");
  }
  return node.scalar;
}

FunctionSpec read_function(const Yaml* node, const Spec& spec) {
  FunctionSpec function{replace_all(spec.id, "-", "_")};
  const Yaml* name = node;
  const Yaml* parameters = nullptr;
  if (node != nullptr && node->is_map()) {
    node->allow_only({"name", "parameters"});
    name = node->find("name");
    parameters = node->find("parameters");
  }
  if (name != nullptr) {
    function.name = name->text();
    if (!is_identifier(function.name) || function.name == "main") {
      name->fail("a function's name has letters, digits and _, and is not `main`");
    }
  }
  if (parameters != nullptr) {
    for (const Yaml& item : parameters->items()) {
      function.parameters.push_back(read_field_name(item, item.text(), spec.instance));
    }
    return function;
  }
  for (std::size_t field = 0; field < spec.instance.fields.size(); ++field) {
    if (!spec.instance.is_length(field)) function.parameters.push_back(field);
  }
  return function;
}

Limits read_limits(const Yaml& node) {
  node.allow_only({"cpu_seconds", "memory_mb", "output_mb"});
  Limits limits;
  if (const Yaml* cpu = node.find("cpu_seconds")) limits.cpu_seconds = cpu->number(0.1, 600);
  if (const Yaml* memory = node.find("memory_mb")) limits.memory_mb = memory->integer(32, 16384);
  if (const Yaml* output = node.find("output_mb")) limits.output_mb = output->integer(1, 64);
  return limits;
}

/// A compiled-in oracle takes its fields by position and is exact only within its own limits.
std::string read_oracle(const Yaml& document, const InstanceShape& shape) {
  std::vector<std::string> ids;
  for (const BuiltInProblem& problem : built_in_problems()) ids.push_back(problem.id);
  const BuiltInProblem& problem = built_in_problems()[document.at("oracle").choice(ids)];
  std::vector<std::string> names;
  for (const auto& field : problem.fields) names.push_back(field.name);
  const Yaml& instance = document.at("instance");
  instance.allow_only(names);
  const InstanceShape usual = read_instance_shape(load_document(problem.id, ""));
  for (std::size_t f = 0; f < names.size(); ++f) {
    const auto& [name, min, max] = problem.fields[f];
    const Yaml& node = instance.at(name);
    if (shape.fields[f].name != name)
      node.fail("the fields must be in the order " + join(names, ", "));
    const Field& field = shape.fields[f];
    if (field.range.min < min || field.range.max > max) {
      node.fail(
          fmt::format("the {} oracle takes {} from {} to {} only", problem.id, name, min, max));
    }
    if (field.length && (field.length->field != 0 || field.length->offset != 0)) {
      node.fail(fmt::format("`{}` must have the length {}", name, names[0]));
    }
    if (field.kind != usual.fields[f].kind) {
      node.fail(fmt::format("`{}` must be the same kind of field as in `{}`", name, problem.id));
    }
  }
  return problem.id;
}

void read_solutions(const Yaml& document, SpecFiles& files, Spec& spec) {
  if (document.find("oracle") != nullptr) {
    spec.oracle = read_oracle(document, spec.instance);
    for (const char* key : {"reference", "checker", "wrong_methods"}) {
      if (const Yaml* node = document.find(key)) {
        node->fail(fmt::format("a spec with a compiled-in `oracle` takes no `{}`", key));
      }
    }
    return;
  }
  // A handout says `reference: none`; its cases then come with their answers.
  if (const Yaml& reference = document.at("reference"); !reference.is_word("none")) {
    spec.reference = files.read(reference);
  }
  if (const Yaml* checker = document.find("checker")) {
    spec.checker = files.read(*checker);
    spec.greater_is_better = document.at("goal").choice({"least", "greatest", "any"}) > 0;
    if (const Yaml* objective = document.find("objective")) objective->text();
  } else if (const Yaml* goal = document.find("goal")) {
    goal->fail("`goal` needs a `checker`; without one, only the reference's answer is right");
  }
  if (const Yaml* methods = document.find("wrong_methods")) {
    for (const Yaml& node : methods->entries()) {
      node.allow_only({"source", "habit", "hint"});
      if (!is_identifier(node.key)) node.fail("a wrong method's id has letters, digits and _");
      for (const Yaml& source : node.at("source").items()) {
        spec.wrong_solutions.push_back(
            {node.key, node.at("habit").text(), node.at("hint").text(), files.read(source)});
      }
    }
  }
}

void read_rules(const Yaml& document, Spec& spec) {
  if (const Yaml* base = document.find("index_base")) spec.index_base = {base->integer(0, 1)};
  if (const Yaml* interface = document.find("interface")) {
    spec.interface = static_cast<Interface>(interface->choice({"either", "function", "program"}));
  }
  if (const Yaml* prompts = document.find("prompts")) {
    spec.prompts = static_cast<Prompts>(prompts->choice({"reject", "ignore"}));
  }
  if (const Yaml* file = document.find("input_file")) {
    spec.input_file = file->text();
    if (spec.input_file.empty() || spec.input_file.starts_with('.') ||
        shell_quote(spec.input_file) != spec.input_file || contains(spec.input_file, "/")) {
      file->fail("`input_file` is a plain file name, such as input.txt");
    }
  }
  if (const Yaml* languages = document.find("languages"))
    spec.languages = read_languages(*languages);
  if (const Yaml* limits = document.find("limits")) spec.limits = read_limits(*limits);
}

void note_earlier_layouts(const Yaml& document, const Ancestry& ancestry, SpecFiles& files) {
  for (const auto& [file, earlier] : ancestry.as_of_file) {
    Yaml as_then = document;
    as_then.erase("layout");
    if (const Yaml* layout = earlier.find("layout")) as_then.children.push_back(*layout);
    try {
      files.set_layout(file, read_instance_shape(as_then).layout);
    } catch (const InputError&) {
      // The fields have changed too, so its cases no longer fit and will be dropped.
    }
  }
}

}  // namespace

Spec as_its_sources_see_it(Spec spec) {
  spec.groups.clear();
  const Yaml* conventions = spec.document.find("written_for");
  if (conventions == nullptr) return spec;
  conventions->allow_only({"id", "function", "index_base", "layout"});
  const Yaml* id = conventions->find("id");
  const std::string shown_id = std::exchange(spec.id, id != nullptr ? read_id(*id) : spec.id);
  spec.function = read_function(conventions->find("function"), spec);
  spec.id = shown_id;
  const Yaml* base = conventions->find("index_base");
  spec.index_base = {base != nullptr ? base->integer(0, 1) : 0};
  Yaml document = spec.document;
  document.erase("layout");
  document.merge(*conventions);
  spec.instance = read_instance_shape(document);
  return spec;
}

Spec read_spec(const Yaml& top) {
  Spec spec;
  Ancestry ancestry;
  spec.document = with_ancestors(top, ancestry);
  spec.ancestors = ancestry.ids;
  const Yaml& document = spec.document;
  SpecFiles files(top.file);

  spec.id = read_id(document.at("id"));
  spec.title = document.find("title") != nullptr ? document.at("title").text() : spec.id;
  if (const Yaml* statement = document.find("statement")) {
    const bool names_file =
        statement->text().ends_with(".md") && !contains(statement->scalar, "\n");
    spec.statement = names_file ? files.read(*statement).content : statement->scalar;
  }
  spec.instance = read_instance_shape(document);
  note_earlier_layouts(document, ancestry, files);
  expand_default_groups(spec.document, spec.instance);
  spec.answer = read_answer_shape(document.at("answer"), spec.instance);
  spec.function = read_function(document.find("function"), spec);
  read_rules(document, spec);
  read_solutions(document, files, spec);
  as_its_sources_see_it(spec);
  spec.groups = read_groups(document.at("groups"), spec, files);
  if (const Yaml* probes = document.find("probes")) {
    spec.probes = read_recipes(*probes, spec.instance, files);
  }
  spec.fingerprint = files.hash().add(document.dump()).hex();
  return spec;
}

Spec load_spec(const std::string& id_or_path) {
  return read_spec(load_document(id_or_path, id_or_path));
}

Spec load_spec(const Yaml& name) { return read_spec(load_document(name)); }

}  // namespace algograde

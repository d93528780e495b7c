#include "harness/problem/spec/spec_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/alphabet.hpp"
#include "harness/problem/spec/group_reader.hpp"
#include "harness/problem/spec/quantity_reader.hpp"
#include "harness/problem/spec/recipe_reader.hpp"
#include "harness/problem/spec/shape_reader.hpp"
#include "harness/problem/spec/solution_reader.hpp"
#include "harness/problem/spec/spec_document.hpp"
#include "harness/problem/spec/support_reader.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

std::string read_id(const Yaml& node) {
  if (!is_identifier(replace_all(node.text(), "-", "_")))
    node.fail("an id starts with a letter and has at most 64 letters, digits, _ and -");
  return node.scalar;
}

bool has_same_structure(const Type& a, const Type& b) {
  return a.kind == b.kind &&
         std::ranges::equal(a.parts, b.parts, [](const Field& x, const Field& y) {
           return x.name == y.name && has_same_structure(x.type, y.type);
         });
}

std::size_t read_changed_parameter(const Yaml& node, const FunctionSpec& function,
                                   const Spec& spec) {
  const std::size_t field = read_field_name(node, node.text(), spec.instance.one());
  const Type& type = spec.instance.one().parts[field].type;
  const auto parameter = std::ranges::find(function.parameters, field);
  if (parameter == function.parameters.end() || !type.is(Type::Kind::list))
    node.fail("`changes` must name a parameter that is a list");
  if (!has_same_structure(type, spec.one_answer()))
    node.fail(fmt::format("`{}` becomes the answer, so `answer` must be a list of the same type",
                          node.scalar));
  return parameter - function.parameters.begin();
}

FunctionSpec read_function(const Yaml* node, const std::string& id, const Spec& spec) {
  FunctionSpec function{replace_all(id, "-", "_")};
  const bool is_map = node != nullptr && node->is_map();
  if (is_map) node->allow_only({"name", "parameters", "changes"});
  if (const Yaml* name = is_map ? node->find("name") : node) {
    function.name = name->text();
    if (!is_identifier(function.name) || function.name == "main")
      name->fail("a function's name has letters, digits and _, and is not `main`");
  }
  const Type& instance = spec.instance.one();
  if (const Yaml* parameters = is_map ? node->find("parameters") : nullptr) {
    for (const Yaml& item : parameters->items())
      function.parameters.push_back(read_field_name(item, item.text(), instance));
  } else {
    for (std::size_t field = 0; field < instance.parts.size(); ++field) {
      if (!instance.parts[field].type.is_length) function.parameters.push_back(field);
    }
  }
  if (const Yaml* changes = is_map ? node->find("changes") : nullptr)
    function.changes = read_changed_parameter(*changes, function, spec);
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

bool has_constant_words(const Type& type) {
  return std::ranges::any_of(type.layout, [](const LayoutLine& line) {
    return std::ranges::count(line.pieces, LayoutLine::Piece::Kind::constant,
                              &LayoutLine::Piece::kind) > 0;
  });
}

void read_rules(const Yaml& document, Spec& spec) {
  if (const Yaml* base = document.find("index_base")) spec.index_base = {base->integer(0, 1)};
  if (const Yaml* interface = document.find("interface"))
    spec.interface = static_cast<Interface>(interface->choice({"either", "function", "program"}));
  if (const Yaml* prompts = document.find("prompts")) {
    spec.prompts = static_cast<Prompts>(prompts->choice({"reject", "ignore"}));
    if (spec.prompts == Prompts::ignore && spec.answer.holds(has_constant_words))
      prompts->fail("prompts cannot be told from the constant words in the answer's layout");
  }
  if (const Yaml* file = document.find("input_file")) {
    spec.input_file = file->text();
    if (spec.input_file.empty() || spec.input_file.starts_with('.') ||
        shell_quote(spec.input_file) != spec.input_file || contains(spec.input_file, "/"))
      file->fail("`input_file` is a plain file name, such as input.txt");
  }
  if (const Yaml* languages = document.find("languages"))
    spec.languages = read_languages(*languages);
  if (const Yaml* limits = document.find("limits")) spec.limits = read_limits(*limits);
}

void show_all_digits(Type& type) {
  type.has_exact_decimals = type.is(Type::Kind::real);
  for (Field& part : type.parts) show_all_digits(part.type);
}

void read_answer(const Yaml& document, Spec& spec) {
  const Yaml& node = document.at("answer");
  spec.answer = read_answer_type(node, spec.instance, spec.warnings);
  const Yaml* tolerance = node.is_map() ? node.find("tolerance") : nullptr;
  if (tolerance == nullptr) return;
  // An exam's copy of a problem has no reference, and is given its checker later.
  const bool may_have_checker =
      document.find("checker") != nullptr ||
      (document.find("reference") != nullptr && document.at("reference").is_word("none"));
  if (!spec.answer.holds(Type::Kind::real) && !may_have_checker)
    tolerance->fail("`tolerance` is for an answer with reals, or for a checker's value");
  spec.tolerance = read_tolerance(*tolerance);
  // Twelve decimal places are too few for a tiny number that must be right to a share of itself.
  if (spec.tolerance.absolute == 0) show_all_digits(spec.answer);
}

/// The instance's shape with the text form that `conventions` gives it.
InstanceShape shape_under(Yaml document, const Yaml& conventions) {
  for (const char* key : {"layout", "instances"}) {
    document.erase(key);
    if (const Yaml* node = conventions.find(key)) document.children.push_back(*node);
  }
  Words given_already;
  return read_instance_shape(document, given_already);
}

void note_earlier_layouts(const Yaml& document, const Ancestry& ancestry, SpecFiles& files) {
  for (const auto& [file, earlier] : ancestry.as_of_file) {
    try {
      files.set_shape(file, shape_under(document, earlier));
    } catch (const InputError&) {
      // The fields have changed too, so its cases no longer fit and will be dropped.
    }
  }
}

Spec read_merged(Yaml merged, const Ancestry& ancestry, const std::string& top_file) {
  Spec spec{.ancestors = ancestry.ids, .document = std::move(merged)};
  const Yaml& document = spec.document;
  SpecFiles files(top_file);
  spec.id = read_id(document.at("id"));
  spec.title = document.find("title") != nullptr ? document.at("title").text() : spec.id;
  if (const Yaml* statement = document.find("statement")) {
    const bool names_file =
        statement->text().ends_with(".md") && !contains(statement->scalar, "\n");
    spec.statement = names_file ? files.read(*statement).content : statement->scalar;
  }
  spec.instance = read_instance_shape(document, spec.warnings);
  note_earlier_layouts(document, ancestry, files);
  read_answer(document, spec);
  spec.function = read_function(document.find("function"), spec.id, spec);
  read_rules(document, spec);
  if (const Yaml* support = document.find("support")) read_support(*support, spec, files);
  adopt_folders_in_flags(spec, files);
  read_solutions(spec, files);
  read_case_sources(spec, files);
  if (document.find("written_for") != nullptr) as_its_sources_see_it(spec);
  read_groups(spec, files);
  if (const Yaml* probes = document.find("probes"))
    spec.probes = read_recipes(*probes, spec, files);
  spec.fingerprint = files.hash().add(document.dump()).hex();
  return spec;
}

}  // namespace

Spec for_one_instance(Spec spec) {
  spec.groups.clear();
  spec.probes.clear();
  spec.answer = Type(spec.one_answer());
  spec.instance = InstanceShape(spec.instance.one());
  return spec;
}

bool sources_read_a_count(const Spec& spec) {
  const Yaml* conventions = spec.document.find("written_for");
  return (conventions != nullptr ? *conventions : spec.document).find("instances") != nullptr;
}

Spec as_its_sources_see_it(Spec spec) {
  spec = for_one_instance(std::move(spec));
  const Yaml* conventions = spec.document.find("written_for");
  if (conventions != nullptr) {
    conventions->allow_only({"id", "function", "index_base", "layout", "instances"});
    const Yaml* id = conventions->find("id");
    spec.function =
        read_function(conventions->find("function"), id != nullptr ? read_id(*id) : spec.id, spec);
    const Yaml* base = conventions->find("index_base");
    spec.index_base = {base != nullptr ? base->integer(0, 1) : 0};
    spec.instance = InstanceShape(shape_under(spec.document, *conventions).one());
  }
  if (sources_read_a_count(spec)) {
    std::vector<LayoutLine>& layout = spec.instance.type.layout;
    layout.insert(layout.begin(), {{{.kind = LayoutLine::Piece::Kind::constant, .text = "1"}}});
  }
  return spec;
}

Spec read_spec(const Yaml& top) {
  Ancestry ancestry;
  Yaml merged = with_ancestors(top, ancestry);
  try {
    return read_merged(merged, ancestry, top.file);
  } catch (const InputError& error) {
    // The first release read `a-z` as three letters, and its handouts have cases with the hyphen.
    if (!spell_out_alphabets(merged, Hyphen::is_a_letter)) throw;
    try {
      Spec spec = read_merged(merged, ancestry, top.file);
      spec.warnings.push_back(merged.at("instance").place() +
                              ": the spec fits only if each hyphen in an `alphabet` is a letter, "
                              "so it is read that way");
      return spec;
    } catch (const InputError&) {
      throw error;
    }
  }
}

Spec load_spec(const std::string& id_or_path) {
  return read_spec(load_document(id_or_path, id_or_path));
}

Spec load_spec(const Yaml& name) { return read_spec(load_document(name)); }

}  // namespace algograde

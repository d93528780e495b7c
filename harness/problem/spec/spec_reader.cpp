#include "harness/problem/spec/spec_reader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/alphabet.hpp"
#include "harness/problem/spec/ban_reader.hpp"
#include "harness/problem/spec/class_reader.hpp"
#include "harness/problem/spec/function_documents.hpp"
#include "harness/problem/spec/group_reader.hpp"
#include "harness/problem/spec/package/package_spec.hpp"
#include "harness/problem/spec/quantity_reader.hpp"
#include "harness/problem/spec/recipe_reader.hpp"
#include "harness/problem/spec/runs_reader.hpp"
#include "harness/problem/spec/shape_reader.hpp"
#include "harness/problem/spec/solution_reader.hpp"
#include "harness/problem/spec/spec_document.hpp"
#include "harness/problem/spec/suite_reader.hpp"
#include "harness/problem/spec/support_reader.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

IndexBase index_base_in(const Yaml& document) {
  const Yaml* base = document.find("index_base");
  return {base != nullptr ? base->integer(0, 1) : 0};
}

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

Limits read_limits(const Yaml& node, Limits limits) {
  node.allow_only({"cpu_seconds", "memory_mb", "output_mb"});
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
  spec.index_base = index_base_in(document);
  if (const Yaml* interface = document.find("interface"))
    spec.interface = static_cast<Interface>(interface->choice({"either", "function", "program"}));
  if (const Yaml* prompts = document.find("prompts")) {
    spec.prompts = static_cast<Prompts>(prompts->choice({"reject", "ignore"}));
    if (spec.prompts == Prompts::ignore && spec.answer.holds(has_constant_words))
      prompts->fail("prompts cannot be told from the constant words in the answer's layout");
  }
  if (const Yaml* file = document.find("input_file")) {
    spec.input_file = file->text();
    if (!is_plain_file_name(spec.input_file))
      file->fail("`input_file` is a plain file name, such as input.txt");
  }
}

/// The keys that mean the same for every kind of problem.
void read_common_keys(Spec& spec, SpecFiles& files) {
  const Yaml& document = spec.document;
  spec.id = read_id(document.at("id"));
  if (spec.title.empty()) spec.title = spec.id;
  if (const Yaml* title = document.find("title")) spec.title = title->text();
  if (const Yaml* statement = document.find("statement")) {
    const bool names_file =
        statement->text().ends_with(".md") && !contains(statement->scalar, "\n");
    spec.statement = names_file ? files.read(*statement).content : statement->scalar;
  }
  if (const Yaml* languages = document.find("languages"))
    spec.languages = read_languages(*languages);
  if (const Yaml* limits = document.find("limits")) spec.limits = read_limits(*limits, spec.limits);
  if (const Yaml* bans = document.find("banned")) spec.bans = read_bans(*bans);
  if (const Yaml* source = document.find("source")) {
    if (!is_plain_file_name(spec.source = source->text()) || !solution_toolchain(spec.source, spec))
      source->fail("`source` is the plain name of a file in one of the spec's languages");
    spec.ancestors.push_back(fs::path(spec.source).stem().string());
  }
  if (const Yaml* stub = document.find("stub")) {
    spec.stub = files.read(*stub);
    if (!solution_toolchain(spec.stub->name, spec))
      stub->fail("`stub` is a source file in one of the spec's languages");
  }
}

void refuse_keys(const Yaml& document, const Words& keys, const char* kind) {
  for (const std::string& key : keys) {
    if (const Yaml* node = document.find(key))
      node->fail(fmt::format("a spec with {} takes no `{}`", kind, key));
  }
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
      files.set_form(file, {shape_under(document, earlier), index_base_in(earlier)});
    } catch (const InputError&) {
      // The fields have changed too, so its cases no longer fit and will be dropped.
    }
  }
}

void read_function_or_program(Spec& spec, const Ancestry& ancestry, SpecFiles& files) {
  const Yaml& document = spec.document;
  const Yaml* runs = document.find("runs");
  spec.instance = read_instance_shape(document, spec.warnings);
  note_earlier_layouts(document, ancestry, files);
  const bool is_verbatim = spec.package && adopt_packages_answer(spec);
  if (!is_verbatim && (runs == nullptr || document.find("answer") != nullptr))
    read_answer(document, spec);
  spec.function = read_function(document.find("function"), spec.id, spec);
  read_rules(document, spec);
  if (runs != nullptr) {
    refuse_keys(document, {"instances", "function", "input_file", "oracle"}, "`runs`");
    if (spec.interface == Interface::function) runs->fail("`runs` is for a program");
    read_runs(*runs, spec);
  } else if (spec.instance.type.holds(&Type::is_bytes) || spec.answer.holds(&Type::is_bytes)) {
    spec.shape_node().fail("`bytes` are the contents of a file, so the spec needs `runs`");
  }
}

Spec read_merged(Yaml merged, const Ancestry& ancestry, const std::string& top_file);

void read_functions(Spec& spec, const std::string& top_file, SpecFiles& files) {
  constexpr std::size_t kMostFunctions = 16;
  const Yaml& functions = spec.document.at("functions");
  if (functions.entries().empty() || functions.entries().size() > kMostFunctions)
    functions.fail(fmt::format("a spec has from 1 to {} functions", kMostFunctions));
  spec.interface = Interface::function;
  for (const Yaml& entry : functions.entries()) {
    Spec& function = spec.functions.emplace_back(
        read_merged(document_of_function(spec.document, entry), {}, top_file));
    for (const Yaml& other : functions.entries()) {
      if (&other != &entry) function.function.others.push_back(other.key);
    }
    if (function.has_tests()) entry.fail("a function's groups have cases, and no `tests`");
    const Yaml* visibility = entry.find("visibility");
    spec.groups.push_back({.name = entry.key,
                           .points = entry.at("points").number(0, 1'000'000),
                           .visibility = visibility != nullptr ? read_visibility(*visibility)
                                                               : Visibility::everything,
                           .cpu_seconds = spec.limits.cpu_seconds,
                           .place = entry.place()});
    if (std::ranges::count(function.groups, Visibility::everything, &GroupSpec::visibility) <
        std::ssize(function.groups))
      entry.fail("give `visibility` to the whole function, and not to its groups");
    spec.warnings.insert(spec.warnings.end(), function.warnings.begin(), function.warnings.end());
    files.hash().add(function.fingerprint);
  }
}

Spec read_merged(Yaml merged, const Ancestry& ancestry, const std::string& top_file) {
  Spec spec{.ancestors = ancestry.ids, .document = std::move(merged)};
  const Yaml& document = spec.document;
  SpecFiles files(top_file);
  if (document.find(kPackageKey) != nullptr) {
    refuse_keys(document, {"class", "functions", "runs", "oracle", "prompts", "input_file"},
                "a package");
    adopt_package(spec, files);
  }
  read_common_keys(spec, files);
  const Words keys_of_instance = {"instances",  "layout",    "graph",     "answer", "function",
                                  "index_base", "interface", "prompts",   "runs",   "input_file",
                                  "oracle",     "checker",   "generator", "valid"};
  if (document.find("functions") != nullptr) {
    refuse_keys(document, {"class", "runs", "function", "interface", "instances", "oracle"},
                "`functions`");
    read_functions(spec, top_file, files);
  } else if (const Yaml* described = document.find("class")) {
    refuse_keys(document, keys_of_instance, "a `class`");
    refuse_keys(document, {"instance"}, "a `class`");
    read_class(*described, spec);
  } else if (document.find("instance") == nullptr && spec.package) {
    constexpr const char* kKind = "a package and no `instance`";
    refuse_keys(document, keys_of_instance, kKind);
    refuse_keys(document, {"probes", "wrong_methods", "default_groups", "reference"}, kKind);
  } else if (document.find("instance") == nullptr && names_tests(document)) {
    refuse_keys(document, keys_of_instance, "only `tests`");
    refuse_keys(document, {"probes", "wrong_methods", "default_groups"}, "only `tests`");
  } else {
    read_function_or_program(spec, ancestry, files);
  }
  if (const Yaml* support = document.find("support")) read_support(*support, spec, files);
  adopt_folders_in_flags(spec, files);
  if (spec.functions.empty()) {
    read_solutions(spec, files);
    read_case_sources(spec, files);
    if (document.find("written_for") != nullptr) as_its_sources_see_it(spec);
    read_groups(spec, files);
    if (const Yaml* probes = document.find("probes"))
      spec.probes = read_recipes(*probes, spec, files);
  }
  if (const Yaml* folders = document.find("more_cases")) add_more_cases(*folders, spec, files);
  if (spec.package) settle_package_groups(spec);
  if (spec.has_tests()) settle_suite_keys(spec);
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
    spec.index_base = index_base_in(*conventions);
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
      spec.warnings.push_back(spec.shape_node().place() +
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

#include "harness/course/handout/problem_data.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "harness/base/support/text.hpp"
#include "harness/course/handout/public_tests.hpp"
#include "harness/execution/languages/cpp/cpp_binding.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/execution/languages/stub.hpp"
#include "harness/problem/model/literal.hpp"

namespace algograde {
namespace {

/// As tests/support/examples.hpp takes values.
std::string example_type(const Type& type) {
  if (type.is_scalar())
    return std::array{"long long", "double", "bool",
                      "std::string"}[static_cast<std::size_t>(type.kind)];
  Words parts;
  for (const Field& part : type.parts) parts.push_back(example_type(part.type));
  return fmt::format("std::{}<{}>",
                     type.is(Type::Kind::list)     ? "vector"
                     : type.is(Type::Kind::record) ? "tuple"
                                                   : "optional",
                     join(parts, ", "));
}

/// How the examples of one language speak of an instance.
struct Dialect {
  std::string key;
  const Language& language;
  LiteralSyntax syntax;
  const char* given;  ///< from a field's name and its value
};

/// An example leaves out the lengths, since its lists give them, unless the function takes one.
std::vector<std::size_t> stated_fields(const Spec& spec) {
  const Type& input = spec.instance.type;
  std::vector<std::size_t> fields;
  for (std::size_t f = 0; f < input.parts.size(); ++f) {
    const bool is_parameter =
        !spec.instance.repeats() && std::ranges::count(spec.function.parameters, f) > 0;
    if (!input.parts[f].type.is_length || is_parameter) fields.push_back(f);
  }
  return fields;
}

void add_source_text(Json& data, const Spec& spec, const std::vector<Example>& examples,
                     const Dialect& dialect) {
  const std::vector<Field>& fields = spec.instance.type.parts;
  const Signature named = with_names_for({spec.function.name, fields}, dialect.language.keywords());
  const auto name_of = [&](std::size_t field) { return named.parameters[field].name; };
  data[dialect.key + "_function"] = named.name;
  data[dialect.key + "_fields"] = data[dialect.key + "_arguments"] = Json::array();
  for (const std::size_t f : stated_fields(spec))
    data[dialect.key + "_fields"].push_back({{"key", fields[f].name},
                                             {"field", name_of(f)},
                                             {"cpp_type", example_type(fields[f].type)}});
  for (const std::size_t f :
       spec.instance.repeats() ? std::vector<std::size_t>() : spec.function.parameters)
    data[dialect.key + "_arguments"].push_back(name_of(f));
  for (std::size_t i = 0; i < examples.size(); ++i) {
    Words given;
    for (const std::size_t f : stated_fields(spec))
      given.push_back(
          fmt::format(fmt::runtime(dialect.given), name_of(f),
                      literal_of(fields[f].type, examples[i].instance[f], dialect.syntax)));
    Json& example = data["examples"][i];
    example["number"] = i + 1;
    example[dialect.key + "_instance"] = join(given, ", ");
    example[dialect.key + "_best"] = literal_of(spec.answer, examples[i].answer, dialect.syntax);
  }
}

void add_examples(Json& data, const Spec& spec, const std::vector<Example>& examples,
                  const Toolchain& language) {
  // The examples call a C++ or a Python function themselves, so that a debugger can stop in it.
  const bool is_callable = spec.interface != Interface::program && !spec.instance.repeats();
  const Signature in_python = signature_of(spec, {.id = "python"});
  const bool takes_tuples = std::ranges::none_of(records_in(in_python), [&](const Type* record) {
    return in_python.file_defining(*record) != nullptr;
  });
  data["is_called"] = is_callable && language.id == "cpp";
  data["python_is_called"] = is_callable && takes_tuples;
  data["changed"] = spec.function.changes ? std::to_string(*spec.function.changes) : "None";
  data["cpp_answer"] = example_type(spec.answer);
  // Without its #line, a debugger can show the adapter.
  data["adapter"] =
      is_callable ? replace_all(cpp_adapter(signature_of(spec, {.id = "cpp"})), "#line ", "// ")
                  : "";
  add_source_text(
      data, spec, examples,
      {"cpp", cpp_language(), {"{}", "{}", "std::nullopt", "{{}}", {"false", "true"}}, ".{} = {}"});
  add_source_text(data, spec, examples, {"python", python_language(), {}, "{}={}"});
}

std::string cmake_flags(const Toolchain& toolchain) {
  std::vector<std::string> flags = toolchain.flags;
  flags.insert(flags.begin(), "-std=" + toolchain.standard);
  for (std::string& flag : flags) {
    if (shell_quote(flag) != flag) flag = fmt::format("[==[{}]==]", flag);
  }
  return join(flags, " ");
}

}  // namespace

Json problem_data(const Spec& spec, const PublicSpec& shipped, const std::vector<Example>& examples,
                  const Toolchain& language) {
  Json data = {{"id", spec.id},
               {"name", replace_all(spec.id, "-", "_")},
               {"title_in_table", replace_all(excerpt(spec.title, 200), "|", "\\|")},
               {"points", to_two_places(spec.max_score())},
               {"file", solution_name(spec, language)},
               {"stub", std::string(trim(stub_for(spec, language))) + "\n"},
               {"spec", shipped.name},
               {"left_out", shipped.lacks_cases},
               {"has_bans", spec.bans.contains(language.id)}};
  for (const SpecFile& file : public_test_files(spec)) {
    if (!is_cpp_header(file.name)) data["test_files"].push_back(test_file_path(spec, file));
  }
  for (const Toolchain& toolchain : shipped.toolchains)
    data[toolchain.id + "_flags"] = cmake_flags(toolchain);
  if (spec.is_plain()) add_examples(data, spec, examples, language);
  return data;
}

}  // namespace algograde

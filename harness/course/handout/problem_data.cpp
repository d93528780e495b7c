#include "harness/course/handout/problem_data.hpp"

#include <fmt/core.h>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/handout/literals.hpp"
#include "harness/execution/languages/adapter.hpp"
#include "harness/execution/submission/stub.hpp"

namespace algograde {
namespace {

/// How the examples of one language speak of an instance.
struct Dialect {
  const char* key;
  const char* brackets;
  const char* field;      ///< from the field's name
  const char* length;     ///< from the name of a list
  const char* given;      ///< from a field's name and its value
  const char* qualifier;  ///< before `line` and `rows`
  const char* call;       ///< from one of those and its fields
};
constexpr Dialect kCppDialect{
    "cpp",      "{}",         "instance.{}", "static_cast<long long>(instance.{}.size())",
    ".{} = {}", "examples::", "{}({{{}}})"};
constexpr Dialect kPythonDialect{"python", "[]", "{}", "len({})", "{}={}", "", "{}({})"};

/// An example leaves out the lengths, since its lists give them.
std::vector<std::size_t> stated_fields(const InstanceShape& shape) {
  std::vector<std::size_t> fields;
  for (std::size_t f = 0; f < shape.fields.size(); ++f) {
    if (!shape.is_length(f)) fields.push_back(f);
  }
  return fields;
}

std::string expression_for(const InstanceShape& shape, std::size_t index, const Dialect& dialect) {
  for (const Field& list : shape.fields) {
    if (!list.length || list.length->field != index) continue;
    const std::int64_t offset = list.length->offset;
    return fmt::format(fmt::runtime(dialect.length), list.name) +
           (offset == 0 ? "" : fmt::format(" {} {}", offset > 0 ? '-' : '+', std::abs(offset)));
  }
  return fmt::format(fmt::runtime(dialect.field), shape.fields[index].name);
}

void add_source_text(Json& data, const Spec& spec, const std::vector<Example>& examples,
                     const Dialect& dialect) {
  const InstanceShape& shape = spec.instance;
  const std::string key = dialect.key;
  const auto listed = [&](const std::vector<std::size_t>& fields) {
    std::vector<std::string> texts;
    texts.reserve(fields.size());
    for (const std::size_t field : fields) texts.push_back(expression_for(shape, field, dialect));
    return join(texts, ", ");
  };
  std::vector<std::string> lines;
  for (const LayoutLine& line : shape.layout) {
    lines.push_back(dialect.qualifier + fmt::format(fmt::runtime(dialect.call),
                                                    line.one_line_a_row ? "rows" : "line",
                                                    listed(line.fields)));
  }
  data[key + "_input"] = join(lines, " + ");
  data[key + "_arguments"] = listed(spec.function.parameters);
  data[key + "_fields"] = listed(stated_fields(shape));
  for (std::size_t i = 0; i < examples.size(); ++i) {
    std::vector<std::string> given;
    for (const std::size_t f : stated_fields(shape)) {
      given.push_back(fmt::format(
          fmt::runtime(dialect.given), shape.fields[f].name,
          literal_of(shape.fields[f], examples[i].instance.column(f), dialect.brackets)));
    }
    Json& example = data["examples"][i];
    example["number"] = i + 1;
    example[key + "_instance"] = join(given, ", ");
    example[key + "_best"] = literal_of(spec.answer, examples[i].answer, dialect.brackets);
  }
}

void add_cpp_types(Json& data, const Spec& spec) {
  // In the order of FieldKind and of ValueType.
  const std::vector<std::string> of_field = {"long long", "Integers", "std::string", "Words"};
  const std::vector<std::string> of_answer = {"long long", "double", "std::string",
                                              "Integers",  "Reals",  "Words"};
  for (const std::size_t f : stated_fields(spec.instance)) {
    const Field& field = spec.instance.fields[f];
    data["fields"].push_back(
        {{"field", field.name}, {"cpp_type", of_field[static_cast<std::size_t>(field.kind)]}});
  }
  data["cpp_answer"] = of_answer[static_cast<std::size_t>(signature_of(spec).result)];
}

std::string cmake_flags(const Toolchain& toolchain) {
  std::vector<std::string> flags = toolchain.flags;
  flags.insert(flags.begin(), "-std=" + toolchain.standard);
  for (std::string& flag : flags) {
    if (shell_quote(flag) != flag) flag = "[==[" + flag + "]==]";
  }
  return join(flags, " ");
}

}  // namespace

Json problem_data(const Spec& spec, const PublicSpec& shipped, const std::vector<Example>& examples,
                  const Toolchain& language) {
  const bool allows_function = spec.interface != Interface::program;
  const auto value_function = find_bundled("student_template/values/" + spec.oracle + ".inc");
  const bool has_prompts = spec.prompts == Prompts::ignore;
  const bool has_value_function = value_function && spec.answer.is_list && !has_prompts;
  const bool has_many_answers = spec.checker || (!spec.oracle.empty() && spec.answer.is_list);
  Json data = {
      {"id", spec.id},
      {"name", replace_all(spec.id, "-", "_")},
      {"title_in_table", replace_all(excerpt(spec.title, 200), "|", "\\|")},
      {"points", to_two_places(spec.max_score())},
      {"file", spec.id + language.extensions[0]},
      {"stub", std::string(trim(stub_for(spec, language))) + "\n"},
      {"spec", shipped.name},
      {"left_out", shipped.lacks_cases},
      {"function", spec.function.name},
      {"callable", allows_function ? spec.function.name : ""},
      {"is_called", allows_function && language.has_functions},
      {"input_file", spec.input_file},
      {"first_index", spec.index_base.first},
      {"is_counted", fmt::format("{}", spec.answer.is_counted())},
      {"python_is_counted", spec.answer.is_counted() ? "True" : "False"},
      {"has_reals", fmt::format("{}", spec.answer.item == ItemType::real)},
      {"needs_judge", fmt::format("{}", has_many_answers || has_prompts)},
      {"value_function", has_value_function ? trim(*value_function) : ""},
      // Without its #line, a debugger can show the adapter.
      {"adapter",
       allows_function ? replace_all(adapter_for(signature_of(spec)), "#line ", "// ") : ""}};
  for (const Toolchain& toolchain : shipped.toolchains) {
    if (toolchain.family == Family::native) data[toolchain.id + "_flags"] = cmake_flags(toolchain);
  }
  add_cpp_types(data, spec);
  add_source_text(data, spec, examples, kCppDialect);
  add_source_text(data, spec, examples, kPythonDialect);
  return data;
}

}  // namespace algograde

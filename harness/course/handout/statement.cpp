#include "harness/course/handout/statement.hpp"

#include <fmt/core.h>

#include <string>

#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/problem/forms/in_words.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/forms/layout.hpp"
#include "harness/problem/model/literal.hpp"

namespace algograde {
namespace {

Json example_data(const Spec& spec, const Example& example) {
  const Instance first = spec.instance.split(example.instance)[0];
  Words arguments;
  for (const std::size_t field : spec.function.parameters) {
    const auto& [name, type] = spec.instance.one().parts[field];
    arguments.push_back(fmt::format("`{} = {}`", name, literal_of(type, first[field])));
  }
  const auto without_last_line_end = [](const std::string& text) {
    return text.substr(0, text.find_last_not_of('\n') + 1);
  };
  return {{"input", without_last_line_end(format_instance(spec.instance, example.instance))},
          {"output", without_last_line_end(format_answer(spec.answer, example.answer))},
          {"arguments", arguments.empty() ? "no arguments" : join(arguments, ", ")},
          {"returned", literal_of(spec.one_answer(),
                                  spec.instance.repeats() ? example.answer[0] : example.answer)}};
}

/// As a Markdown list, nested by their indentation.
Json as_list(const Words& lines) {
  Json items = Json::array();
  for (std::string line : lines) items.push_back(line.insert(line.find_first_not_of(' '), "- "));
  return items;
}

void add_functions(Json& data, const Spec& spec) {
  for (const Toolchain& toolchain : toolchains_accepted(spec)) {
    const Signature signature = signature_of(spec, toolchain);
    const Language& language = language_of(toolchain);
    const std::string preamble =
        records_in(signature).empty() ? "" : std::string(trim(language.preamble(signature)));
    data["functions"].push_back({{"language", toolchain.id},
                                 {"declaration", (preamble.empty() ? "" : preamble + "\n\n") +
                                                     language.declaration(signature)}});
  }
  if (spec.function.changes)
    data["changed"] =
        spec.instance.one().parts[spec.function.parameters[*spec.function.changes]].name;
}

void add_answer(Json& data, const Spec& spec) {
  const Type& answer = spec.one_answer();
  data["answer"] = answer_in_words(answer, spec.instance);
  const bool is_plain = answer.is_flat() && answer.layout.empty() && !spec.instance.repeats();
  data["has_answer_lines"] = !is_plain;
  data["answer_lines"] = as_list(layout_in_words(spec.answer, spec.instance, "answer"));
  data["has_indices"] = has_indices(answer);
  data["first_index"] = spec.index_base.first;
  if (!answer.holds(Type::Kind::real)) return;
  data["tolerance"] = tolerance_in_words(spec.tolerance);
  data["judged_by_value"] = spec.is_judged_by_value();
  data["digits"] = spec.digits_needed();
}

void add_groups(Json& data, const Spec& spec) {
  double hidden_points = 0;
  for (const GroupSpec& group : spec.groups) {
    if (group.visibility == Visibility::nothing) {
      hidden_points += group.points;
      continue;
    }
    data["groups"].push_back({{"name", group.name},
                              {"points", to_two_places(group.points)},
                              {"seconds", group.cpu_seconds},
                              {"growth", group.growth ? group.growth->bound : ""}});
  }
  if (hidden_points > 0) data["hidden_points"] = to_two_places(hidden_points);
}

}  // namespace

std::string statement_of(const Spec& spec, const Example* example) {
  const InstanceShape& shape = spec.instance;
  Json data = {{"id", spec.id},
               {"title", spec.title},
               {"statement", trim(spec.statement)},
               {"allows_program", spec.interface != Interface::function},
               {"allows_function", spec.interface != Interface::program},
               {"has_input", !shape.slots.empty()},
               {"lines", as_list(layout_in_words(shape.type, shape, "input"))},
               {"input_file", spec.input_file},
               {"memory_mb", spec.limits.memory_mb}};
  if (example != nullptr) data["example"] = example_data(spec, *example);
  for (const auto& [name, type] : shape.one().parts)
    data["fields"].push_back({{"name", name}, {"range", limits_in_words(type, shape)}});
  if (shape.repeats())
    data["instances"] = fmt::format("from {} to {}", with_commas(shape.slots.back().range.min),
                                    with_commas(shape.slots.back().range.max));

  Words files;
  for (const Toolchain& toolchain : toolchains_accepted(spec))
    files.push_back("`" + spec.id + toolchain.extensions[0] + "`");
  data["files"] = join(files, " or ");
  Words support;
  for (const SupportFile& file : spec.support) support.push_back("`" + file.name + "`");
  data["support"] = join(support, ", ");
  if (spec.interface != Interface::program) add_functions(data, spec);
  add_answer(data, spec);
  add_groups(data, spec);
  return render_template("student_template/statement.md.mustache", data, escape_nothing);
}

}  // namespace algograde

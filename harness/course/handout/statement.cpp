#include "harness/course/handout/statement.hpp"

#include <fmt/format.h>

#include <string>

#include <algorithm>
#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/course/handout/file_set.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/problem/forms/in_words.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/forms/layout.hpp"
#include "harness/problem/model/literal.hpp"
#include "harness/problem/spec/package/package.hpp"
#include "harness/problem/spec/runs_reader.hpp"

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

Json fields_of(const std::vector<Field>& fields, const InstanceShape& shape) {
  Json described = Json::array();
  for (const auto& [name, type] : fields) {
    if (!type.is_tag && !type.holds(Type::Kind::choice))
      described.push_back({{"name", name}, {"range", limits_in_words(type, shape)}});
  }
  return described;
}

void add_functions(Json& data, const Spec& spec, const std::vector<Toolchain>& toolchains) {
  for (const Toolchain& toolchain : toolchains) {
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

bool finds_leaks(const Spec& spec, const GroupSpec& group) {
  if (spec.functions.empty()) return group.finds_leaks;
  return std::ranges::any_of(spec.functions[&group - spec.groups.data()].groups,
                             &GroupSpec::finds_leaks);
}

std::string growth_of(const Spec& spec, const GroupSpec& group) {
  if (spec.functions.empty()) return group.growth ? group.growth->in_words() : "";
  for (const GroupSpec& own : spec.functions[&group - spec.groups.data()].groups) {
    if (own.growth) return own.growth->in_words();
  }
  return "";
}

void add_groups(Json& data, const Spec& spec) {
  double hidden_points = 0;
  for (const GroupSpec& group : spec.groups) {
    if (group.visibility == Visibility::nothing) {
      hidden_points += group.points;
      continue;
    }
    if (group.gives_part_marks) data["has_part_marks"] = true;
    data["groups"].push_back(
        {{"name", group.name},
         {"remark", std::string(finds_leaks(spec, group) ? ", where no memory may leak" : "") +
                        (!group.gives_part_marks ? ""
                         : group.has_tests()     ? ", with a share for each test"
                                                 : ", with a share for each kind of case")},
         {"points", to_two_places(group.points)},
         {"seconds", group.cpu_seconds > 0 ? Json(group.cpu_seconds) : Json("not derived yet")},
         {"growth", growth_of(spec, group)}});
  }
  if (hidden_points > 0) data["hidden_points"] = to_two_places(hidden_points);
}

void add_class(Json& data, const Spec& spec) {
  const Type& calls = spec.instance.type.parts.back().type;
  data["class"] = spec.function.name;
  data["most_calls"] = with_commas(calls.length.own.range.max);
  for (const Toolchain& toolchain : toolchains_accepted(spec)) {
    const std::string outline =
        outline_of_class(language_of(toolchain), signature_of(spec, toolchain));
    data["outlines"].push_back(
        {{"language", toolchain.id}, {"outline", trim(replace_all(outline, "\n  ", "\n"))}});
  }
  for (std::size_t tag = 0; tag < spec.methods.size(); ++tag) {
    const auto& [name, call] = calls.item().parts[tag];
    Words throws;
    for (const std::size_t exception : spec.methods[tag].throws)
      throws.push_back(spec.exceptions[exception].name);
    data["methods"].push_back({{"name", name},
                               {"parameters", fields_of(call.parts, spec.instance)},
                               {"precondition", spec.methods[tag].precondition},
                               {"throws", throws}});
  }
  for (const ExceptionSpec& exception : spec.exceptions) {
    Words types;
    for (const Toolchain& toolchain : toolchains_accepted(spec))
      types.push_back(fmt::format("`{}` in {}", exception.types.at(toolchain.id), toolchain.name));
    data["exceptions"].push_back({{"name", exception.name}, {"types", join(types, ", ")}});
  }
}

/// All about the instance and the answer. `whole` is the problem that `spec` is, or is a function
/// of.
Json task_data(const Spec& spec, const Spec& whole, const Example* example) {
  const InstanceShape& shape = spec.instance;
  Json data = {{"name", spec.function.name},
               {"allows_program", spec.interface != Interface::function},
               {"allows_function", spec.interface != Interface::program},
               {"has_input", !shape.slots.empty()},
               {"fields", fields_of(shape.one().parts, shape)},
               {"input_file", spec.input_file}};
  if (example != nullptr) data["example"] = example_data(spec, *example);
  if (spec.is_class()) {
    add_class(data, spec);
    return data;
  }
  if (shape.one().graph) data["graph"] = graph_in_words(*shape.one().graph);
  data["lines"] = as_list(layout_in_words(shape.type, shape, "input"));
  if (shape.repeats())
    data["instances"] = fmt::format("from {} to {}", with_commas(shape.slots.back().range.min),
                                    with_commas(shape.slots.back().range.max));
  data["runs"] = runs_in_words(spec);
  data["prints_answer"] = !spec.answer.holds(&Type::is_bytes);
  if (spec.interface != Interface::program) add_functions(data, spec, toolchains_accepted(whole));
  add_answer(data, spec);
  return data;
}

/// A package's own statement says what the input and the output are.
Json package_data(const Spec& spec) {
  constexpr std::size_t kMostBytesOfSample = 4000;
  const Package& package = *spec.package;
  Json data = {{"id", spec.id}, {"has_files", !package.handouts.empty()}};
  const auto sample = std::ranges::find(spec.groups, "sample", &GroupSpec::name);
  if (sample == spec.groups.end() || sample->visibility != Visibility::everything) return data;
  for (const TestData* one : sample->test_data->cases()) {
    const auto text_of = [&](const std::string& name) {
      const std::string text = decode_text(package.folder->read(name));
      return printable(text.substr(0, text.find_last_not_of('\n') + 1));
    };
    const fs::path shown = fs::path(one->answer_file()).replace_extension(".out");
    const std::string input = text_of(one->input_file());
    const std::string output =
        text_of(package.folder->has(shown) ? shown.string() : one->answer_file());
    if (input.size() + output.size() <= kMostBytesOfSample)
      data["samples"].push_back({{"name", one->name}, {"input", input}, {"output", output}});
  }
  return data;
}

std::string task_of(const Spec& spec, const std::vector<const Example*>& examples) {
  const auto example = [&](std::size_t index) {
    return index < examples.size() ? examples[index] : nullptr;
  };
  Json data = spec.package          ? package_data(spec)
              : spec.has_instance() ? task_data(spec, spec, example(0))
                                    : Json::object();
  for (std::size_t index = 0; index < spec.functions.size(); ++index)
    data["parts"].push_back(task_data(spec.functions[index], spec, example(index)));
  Words files;
  for (const Toolchain& toolchain : toolchains_accepted(spec))
    files.push_back("`" + solution_name(spec, toolchain) + "`");
  data["files"] = join(files, " or ");
  Words support;
  for (const SupportFile& file : spec.support) support.push_back("`" + file.name + "`");
  data["support"] = join(support, ", ");
  const char* kind = spec.package              ? "package"
                     : spec.is_class()         ? "class"
                     : !spec.functions.empty() ? "functions"
                     : !spec.runs.empty()      ? "runs"
                     : spec.has_instance()     ? "one"
                                               : "tests";
  return without_gaps(render_template(
      fmt::format("student_template/statements/{}.md.mustache", kind), data, escape_nothing));
}

}  // namespace

std::string statement_of(const Spec& spec, const std::vector<const Example*>& examples) {
  Json data = {{"title", spec.title},
               {"statement", trim(spec.statement)},
               {"task", std::string(trim(task_of(spec, examples))) + "\n\n"},
               {"has_tests", spec.has_tests()},
               {"has_package", spec.package != nullptr},
               {"has_scoring_package", spec.package && spec.package->is_scoring},
               {"memory_mb", spec.limits.memory_mb}};
  for (const Toolchain& toolchain : toolchains_accepted(spec)) {
    if (!spec.bans.contains(toolchain.id)) continue;
    data["has_bans"] = true;
    data["bans"].push_back({{"language", toolchain.name},
                            {"names", "`" + join(spec.bans.at(toolchain.id), "`, `") + "`"}});
  }
  add_groups(data, spec);
  return render_template("student_template/statement.md.mustache", data, escape_nothing);
}

}  // namespace algograde

#include "harness/course/handout/statement.hpp"

#include <fmt/core.h>

#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/course/handout/literals.hpp"
#include "harness/execution/languages/signature.hpp"
#include "harness/problem/model/instance_text.hpp"

namespace algograde {
namespace {

std::string field_in_words(const InstanceShape& shape, const Field& field) {
  const auto end = [&](const std::optional<Relative>& other, std::int64_t number) {
    return other ? "`" + shape.describe(*other) + "`" : with_commas(number);
  };
  const std::string length = field.length ? "`" + shape.describe(*field.length) + "`" : "";
  std::string words;
  if (field.kind == FieldKind::text) {
    words = fmt::format("one word of {} letters from `{}`", length, field.alphabet);
  } else if (field.kind == FieldKind::words) {
    words = fmt::format("{} words of 1 to {} letters from `{}`", length,
                        field.word_of(field.range.max).size(), field.alphabet);
  } else {
    words =
        fmt::format("{} from {} to {}", field.length ? length + " integers, each" : "an integer",
                    end(field.at_least, field.range.min), end(field.at_most, field.range.max));
    if (field.at_most) words += ", and at most " + with_commas(field.range.max);
  }
  return words + (field.sorted ? ", sorted" : "") + (field.distinct ? ", all different" : "") +
         (field.prefix_free ? ", none a prefix of another" : "");
}

std::string answer_in_words(const Spec& spec) {
  const std::vector<std::string> one = {"one integer", "one index", "one number", "one word"};
  const std::vector<std::string> many = {"integers", "indices", "numbers", "words"};
  const auto item = static_cast<std::size_t>(spec.answer.item);
  if (!spec.answer.is_list) return one[item];
  if (spec.answer.is_counted()) return "a count, and then that many " + many[item];
  return fmt::format("`{}` {}", spec.instance.describe(*spec.answer.length), many[item]);
}

Json example_data(const Spec& spec, const Example& example) {
  std::vector<std::string> arguments;
  for (const std::size_t index : spec.function.parameters) {
    const Field& field = spec.instance.fields[index];
    arguments.push_back(
        fmt::format("`{} = {}`", field.name, literal_of(field, example.instance.column(index))));
  }
  return {{"input", trim(format_instance(spec.instance, example.instance))},
          {"output", trim(format_answer(spec.answer, example.answer))},
          {"arguments", join(arguments, ", ")},
          {"returned", literal_of(spec.answer, example.answer)}};
}

}  // namespace

std::string statement_of(const Spec& spec, const Example* example) {
  Json data = {{"id", spec.id},
               {"title", spec.title},
               {"statement", trim(spec.statement)},
               {"allows_program", spec.interface != Interface::function},
               {"answer", answer_in_words(spec)},
               {"has_indices", spec.answer.item == ItemType::index},
               {"first_index", spec.index_base.first},
               {"has_reals", spec.answer.item == ItemType::real},
               {"input_file", spec.input_file},
               {"memory_mb", spec.limits.memory_mb}};
  if (example != nullptr) data["example"] = example_data(spec, *example);
  std::vector<std::string> files;
  for (const Toolchain& toolchain : toolchains_accepted(spec)) {
    files.push_back("`" + spec.id + toolchain.extensions[0] + "`");
    if (spec.interface == Interface::program || !toolchain.has_functions) continue;
    data["allows_function"] = true;
    data["functions"].push_back(
        {{"language", toolchain.id}, {"declaration", declaration(signature_of(spec), toolchain)}});
  }
  data["files"] = join(files, " or ");
  for (const Field& field : spec.instance.fields) {
    data["fields"].push_back(
        {{"name", field.name}, {"range", field_in_words(spec.instance, field)}});
  }
  for (const LayoutLine& line : spec.instance.layout) {
    std::vector<std::string> names;
    for (const std::size_t field : line.fields)
      names.push_back("`" + spec.instance.fields[field].name + "`");
    data["lines"].push_back(line.one_line_a_row
                                ? "a line for each row, with its entry of " + join(names, " and ")
                                : "a line with " + join(names, " and "));
  }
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
  return render_template("student_template/statement.md.mustache", data, escape_nothing);
}

}  // namespace algograde

#include "harness/problem/spec/runs_reader.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/quantity_reader.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostRuns = 8;
constexpr std::size_t kMostFilesOfRun = 16;
constexpr std::size_t kMostArguments = 64;

class RunsReader {
 public:
  explicit RunsReader(const Type& instance) : values_(instance), fields_(instance.parts.size()) {}

  RunSpec read(const Yaml& node) {
    node.allow_only({"arguments", "reads", "writes", "input", "prints"});
    RunSpec run;
    if (const Yaml* arguments = node.find("arguments")) run.arguments = read_arguments(*arguments);
    for (const Yaml& file : files_in(node.find("reads")))
      run.reads.push_back({file.key, read_field_name(file, file.text(), values_)});
    if (const Yaml* input = node.find("input"))
      run.input = read_field_name(*input, input->text(), values_);
    for (const Yaml& file : files_in(node.find("writes")))
      run.writes.push_back({file.key, add_output(file)});
    if (const Yaml* prints = node.find("prints")) run.prints = add_output(*prints);
    return run;
  }

  /// Each on a line of its own, after its name.
  Type outputs() const {
    Type record{.kind = Type::Kind::record};
    for (std::size_t value = fields_; value < values_.parts.size(); ++value) {
      record.layout.push_back(
          {{{.kind = LayoutLine::Piece::Kind::constant, .text = values_.parts[value].name + ": "},
            {.field = record.parts.size()}}});
      record.parts.push_back(values_.parts[value]);
    }
    return record;
  }

 private:
  /// A name stands for the file of that name; a map gives each file's name and its value's.
  static std::vector<Yaml> files_in(const Yaml* node) {
    if (node == nullptr) return {};
    std::vector<Yaml> files = node->is_map() ? node->entries() : node->items();
    if (files.size() > kMostFilesOfRun)
      node->fail(fmt::format("a run `{}` at most {} files", node->key, kMostFilesOfRun));
    for (Yaml& file : files) {
      if (!node->is_map()) file.key = file.text();
      if (!is_plain_file_name(file.key))
        file.fail(
            fmt::format("\"{}\" is not a plain file name, such as input.txt", excerpt(file.key)));
    }
    return files;
  }

  std::size_t add_output(const Yaml& node) {
    if (!is_identifier(node.text()) || values_.find(node.scalar))
      node.fail(
          fmt::format("an output needs a new name of letters, digits and _, not \"{}\"; to give "
                      "its file another, write `writes: {{out.bin: packed}}`",
                      excerpt(node.scalar)));
    values_.parts.push_back({node.scalar, bytes_type()});
    return values_.parts.size() - 1;
  }

  std::vector<ArgumentSpec> read_arguments(const Yaml& node) const {
    if (node.is_map()) node.fail("put `arguments` that start with { in quotes");
    std::vector<ArgumentSpec> arguments;
    for (const Yaml& item : node.items()) {
      for (const std::string_view word :
           node.is_list() ? std::vector<std::string_view>{item.text()} : split_words(item.text())) {
        ArgumentSpec& argument = arguments.emplace_back(ArgumentSpec{std::string(word)});
        if (printable(word) != word) item.fail("an argument is plain text");
        if (!word.starts_with('{') || !word.ends_with('}')) continue;
        argument.field = read_field_name(item, word.substr(1, word.size() - 2), values_);
        const Type& type = values_.parts[*argument.field].type;
        if (!type.is_scalar() || type.is_bytes || !type.layout.empty())
          item.fail("an argument can stand only for a number or a text of the instance");
      }
    }
    if (arguments.size() > kMostArguments)
      node.fail(fmt::format("a run has at most {} arguments", kMostArguments));
    return arguments;
  }

  Type values_;  ///< the instance's fields, and then the outputs so far
  std::size_t fields_;
};

}  // namespace

Words runs_in_words(const Spec& spec) {
  const std::vector<Field>& fields = spec.instance.type.parts;
  const auto file_names = [&](const std::vector<RunSpec::File>& files) {
    Words names;
    for (const auto& [name, value] : files) {
      const bool needs_field = value < fields.size() && fields[value].name != name;
      names.push_back(
          fmt::format("`{}`{}", name, needs_field ? " (with `" + fields[value].name + "`)" : ""));
    }
    return (files.size() == 1 ? "the file " : "the files ") + join(names, " and ");
  };
  Words sentences;
  for (const RunSpec& run : spec.runs) {
    Words command = {"PROGRAM"};
    for (const ArgumentSpec& argument : run.arguments)
      command.push_back(argument.field ? "<" + fields[*argument.field].name + ">"
                                       : shell_quote(argument.text));
    Words deeds;
    if (!run.reads.empty()) deeds.push_back("reads " + file_names(run.reads));
    if (run.input)
      deeds.push_back(fmt::format("reads {} from standard input",
                                  *run.input < fields.size() ? "`" + fields[*run.input].name + "`"
                                                             : "what an earlier run gave"));
    if (!run.writes.empty()) deeds.push_back("writes " + file_names(run.writes));
    if (run.prints) deeds.emplace_back("writes its result to standard output");
    sentences.push_back(fmt::format("`{}`{}{}", join(command, " "), deeds.empty() ? "" : ", which ",
                                    join(deeds, " and ")));
  }
  return sentences;
}

void read_runs(const Yaml& node, Spec& spec) {
  if (node.items().empty() || node.items().size() > kMostRuns)
    node.fail(fmt::format("a case has from 1 to {} runs", kMostRuns));
  RunsReader reader(spec.instance.type);
  for (const Yaml& run : node.items()) spec.runs.push_back(reader.read(run));
  spec.interface = Interface::program;
  if (spec.document.find("answer") != nullptr) return;
  spec.answer = reader.outputs();
  if (spec.answer.parts.empty())
    node.fail("no run `writes` or `prints` anything, and the spec has no `answer` to print");
}

}  // namespace algograde

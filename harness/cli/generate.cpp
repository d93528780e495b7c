#include "harness/base/support/program.hpp"
#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/problem/spec/bundled_problems.hpp"

// The manual page and the completions are made from the commands' own definitions.

namespace algograde {
namespace {

struct GenerateFlags {
  std::string what;
  std::string output;
  const CLI::App* app = nullptr;
};

std::string escape_roff(std::string_view text) {
  std::string escaped = replace_all(replace_all(text, "\\", "\\e"), "-", "\\-");
  return "\\&" + replace_all(replace_all(escaped, "'", "\\(aq"), "\n", "\n\\&");
}

/// For a description inside a quoted `_arguments` specification.
std::string escape_zsh(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (contains("[]:\\$`", {&c, 1})) escaped += '\\';
    escaped += c == '\'' ? std::string("'\\''") : std::string(1, c);
  }
  return escaped;
}

/// CLI11 shows a choice among words as the type "TEXT:{a,b}".
std::string choices_of(const CLI::Option& option) {
  const std::string type = option.get_type_name();
  if (type.starts_with("ID|SPEC") || option.get_name() == "PROBLEM" ||
      option.get_name() == "SPEC") {
    return join(bundled_problem_ids(), " ");
  }
  const std::size_t open = type.find('{');
  if (open == std::string::npos) return "";
  return replace_all(type.substr(open + 1, type.find('}') - open - 1), ",", " ");
}

Json describe_option(const CLI::Option& option) {
  std::vector<std::string> names;
  for (const std::string& name : option.get_snames()) names.push_back("-" + name);
  for (const std::string& name : option.get_lnames()) names.push_back("--" + name);
  const std::string type = option.get_type_name();
  const bool takes_value = option.get_items_expected_max() > 0;
  return {{"label", names.empty() ? option.get_name() : join(names, ", ")},
          {"flags", names},
          {"pattern", join(names, "|")},
          {"value", takes_value ? type.substr(0, type.find(':')) : ""},
          {"choices", choices_of(option)},
          {"takes_files", !contains(type, "{")},
          {"is_optional", !option.get_required()},
          {"repeats", option.get_items_expected_max() > 1},
          {"help", option.get_description()}};
}

Json describe_command(const CLI::App& command) {
  Json view = {{"name", command.get_name()},     {"summary", command.get_description()},
               {"footer", command.get_footer()}, {"options", Json::array()},
               {"arguments", Json::array()},     {"commands", Json::array()}};
  for (const CLI::Option* option : command.get_options()) {
    if (option->get_group().empty()) continue;
    view[option->nonpositional() ? "options" : "arguments"].push_back(describe_option(*option));
  }
  for (const CLI::App* inner : command.get_subcommands({})) {
    if (!inner->get_group().empty()) view["commands"].push_back(describe_command(*inner));
  }
  return view;
}

ExitStatus run_generate(const GenerateFlags& flags) {
  require_writable(flags.output);
  Json view = describe_command(*flags.app);
  view["version"] = program_version();
  const Escape escape = flags.what == "man"   ? escape_roff
                        : flags.what == "zsh" ? escape_zsh
                                              : escape_nothing;
  print_output(render_template("harness/cli/templates/" + flags.what + ".mustache", view, escape),
               flags.output);
  return ExitStatus::passed;
}

}  // namespace

void add_generate(CommandLine& line) {
  auto [command, flags] = line.add("generate", "Print the manual page or a shell's completion",
                                   R"(  algograde generate man | man -l -
  source <(algograde generate bash)
  algograde generate zsh -o ~/.zfunc/_algograde)",
                                   run_generate);
  flags.app = &line.app();
  command.add_option("WHAT", flags.what, "What to print")
      ->required()
      ->check(CLI::IsMember({"man", "bash", "zsh"}));
  command.add_option("-o,--output", flags.output, "Write to a file")->type_name("FILE");
}

}  // namespace algograde

#include "harness/cli/command_line.hpp"

#include <fcntl.h>

#include <csignal>

#include "harness/base/support/error.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/program.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/execution/sandbox/confinement.hpp"

namespace algograde {
namespace {

void add_commands(CommandLine& line) {
  add_check(line);
  add_grade(line);
  add_batch(line);
  add_merge(line);
  add_solve(line);
  add_new(line);
  add_validate(line);
  add_schema(line);
  add_judge(line);
  add_init(line);
  add_exam(line);
  add_mark(line);
  add_list(line);
  add_doctor(line);
  add_gradescope(line);
  add_generate(line);
}

void refuse_unknown_command(CLI::App& app, const std::string& word) {
  std::vector<std::string> names;
  for (const CLI::App* command : app.get_subcommands({})) names.push_back(command->get_name());
  if (word.starts_with('-') || std::ranges::count(names, word) > 0) return;
  throw InputError("unknown command `" + excerpt(word) + "`; the nearest is `" +
                   *nearest(word, names) + "`, and --help shows all");
}

ExitStatus parse_and_run(CLI::App& app, int count, char** arguments) {
  CommandLine line(app);
  add_commands(line);
  app.require_subcommand(1);
  app.set_version_flag("--version", "algograde " + program_version());
  app.footer(R"(Examples:
  algograde check wis.cpp
  algograde grade submission/ --seed "$SECRET" --format json -o result.json
  echo 4 1 4 5 4 | algograde solve wis --explain

`algograde COMMAND --help` shows a command's options.
Exit status: 0 all passed, 1 marks lost, 2 wrong call or bad spec, 3 grader failure.)");
  if (count < 2) {
    print_error(app.help());
    return ExitStatus::wrong_call;
  }
  refuse_unknown_command(app, arguments[1]);
  try {
    app.parse(count, arguments);
  } catch (const CLI::Success& help) {
    app.exit(help);
    return ExitStatus::passed;
  } catch (const CLI::ParseError& error) {
    throw InputError(std::string(error.what()) + "; see --help");
  }
  return line.run_chosen();
}

int fail(ExitStatus status, const std::string& message) {
  print_error("algograde: " + message + "\n");
  return static_cast<int>(status);
}

}  // namespace

int run_command_line(int count, char** arguments) {
  // A closed standard stream would give its number to the next pipe or file.
  while (fcntl(2, F_GETFD) < 0 || fcntl(1, F_GETFD) < 0 || fcntl(0, F_GETFD) < 0)
    open("/dev/null", O_RDWR);
  catch_interrupts();
  shield_this_process();
  CLI::App app("algograde grades algorithms exercises with property-based tests.", "algograde");
  try {
    return static_cast<int>(parse_and_run(app, count, arguments));
  } catch (const Interrupted& interrupt) {
    // All is cleaned up by now. Dying of the signal tells a calling script to stop too.
    show_progress("");
    std::signal(interrupt.signal, SIG_DFL);
    std::raise(interrupt.signal);
    return 128 + interrupt.signal;
  } catch (const InputError& error) {
    return fail(ExitStatus::wrong_call, error.what());
  } catch (const ProblemFault& fault) {
    return fail(
        ExitStatus::grader_fault,
        fault.what() + (app.got_subcommand("check") ? std::string(". Please tell your instructor.")
                                                    : ":\n" + fault.details()));
  } catch (const std::exception& error) {
    return fail(ExitStatus::grader_fault, error.what());
  }
}

}  // namespace algograde

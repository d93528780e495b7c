#include <fmt/format.h>

#include "harness/base/support/environment.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/github.hpp"
#include "harness/cli/given_case.hpp"
#include "harness/cli/grading_flags.hpp"
#include "harness/cli/problem_flags.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/cli/watch.hpp"
#include "harness/grading/engine/self_check.hpp"
#include "harness/report/formats/formats.hpp"

namespace algograde {
namespace {

struct CheckFlags {
  std::string path = ".";
  ProblemFlags problems;
  std::string seed;
  std::string only;
  std::vector<std::string> groups;
  std::string input;
  std::string answer;
  bool is_json = false;
  bool watches = false;
};

/// An algograde.yaml is read without being named, so it may not point at a program of its own.
void refuse_own_tools(const Assignment& assignment) {
  for (const Spec& spec : assignment.specs) {
    const Yaml* toolchains = spec.document.find("toolchains");
    for (const Yaml& toolchain :
         toolchains != nullptr ? toolchains->entries() : std::vector<Yaml>()) {
      const Yaml* command = toolchain.find("command");
      if (command != nullptr && contains(command->dump(), "/")) {
        command->fail(
            "a `command` with a path is obeyed only if this file is named with --assignment");
      }
    }
  }
}

Assignment assignment_for(const CheckFlags& flags, const Submission& submission) {
  const fs::path own = submission.root() / "algograde.yaml";
  std::error_code ignored;
  if (flags.problems.is_given() || !fs::is_regular_file(own, ignored))
    return flags.problems.load_for(flags.path);
  Assignment assignment = load_assignment(own.lexically_normal());
  refuse_own_tools(assignment);
  const bool is_for_file =
      assignment.specs.size() == 1 || problem_named_by(flags.path, assignment) != nullptr;
  return !submission.is_one_file() || is_for_file ? assignment
                                                  : flags.problems.load_for(flags.path);
}

void require_known(const std::string& name, const std::vector<std::string>& known,
                   const char* flag) {
  if (std::ranges::count(known, name) > 0) return;
  throw InputError(fmt::format("{} {}: there is only {}", flag, excerpt(name), join(known, ", ")));
}

std::vector<const Problem*> problems_to_check(const CheckFlags& flags, const Grader& grader,
                                              const Submission& submission) {
  const Spec* named =
      submission.is_one_file() ? problem_named_by(flags.path, grader.assignment()) : nullptr;
  const std::string only = flags.only.empty() && named != nullptr ? named->id : flags.only;
  std::vector<const Problem*> chosen;
  std::vector<std::string> ids;
  std::vector<std::string> groups;
  for (const Problem& problem : grader.problems()) {
    ids.push_back(problem.spec().id);
    if (!only.empty() && only != ids.back()) continue;
    chosen.push_back(&problem);
    for (const GroupSpec& group : problem.spec().groups) {
      if (group.visibility != Visibility::nothing && std::ranges::count(groups, group.name) == 0)
        groups.push_back(group.name);
    }
  }
  if (!only.empty()) require_known(only, ids, "--only");
  for (const std::string& group : flags.groups) require_known(group, groups, "--group");
  if (!flags.input.empty() && chosen.size() > 1) {
    std::erase_if(chosen, [&](const Problem* problem) {
      return !grader.find_sources(*problem, submission).sources;
    });
    if (chosen.size() != 1)
      throw InputError("--input needs one problem: name a source file, or pass --only ID");
  }
  return chosen;
}

std::string replay_command(const CheckFlags& flags) {
  std::string command =
      environment_variable("ALGOGRADE_CHECK_COMMAND").value_or("algograde check") + " " +
      shell_quote(flags.path.starts_with('-') ? "./" + flags.path : flags.path);
  for (const std::string& problem : flags.problems.problems)
    command += " --problem " + shell_quote(problem);
  if (!flags.problems.assignment.empty())
    command += " --assignment " + shell_quote(flags.problems.assignment);
  return printable(command);
}

ExitStatus check_once(const CheckFlags& flags, const Grader& grader, const GivenCase& given,
                      SpareCore* spare_core) {
  const Submission submission(flags.path);
  const std::vector<const Problem*> problems = problems_to_check(flags, grader, submission);
  std::vector<ProblemResult> results;
  for (const Problem* problem : problems) {
    const FoundSources found = grader.find_sources(*problem, submission);
    if (flags.input.empty()) {
      results.push_back(self_check(
          grader, *problem, found,
          {.only_groups = flags.groups, .progress = show_progress, .spare_core = spare_core}));
    } else {
      const Problem& taker = problem_taking_input(*problem, flags.groups);
      given.with_case(taker, [&](const Case& one) {
        results.push_back(grade_instance(taker, found, one, spare_core));
      });
    }
  }
  const Result result = grader.result_of(std::move(results));
  print_output(write_report(
      "text", result,
      {.has_colour = output_has_colour(),
       .is_brief = flags.input.empty(),
       .has_total = flags.input.empty(),
       .replay_command = flags.input.empty() ? replay_command(flags) : "",
       .replay_names_problem = !submission.is_one_file() && grader.problems().size() > 1}));
  report_to_github(result, submission);
  return result.lost_marks() ? ExitStatus::lost_marks : ExitStatus::passed;
}

ExitStatus run_check(const CheckFlags& flags) {
  const Grader grader(assignment_for(flags, Submission(flags.path)),
                      chosen_seed(flags.seed).value_or(kDefaultSeed));
  const GivenCase given = GivenCase::read(flags.input, flags.answer, flags.is_json);
  SpareCore spare_core;
  if (!flags.watches) return check_once(flags, grader, given, spare_core.if_any());
  watch_sources(grader, flags.path, [&] { check_once(flags, grader, given, spare_core.if_any()); });
}

}  // namespace

void add_check(CommandLine& line) {
  auto [command, flags] = line.add("check", "Test your own work and see the first thing to fix",
                                   R"(  algograde check wis.cpp
  algograde check --watch
  echo 3 2 3 2 | algograde check solution.py --problem wis --input -)",
                                   run_check);
  command.add_option("PATH", flags.path,
                     "A source file or a folder; the current folder by default");
  flags.problems.add_to(command);
  add_seed_flag(command, flags.seed);
  command.add_flag("--watch", flags.watches, "Check again whenever a source file is saved");
  auto* input = command.add_option("--input", flags.input, "Run one instance; - is standard input")
                    ->type_name("FILE");
  command
      .add_option("--answer", flags.answer,
                  "One right answer to it, needed where the spec has no reference")
      ->type_name("FILE")
      ->needs(input);
  command.add_flag("--json", flags.is_json, "Those two files hold JSON, and not a program's text")
      ->needs(input);
  command.add_option("--only", flags.only, "Check one problem of the assignment")->type_name("ID");
  command.add_option("--group", flags.groups, "Run this group only; may be repeated")
      ->type_name("NAME")
      ->allow_extra_args(false);
}

}  // namespace algograde

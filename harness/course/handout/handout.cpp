#include "harness/course/handout/handout.hpp"

#include <fmt/format.h>

#include <set>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/handout/problem_data.hpp"
#include "harness/course/handout/public_tests.hpp"
#include "harness/course/handout/tools.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/package/package.hpp"

namespace algograde {
namespace {

Toolchain stub_language(const Spec& spec, const std::string& wanted) {
  const std::vector<Toolchain> toolchains = toolchains_accepted(spec);
  const std::vector<std::string> accepted = ids_of(toolchains);
  if (!wanted.empty() && std::ranges::count(accepted, wanted) == 0) {
    throw InputError(
        fmt::format("--language {}: `{}` accepts only {}", wanted, spec.id, join(accepted, ", ")));
  }
  return wanted.empty() ? toolchains[0] : *std::ranges::find(toolchains, wanted, &Toolchain::id);
}

std::string late_rule_in_words(const LateRule& rule) {
  std::vector<std::string> sentences;
  if (rule.grace_minutes > 0) {
    sentences.push_back(
        fmt::format("Lateness starts {} after that.", counted(rule.grace_minutes, "minute")));
  }
  if (rule.percent_per_day > 0) {
    sentences.push_back(fmt::format("Each late day begun costs {}% of your score.",
                                    to_decimal(rule.percent_per_day)));
  }
  if (rule.max_days) {
    sentences.push_back(*rule.max_days == 0 ? "Late work scores 0."
                                            : fmt::format("Work more than {} late scores 0.",
                                                          counted(*rule.max_days, "day")));
  }
  return join(sentences, " ");
}

/// The folder of student_template/ with the examples. GoogleTest's can run any language.
std::string examples_folder(const std::set<std::string>& stub_languages) {
  if (stub_languages == std::set<std::string>{"python"}) return "unittest";
  return stub_languages == std::set<std::string>{"java"} ? "files" : "googletest";
}

void add_example_files(FileSet& handout, const Spec& spec, const std::vector<Example>& examples) {
  for (std::size_t i = 0; i < examples.size(); ++i) {
    const std::string stem = fmt::format("tests/{}/example_{}", spec.id, i + 1);
    handout.files[stem + ".in"] = format_instance(spec.instance, examples[i].instance);
    handout.files[stem + ".ans"] = format_answer(spec.answer, examples[i].answer);
  }
}

/// Beside the solutions, where a compiler and an editor find them.
void add_support_files(FileSet& handout, const Spec& spec) {
  for (const SupportFile& file : spec.support) {
    if (std::ranges::none_of(file.languages,
                             [&](const std::string& id) { return allows(spec, {.id = id}); }))
      continue;
    if (handout.files.emplace(file.name, file.content).first->second != file.content)
      throw InputError(fmt::format(
          "{}: another problem has a different file named {}, and one handout cannot hold both",
          spec.id, printable(file.name)));
  }
}

/// Each function of several has its own.
std::string statement_with_examples(const Problem& problem, const std::vector<Example>& own) {
  std::vector<std::vector<Example>> all;
  for (std::size_t index = 0; index < problem.spec().functions.size(); ++index) {
    const bool is_public = problem.spec().groups[index].visibility == Visibility::everything;
    all.push_back(is_public ? choose_examples(problem.function(index)) : std::vector<Example>());
  }
  if (all.empty()) all.push_back(own);
  std::vector<const Example*> firsts;
  firsts.reserve(all.size());
  for (const std::vector<Example>& examples : all)
    firsts.push_back(examples.empty() ? nullptr : examples.data());
  return statement_of(problem.spec(), firsts);
}

std::string assignment_for_students(const std::string& title,
                                    const std::vector<std::string>& specs) {
  Yaml document = yaml_map("", {yaml_scalar("format", std::to_string(kAssignmentFormat))});
  if (!title.empty()) document.children.push_back(yaml_scalar("title", title));
  document.children.push_back(yaml_list("problems", specs));
  return "# What ./check runs. Your grade does not depend on this file.\n" + document.dump();
}

}  // namespace

FileSet make_handout(const Assignment& assignment, const HandoutOptions& options) {
  std::set<std::string> languages;
  for (const Spec& spec : assignment.specs)
    languages.insert(stub_language(spec, options.language).id);
  const std::string tests = examples_folder(languages);
  Json data = {
      {"title", assignment.title.empty() ? "Algorithms exercises" : excerpt(assignment.title, 200)},
      {"due", assignment.due ? moment_on_clock(*assignment.due) : ""},
      {"late", late_rule_in_words(assignment.late)},
      {"has_source", !options.source.empty()},
      {"uses_" + tests, true},
      {"test_packages", tests == "googletest" ? "g++ make cmake libgtest-dev" : "make cmake"}};

  FileSet handout;
  std::vector<std::string> specs;
  for (const Spec& spec : assignment.specs) {
    const Problem problem(spec, options.seed);
    const std::vector<Example> examples = choose_examples(problem);
    if (examples.empty() && spec.is_plain())
      handout.warnings.push_back(spec.id + ": no case is small enough to be an example");
    const PublicSpec shipped = add_public_spec(handout, problem, examples, options.ships_reference);
    const Json own = data["problems"].emplace_back(
        problem_data(spec, shipped, examples, stub_language(spec, options.language)));
    handout.files[own.at("file").get<std::string>()] = own.at("stub").get<std::string>();
    handout.files["statements/" + spec.id + ".md"] = statement_with_examples(problem, examples);
    data[spec.is_plain() ? "with_examples" : "without_examples"].push_back(own);
    if (tests == "files" && spec.is_plain()) add_example_files(handout, spec, examples);
    for (const SpecFile& file : public_test_files(spec))
      handout.files[test_file_path(spec, file)] = file.content;
    add_support_files(handout, spec);
    for (const SpecFile& file : spec.package ? spec.package->handouts : std::vector<SpecFile>())
      handout.files[fmt::format("statements/{}/{}", spec.id, file.name)] = file.content;
    specs.push_back(shipped.name);
  }
  if (data.contains("with_examples")) data["first"] = Json(data["with_examples"][0]);
  data["has_examples"] = data.contains("with_examples");
  data["has_suite"] = std::ranges::any_of(assignment.specs, &Spec::has_tests);
  handout.files["algograde.yaml"] = assignment_for_students(assignment.title, specs);
  for (const std::string& folder : {std::string("common"), tests})
    handout.add_templates(folder, data);
  add_tools(handout, options.source, assignment.specs);
  return handout;
}

}  // namespace algograde

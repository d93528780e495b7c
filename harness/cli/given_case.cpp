#include "harness/cli/given_case.hpp"

#include <fmt/format.h>

#include <variant>

#include "harness/base/support/error.hpp"
#include "harness/base/support/files.hpp"
#include "harness/base/support/text.hpp"
#include "harness/grading/judges/course_domain.hpp"
#include "harness/problem/forms/data_json.hpp"
#include "harness/problem/forms/instance_text.hpp"

namespace algograde {

GivenCase GivenCase::read(const std::string& input_file, const std::string& answer_file,
                          bool is_json) {
  const auto text_of = [](const std::string& file) {
    return file.empty() ? "" : read_text_file(file, kMostInstanceBytes);
  };
  return {input_file, text_of(input_file), answer_file, text_of(answer_file), is_json};
}

const Problem& problem_taking_input(const Problem& problem,
                                    const std::vector<std::string>& groups) {
  const Spec& spec = problem.spec();
  if (spec.has_instance()) return problem;
  if (spec.package)
    throw InputError(
        fmt::format("`{}` is a package, so it takes no other input than its test data; a spec that "
                    "`extends` it can describe one",
                    spec.id));
  if (spec.functions.empty())
    throw InputError(fmt::format("`{}` is graded by tests, so it takes no input", spec.id));
  Words names;
  for (const GroupSpec& group : spec.groups) {
    if (groups == Words{group.name}) return problem.function(names.size());
    names.push_back(group.name);
  }
  throw InputError(fmt::format("`{}` has several functions; name one with --group: {}", spec.id,
                               join(names, ", ")));
}

Instance GivenCase::instance_of(const Problem& problem) const {
  const std::string source = input_name == "-" ? "standard input" : input_name;
  const InstanceShape& shape = problem.spec().instance;
  Instance instance = is_json ? parse_json_instance(shape, input, printable(source))
                              : parse_instance(shape, input, source);
  require_valid(problem.domain(), instance, source);
  return instance;
}

Case GivenCase::case_of(const Problem& problem) const {
  const Spec& spec = problem.spec();
  const Instance instance = instance_of(problem);
  if (answer_name.empty()) return problem.case_for(instance);
  if (is_json)
    return problem.case_for(instance, parse_json(spec.answer, answer, printable(answer_name)),
                            answer_name);
  const auto read =
      parse_answer(spec.answer, spec.instance, instance, answer, Prompts::reject, Author::file);
  if (const auto* unreadable = std::get_if<Unreadable>(&read))
    throw InputError(printable(answer_name) + ": the expected answer is itself not right. " +
                     unreadable->reason);
  return problem.case_for(instance, std::get<Answer>(read), answer_name);
}

void GivenCase::with_case(const Problem& problem,
                          const std::function<void(const Case&)>& judge) const {
  try {
    judge(case_of(problem));
  } catch (const BestAnswerBeaten&) {
    if (problem.judge().can_solve()) throw;
    throw InputError(printable(answer_name) +
                     ": the expected answer is itself not right. Yours is allowed, and is better.");
  }
}

}  // namespace algograde

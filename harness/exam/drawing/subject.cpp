#include "harness/exam/drawing/subject.hpp"

#include "harness/grading/judges/course_domain.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/alphabet.hpp"
#include "harness/problem/spec/solution_reader.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

Spec spec_from(const ProblemCopy& copy) {
  Yaml document = Yaml::parse(copy.spec, "manifest.json");
  // A copy has no ranges, and in one from the first release `a-z` is three letters.
  spell_out_alphabets(document, Hyphen::is_a_letter);
  // The reader would look for the checker in a file, so all that is about it is added afterwards.
  Yaml without_checker = document;
  for (const char* key : {"goal", "objective"}) without_checker.erase(key);
  Spec spec = read_spec(without_checker);
  spec.document = document;
  spec.checker = copy.checker;
  if (copy.checker) read_goal(document, spec);
  return spec;
}

}  // namespace

Subject::Subject(Spec spec)
    : spec_(std::make_unique<Spec>(std::move(spec))),
      judge_(make_judge(*spec_)),
      domain_(std::make_shared<Domain>(domain_of(*spec_))) {
  const auto found = std::ranges::find(all_exam_rules(), spec_->oracle, &ExamRules::problem);
  if (found != all_exam_rules().end()) rules_ = &*found;
}

Subject::Subject(const ProblemCopy& copy) : Subject(spec_from(copy)) {}

bool Subject::has_value() const {
  if (judge_->knows_method()) return true;
  return spec_->checker ? spec_->goal != Goal::any : spec_->answer.is_number();
}

Instance Subject::instance_of(const Variant& variant) const {
  return parse_instance(spec_->instance, variant.input, "an `input` in manifest.json");
}

ProblemCopy copy_of(const Spec& spec) {
  Yaml document = spec.document;
  for (const char* key : {"statement", "groups", "default_groups", "examples", "growth", "probes",
                          "checker", "wrong_methods", "support", "generator", "valid"})
    document.erase(key);
  spell_out_alphabets(document, Hyphen::makes_range);
  const Yaml group =
      yaml_map("exam", {yaml_scalar("points", "1"), yaml_map("cases", {yaml_map("any")})});
  document.merge(yaml_map("", {yaml_map("groups", {group}),
                               yaml_scalar("index_base", std::to_string(spec.index_base.first))}));
  if (spec.oracle.empty()) {
    document.merge(yaml_map("", {yaml_scalar("reference", "none")}));
  } else if (spec.answer.is_scalar()) {
    document.erase("answer");
    document.children.push_back(load_spec(spec.oracle).document.at("answer"));
  }
  return {document.dump(), spec.checker, spec.goal != Goal::least};
}

std::vector<Subject> subjects_of(const Exam& exam) {
  std::vector<Subject> subjects;
  subjects.reserve(exam.questions.size());
  for (const Question& question : exam.questions) subjects.emplace_back(question.copy);
  return subjects;
}

std::optional<double> number_in(const Worth& worth) {
  if (const auto* value = std::get_if<Value>(&worth)) return as_double(*value);
  const auto& answer = std::get<Answer>(worth);
  if (answer.is_integer()) return static_cast<double>(answer.integer());
  return answer.is_real() ? std::optional(answer.real()) : std::nullopt;
}

}  // namespace algograde

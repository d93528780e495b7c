#include "harness/exam/drawing/subject.hpp"

#include "harness/problem/model/instance_text.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

Spec spec_from(const ProblemCopy& copy) {
  const Yaml document = Yaml::parse(copy.spec, "manifest.json");
  // The reader would look for the checker in a file, so all that is about it is added afterwards.
  Yaml without_checker = document;
  for (const char* key : {"goal", "objective"}) without_checker.erase(key);
  Spec spec = read_spec(without_checker);
  spec.document = document;
  spec.checker = copy.checker;
  spec.greater_is_better = copy.greater_is_better;
  return spec;
}

}  // namespace

Subject::Subject(Spec spec)
    : spec_(std::make_unique<Spec>(std::move(spec))), oracle_(make_oracle(*spec_)) {
  const auto found = std::ranges::find(all_exam_rules(), spec_->oracle, &ExamRules::problem);
  if (found != all_exam_rules().end()) rules_ = &*found;
}

Subject::Subject(const ProblemCopy& copy) : Subject(spec_from(copy)) {}

bool Subject::has_value() const {
  if (!spec_->oracle.empty()) return true;
  if (spec_->checker) return !spec_->document.at("goal").is_word("any");
  return !spec_->answer.is_list && spec_->answer.item != ItemType::word;
}

Instance Subject::instance_of(const Variant& variant) const {
  return parse_instance(spec_->instance, variant.input, "an `input` in manifest.json");
}

ProblemCopy copy_of(const Spec& spec) {
  Yaml document = spec.document;
  for (const char* key : {"statement", "groups", "probes", "checker", "wrong_methods"}) {
    document.erase(key);
  }
  std::string added = "groups: {exam: {points: 1, cases: {any: {}}}}\n";
  added += "index_base: " + std::to_string(spec.index_base.first) + "\n";
  if (spec.oracle.empty()) added += "reference: none\n";
  document.merge(Yaml::parse(added, document.file));
  if (!spec.oracle.empty() && !spec.answer.is_list) {
    document.erase("answer");
    document.children.push_back(load_spec(spec.oracle).document.at("answer"));
  }
  return {document.dump(), spec.checker, spec.greater_is_better};
}

std::vector<Subject> subjects_of(const Exam& exam) {
  std::vector<Subject> subjects;
  subjects.reserve(exam.questions.size());
  for (const Question& question : exam.questions) subjects.emplace_back(question.copy);
  return subjects;
}

std::optional<double> number_in(const Worth& worth, const AnswerShape& shape) {
  if (const auto* value = std::get_if<Value>(&worth)) return as_double(*value);
  if (shape.is_list) return std::nullopt;
  const auto& answer = std::get<Answer>(worth);
  if (const auto* whole = std::get_if<Integers>(&answer)) return static_cast<double>(whole->at(0));
  if (const auto* real = std::get_if<Reals>(&answer)) return real->at(0);
  return std::nullopt;
}

}  // namespace algograde

#include "harness/exam/drawing/subject.hpp"

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/written.hpp"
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

/// A compiled-in problem writes its lessons and messages in the paper's notation.
Spec in_notation(Spec spec, const std::optional<IndexBase>& notation) {
  if (notation && !spec.oracle.empty()) spec.index_base = *notation;
  return spec;
}

}  // namespace

Subject::Subject(Spec spec, const std::optional<IndexBase>& notation)
    : spec_(std::make_unique<Spec>(in_notation(std::move(spec), notation))),
      judge_(make_judge(*spec_)),
      domain_(std::make_shared<Domain>(domain_of(*spec_))),
      notation_(notation.value_or(spec_->index_base)) {
  rules_ = exam_rules_of(spec_->oracle);
}

Subject::Subject(const Question& question) : Subject(spec_from(question.copy), question.notation) {}

const ExamStep* Subject::step(const std::string& ask) const {
  if (rules_ == nullptr) return nullptr;
  const auto found = std::ranges::find(rules_->steps, ask, &ExamStep::id);
  return found != rules_->steps.end() ? &*found : nullptr;
}

std::string Subject::written(const Answer& answer) const {
  if (!has_indices(spec_->answer)) return write_answer(answer);
  Words names;
  for (const Data& entry : entries_of(answer)) {
    names.push_back(entry.integer() == kNoIndex
                        ? "-1"
                        : notation_.name(entry.integer() - spec_->index_base.first));
  }
  return write_answer(names);
}

std::optional<Answer> Subject::read(std::string_view text, std::size_t expected) const {
  if (!has_indices(spec_->answer)) return read_written_answer(text, spec_->answer, expected);
  std::string numbers(text);
  if (notation_.names) {
    std::optional<Words> entries = read_written_names(text, *notation_.names);
    if (!entries) return std::nullopt;
    for (std::string& entry : *entries) {
      const auto row = std::ranges::find(*notation_.names, entry) - notation_.names->begin();
      if (!means_no_row(entry)) entry = std::to_string(row + notation_.first);
    }
    numbers = join(*entries, " ");
  }
  const std::optional<Answer> answer = read_written_answer(numbers, spec_->answer, expected);
  if (!answer || notation_.first == spec_->index_base.first) return answer;
  Integers shifted;
  for (const Data& entry : answer->items()) {
    const std::int64_t index = entry.integer();
    shifted.push_back(index == kNoIndex ? index
                                        : index - notation_.first + spec_->index_base.first);
  }
  return shifted;
}

std::optional<double> Subject::value_in(const Worth& worth) const {
  if (!has_value()) return std::nullopt;
  if (const auto* value = std::get_if<Value>(&worth)) return notation_.scaled(as_double(*value));
  const auto& answer = std::get<Answer>(worth);
  if (answer.is_integer()) return static_cast<double>(answer.integer());
  return answer.is_real() ? std::optional(answer.real()) : std::nullopt;
}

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
  for (const Question& question : exam.questions)
    subjects.push_back(question.is_fixed() ? Subject() : Subject(question));
  return subjects;
}

}  // namespace algograde

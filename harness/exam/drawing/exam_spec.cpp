#include "harness/exam/drawing/exam_spec.hpp"

#include <fmt/core.h>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/question_reader.hpp"
#include "harness/problem/spec/bundled_problems.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostQuestions = 30;
constexpr std::int64_t kMostPracticePapers = 100;

void read_heading(const Yaml& document, Exam& exam) {
  exam.title = document.find("title") != nullptr ? document.at("title").text() : "Algorithms exam";
  exam.instructions = document.find("instructions") != nullptr
                          ? document.at("instructions").text()
                          : "Write each answer in its box, with spaces between the entries of a "
                            "list. Fractions and decimals are both fine. Work in the space below.";
  if (const Yaml* size = document.find("page_size")) {
    const std::vector<std::string> sizes = {"a4", "letter"};
    exam.page_size = sizes[size->choice(sizes)];
  }
  if (const Yaml* sides = document.find("two_sided")) exam.is_two_sided = sides->boolean();
}

/// A question's id is its problem's unless it gives one; a second on that problem gets `_2`.
void settle_id(Question& question, const Yaml& node, std::set<std::string>& taken) {
  if (!question.id.empty()) {
    if (!taken.insert(lower_case(question.id)).second) node.fail("two questions have this `id`");
    return;
  }
  question.id = question.problem;
  for (int repeat = 2; !taken.insert(lower_case(question.id)).second; ++repeat) {
    question.id = fmt::format("{}_{}", question.problem, repeat);
  }
}

}  // namespace

const std::vector<std::string>& exam_keys() {
  static const std::vector<std::string> keys = {"format",    "title",    "instructions",
                                                "questions", "practice", "index_base",
                                                "page_size", "two_sided"};
  return keys;
}

ExamSpec read_exam_spec(const Yaml& document) {
  document.allow_only(exam_keys());
  check_format(document, kExamSpecFormat);
  ExamSpec spec;
  read_heading(document, spec.heading);
  if (const Yaml* practice = document.find("practice")) {
    spec.practice_papers = practice->integer(0, kMostPracticePapers);
  }
  const std::vector<Yaml> nodes = document.at("questions").items();
  if (nodes.empty() || nodes.size() > kMostQuestions) {
    document.at("questions").fail(fmt::format("an exam has 1 to {} questions", kMostQuestions));
  }
  std::set<std::string> ids;
  for (const Yaml& node : nodes) {
    spec.questions.push_back(
        read_question(node, spec.questions.size() + 1, document.find("index_base")));
    settle_id(spec.questions.back().question, node, ids);
  }
  return spec;
}

ExamSpec load_exam_spec(const fs::path& path) {
  const std::string bytes = read_file(path, kMostYamlBytes);
  // Read as Windows-1252, it would be printed as nonsense on every paper.
  if (const auto line = line_in_unknown_code_page(to_narrow_text(bytes))) {
    throw InputError(
        fmt::format("{}:{}: this is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",
                    printable(path.string()), *line));
  }
  return read_exam_spec(Yaml::parse(bytes, path.string()));
}

ExamSpec default_exam_spec() {
  const std::string text = fmt::format("{{format: {}, questions: [{}]}}", kExamSpecFormat,
                                       join(default_problem_ids(), ", "));
  return read_exam_spec(Yaml::parse(text, "the default exam"));
}

}  // namespace algograde

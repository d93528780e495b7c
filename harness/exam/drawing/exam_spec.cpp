#include "harness/exam/drawing/exam_spec.hpp"

#include <fmt/format.h>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/encoding.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/question_reader.hpp"
#include "harness/exam/markup/rich_text.hpp"
#include "harness/problem/spec/bundled_problems.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostQuestions = 30;
constexpr std::int64_t kMostPracticePapers = 100;

void read_words(const Yaml& document, Exam& exam) {
  if (const Yaml* language = document.find("language")) {
    exam.language = language->text();
    if (!is_identifier(replace_all(exam.language, "-", "_")) || exam.language.size() > 20)
      language->fail("`language` is a code such as de or pt-BR");
  }
  const Yaml* words = document.find("words");
  if (words == nullptr) return;
  std::vector<std::string> keys;
  for (const auto& [key, word] : usual_exam_words()) keys.push_back(key);
  words->allow_only(keys);
  for (const Yaml& word : words->entries()) {
    if (contains(exam.word(word.key), "{}") && !contains(word.text(), "{}"))
      word.fail(fmt::format("`{}` needs {{}}, as in \"{}\"", word.key, exam.word(word.key)));
    exam.words[word.key] = word.text();
  }
}

/// So that a fault in a formula is reported at its line, and before anything is written.
void check_markdown(const std::string& text, const Yaml& place) {
  try {
    from_markdown(text, Flow::paragraphs);
  } catch (const std::invalid_argument& error) {
    place.fail(error.what());
  }
}

void check_markdown(const Yaml& node) {
  const std::vector<std::string> plain = {"title", "problem", "id", "words"};
  if (std::ranges::count(plain, node.key) > 0) return;
  for (const Yaml& child : node.children) check_markdown(child);
  if (node.kind == Yaml::Kind::scalar) check_markdown(node.scalar, node);
}

/// For the texts that came from the problem's own files.
void check_markdown(const Question& question, const Yaml& node) {
  check_markdown(question.text, node);
  for (const std::string& label : question.labels) check_markdown(label, node);
  for (const Part& part : question.parts) check_markdown(part.prompt, node);
}

void warn_of_two_numberings(ExamSpec& spec) {
  std::set<std::int64_t> firsts;
  for (const QuestionSpec& one : spec.questions) {
    if (!one.question.is_fixed() && !one.subject.notation().names)
      firsts.insert(one.subject.notation().first);
  }
  if (firsts.size() > 1)
    spec.warnings.emplace_back("some questions count from 0 and some from 1; set `index_base`");
}

void read_heading(const Yaml& document, Exam& exam) {
  exam.is_markdown = document.flag("markdown");
  read_words(document, exam);
  exam.title = document.find("title") != nullptr ? document.at("title").text() : "Algorithms exam";
  exam.instructions = document.find("instructions") != nullptr ? document.at("instructions").text()
                                                               : kUsualInstructions;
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
  const std::string usual = question.is_fixed() ? "fixed" : question.problem;
  question.id = usual;
  for (int repeat = 2; !taken.insert(lower_case(question.id)).second; ++repeat) {
    question.id = fmt::format("{}_{}", usual, repeat);
  }
}

}  // namespace

const std::vector<std::string>& exam_keys() {
  static const std::vector<std::string> keys = {
      "format",    "title",     "instructions", "questions", "practice", "index_base",
      "page_size", "two_sided", "markdown",     "language",  "words",    "partial"};
  return keys;
}

const std::map<std::string, std::string>& usual_exam_words() {
  static const auto words = [] {
    const std::string path = "harness/exam/drawing/templates/words.yaml";
    const Yaml file = Yaml::parse(bundled(path), path);
    std::map<std::string, std::string> all;
    for (const Yaml& word : file.entries()) all[word.key] = word.text();
    return all;
  }();
  return words;
}

const std::string& Exam::word(const std::string& key) const {
  return words.contains(key) ? words.at(key) : usual_exam_words().at(key);
}

ExamSpec read_exam_spec(const Yaml& document, Edition edition) {
  document.allow_only(exam_keys());
  check_format(document, kExamSpecFormat);
  ExamSpec spec;
  read_heading(document, spec.heading);
  spec.heading.edition = edition;
  if (spec.heading.is_markdown) check_markdown(document);
  if (const Yaml* practice = document.find("practice")) {
    spec.practice_papers = practice->integer(0, kMostPracticePapers);
  }
  const std::vector<Yaml> nodes = document.at("questions").items();
  if (nodes.empty() || nodes.size() > kMostQuestions) {
    document.at("questions").fail(fmt::format("an exam has 1 to {} questions", kMostQuestions));
  }
  std::set<std::string> ids;
  for (const Yaml& node : nodes) {
    const bool is_fixed = node.is_map() && node.find("problem") == nullptr;
    spec.questions.push_back(is_fixed ? QuestionSpec{read_fixed_question(node)}
                                      : read_question(node, document, spec));
    settle_id(spec.questions.back().question, node, ids);
    if (spec.heading.is_markdown) check_markdown(spec.questions.back().question, node);
  }
  if (document.find("index_base") == nullptr) warn_of_two_numberings(spec);
  return spec;
}

ExamSpec load_exam_spec(const fs::path& path, Edition edition) {
  const std::string bytes = read_file(path, kMostYamlBytes);
  // Read as Windows-1252, it would be printed as nonsense on every paper.
  if (const auto line = line_in_unknown_code_page(to_narrow_text(bytes))) {
    throw InputError(
        fmt::format("{}:{}: this is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",
                    printable(path.string()), *line));
  }
  return read_exam_spec(Yaml::parse(bytes, path.string()), edition);
}

ExamSpec default_exam_spec(Edition edition) {
  const std::string text = fmt::format("{{format: {}, questions: [{}]}}", kExamSpecFormat,
                                       join(default_problem_ids(), ", "));
  return read_exam_spec(Yaml::parse(text, "the default exam"), edition);
}

}  // namespace algograde

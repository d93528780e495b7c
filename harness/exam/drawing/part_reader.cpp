#include <fmt/format.h>

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/question_reader.hpp"

namespace algograde {
namespace {

constexpr std::int64_t kMostChoices = 6;

std::vector<std::string> what_can_be_asked(const Subject& subject) {
  std::vector<std::string> asks = {"solution"};
  if (subject.has_value()) asks.emplace_back("value");
  if (!wrong_method_ids(subject).empty()) asks.insert(asks.end(), {"rule", "why"});
  if (subject.rules() != nullptr) {
    for (const ExamStep& step : subject.rules()->steps) asks.push_back(step.id);
  }
  return asks;
}

AnswerForm form_of(const std::string& ask, const Subject& subject) {
  if (ask == "solution") return AnswerForm::solution;
  if (ask == "why") return AnswerForm::by_hand;
  const bool has_names = subject.notation().names != nullptr;
  if (const ExamStep* step = subject.step(ask))
    return has_names && step->gives_rows ? AnswerForm::words : step->form;
  if (subject.has_value()) return AnswerForm::number;
  const Type& answer = subject.spec().answer;
  return answer.holds(Type::Kind::text) || (has_names && has_indices(answer)) ? AnswerForm::words
                                                                              : AnswerForm::numbers;
}

/// The wrong method in words that leave a student one way to follow it.
std::string rule_in_words(const std::string& id, const Yaml& settings, const Subject& subject,
                          const Exam& exam) {
  const std::vector<WrongMethod> methods = subject.judge().wrong_methods();
  std::string words = std::ranges::find(methods, id, &WrongMethod::id)->habit;
  if (const Yaml* rules = settings.find("rules")) {
    rules->allow_only(wrong_method_ids(subject));
    if (const Yaml* rule = rules->find(id)) words = trim(rule->text());
  }
  if (const Yaml* ties = settings.find("ties_in_input_order")) {
    for (const Yaml& tie : ties->items()) {
      if (tie.is_word(id)) words += exam.word("ties");
    }
  }
  return words;
}

Part read_part(const Yaml& node, const Yaml& settings, const Subject& subject, const Exam& exam) {
  const auto find = [&](const char* key) { return node.is_map() ? node.find(key) : nullptr; };
  if (node.is_map()) node.allow_only(exam_part_keys());
  const std::vector<std::string> asks = what_can_be_asked(subject);
  Part part = {.ask = asks[(node.is_map() ? node.at("ask") : node).choice(asks)]};
  part.form = form_of(part.ask, subject);
  part.prompt = trim((find("text") ? *find("text") : settings.at("prompts").at(part.ask)).text());
  if (part.ask == "rule" || part.ask == "why") {
    const std::vector<std::string> ids = wrong_method_ids(subject);
    part.method = ids[find("method") ? find("method")->choice(ids) : 0];
    part.prompt =
        replace_all(part.prompt, "{}", rule_in_words(part.method, settings, subject, exam));
  } else if (const Yaml* method = find("method")) {
    method->fail("`method` is for the parts `rule` and `why`");
  } else if (contains(settings.at("prompts").at(part.ask).text(), "{}") &&
             !contains(part.prompt, "{}")) {
    node.fail("this part's `text` needs {} where each paper's own detail goes");
  }
  if (const Yaml* choices = find("choices")) {
    if (part.ask != "value" && part.ask != "solution" && part.ask != "rule") {
      choices->fail("only `value`, `solution` and `rule` can be multiple choice");
    }
    part.choices = choices->integer(2, kMostChoices);
  }
  const bool is_list = part.choices == 0 && part.form != AnswerForm::number &&
                       part.form != AnswerForm::by_hand && part.form != AnswerForm::bits;
  part.is_partial = is_list && (find("partial") ? node : settings).flag("partial");
  if (!is_list && find("partial") && node.flag("partial"))
    node.fail("`partial` is for a table or a list that is written out");
  part.points = read_part_points(node);
  return part;
}

std::vector<Yaml> part_nodes(const Yaml& settings, const Subject& subject) {
  if (const Yaml* parts = settings.find("parts")) {
    if (parts->items().empty() || parts->items().size() > kMostParts) {
      parts->fail(fmt::format("a question has 1 to {} parts", kMostParts));
    }
    return parts->items();
  }
  Words asks;
  if (!subject.has_value() || !subject.spec().answer.is_scalar()) asks.emplace_back("solution");
  if (subject.has_value()) asks.emplace_back("value");
  return yaml_list("parts", asks).children;
}

}  // namespace

const std::vector<std::string>& exam_part_keys() {
  static const std::vector<std::string> keys = {"ask",    "points", "choices",
                                                "method", "text",   "partial"};
  return keys;
}

std::vector<Part> read_parts(const Yaml& settings, const Yaml& own, const Subject& subject,
                             const Exam& exam) {
  std::vector<std::string> prompts = what_can_be_asked(subject);
  prompts.insert(prompts.end(), {"value", "rule", "why"});
  settings.at("prompts").allow_only(prompts);
  std::vector<Part> parts;
  for (const Yaml& node : part_nodes(settings, subject)) {
    Part part = read_part(node, settings, subject, exam);
    const auto earlier = std::ranges::count(parts, part.ask, &Part::ask);
    part.id = earlier == 0 ? part.ask : fmt::format("{}_{}", part.ask, earlier + 1);
    parts.push_back(std::move(part));
  }
  settle_points(parts, settings, own);
  return parts;
}

}  // namespace algograde

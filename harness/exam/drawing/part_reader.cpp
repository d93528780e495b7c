#include <fmt/core.h>

#include <cmath>
#include <numeric>

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/question_reader.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostParts = 12;
constexpr std::int64_t kMostChoices = 6;
constexpr Points kUsualQuestionPoints = 10 * kOnePoint;

Points read_points(const Yaml& node) { return std::llround(node.number(0.01, 1000) * kOnePoint); }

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
  if (ask != "value" && ask != "rule") {
    return std::ranges::find(subject.rules()->steps, ask, &ExamStep::id)->form;
  }
  if (subject.has_value()) return AnswerForm::number;
  return subject.spec().answer.holds(Type::Kind::text) ? AnswerForm::words : AnswerForm::numbers;
}

/// The wrong method in words that leave a student one way to follow it.
std::string rule_in_words(const std::string& id, const Yaml& settings, const Subject& subject) {
  const std::vector<WrongMethod> methods = subject.judge().wrong_methods();
  std::string words = std::ranges::find(methods, id, &WrongMethod::id)->habit;
  if (const Yaml* rules = settings.find("rules")) {
    rules->allow_only(wrong_method_ids(subject));
    if (const Yaml* rule = rules->find(id)) words = trim(rule->text());
  }
  if (const Yaml* ties = settings.find("ties_in_input_order")) {
    for (const Yaml& tie : ties->items()) {
      if (tie.is_word(id)) words += ", with ties in the order of the table";
    }
  }
  return words;
}

Part read_part(const Yaml& node, const Yaml& settings, const Subject& subject) {
  const auto find = [&](const char* key) { return node.is_map() ? node.find(key) : nullptr; };
  if (node.is_map()) node.allow_only(exam_part_keys());
  const std::vector<std::string> asks = what_can_be_asked(subject);
  Part part = {.ask = asks[(node.is_map() ? node.at("ask") : node).choice(asks)]};
  part.form = form_of(part.ask, subject);
  part.prompt = trim((find("text") ? *find("text") : settings.at("prompts").at(part.ask)).text());
  if (part.ask == "rule" || part.ask == "why") {
    const std::vector<std::string> ids = wrong_method_ids(subject);
    part.method = ids[find("method") ? find("method")->choice(ids) : 0];
    part.prompt = replace_all(part.prompt, "{}", rule_in_words(part.method, settings, subject));
  } else if (const Yaml* method = find("method")) {
    method->fail("`method` is for the parts `rule` and `why`");
  } else if (contains(settings.at("prompts").at(part.ask).text(), "{}") &&
             !contains(part.prompt, "{}")) {
    node.fail("this part's `text` needs {} where each paper's own detail goes");
  }
  if (const Yaml* choices = find("choices")) {
    if (part.ask != "value" && part.ask != "solution" && part.ask != "rule") {
      choices->fail("only `value`, `solution` and `rule` have wrong methods' results to offer");
    }
    part.choices = choices->integer(2, kMostChoices);
    if (const std::size_t most = subject.judge().wrong_methods().size() + 1; part.choices > most) {
      choices->fail(
          fmt::format("this problem's wrong methods fill at most {}", counted(most, "choice")));
    }
  }
  if (const Yaml* points = find("points")) part.points = read_points(*points);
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

/// Shares `total` among `parts` in the proportions that they have, or else evenly. Shares are whole
/// points where that leaves each part something.
void share_out(Points total, const std::vector<Part*>& parts) {
  Points weights = 0;
  for (const Part* part : parts) weights += std::max<Points>(part->points, 1);
  const auto share = [&](const Part* part) {
    return total * std::max<Points>(part->points, 1) / weights;
  };
  const bool is_whole = total % kOnePoint == 0 && std::ranges::all_of(parts, [&](const Part* part) {
                          return share(part) >= kOnePoint;
                        });
  const Points unit = is_whole ? kOnePoint : 1;
  Points left = total;
  for (Part* part : parts) left -= part->points = share(part) / unit * unit;
  for (std::size_t next = 0; left > 0; left -= unit) parts[next++]->points += unit;
}

void settle_points(std::vector<Part>& parts, const Yaml& settings, const Yaml& own) {
  const Yaml* total = settings.find("points");
  // The points of parts that the exam spec did not list are proportions only.
  const bool are_proportions = own.find("points") != nullptr && own.find("parts") == nullptr;
  std::vector<Part*> open;
  Points fixed = 0;
  for (Part& part : parts) {
    if (part.points == 0 || are_proportions) {
      open.push_back(&part);
    } else {
      fixed += part.points;
    }
  }
  if (open.empty() && own.find("points") == nullptr) return;
  const Points left = (total != nullptr ? read_points(*total) : kUsualQuestionPoints) - fixed;
  if (open.empty() ? left != 0 : left < std::ssize(open)) {
    (total != nullptr ? *total : own)
        .fail(fmt::format("the question is worth {}, but its parts give {}{}",
                          to_decimal(in_points(left + fixed)), to_decimal(in_points(fixed)),
                          open.empty() ? "" : ", which leaves nothing for those without `points`"));
  }
  if (!open.empty()) share_out(left, open);
}

}  // namespace

const std::vector<std::string>& exam_part_keys() {
  static const std::vector<std::string> keys = {"ask", "points", "choices", "method", "text"};
  return keys;
}

std::vector<Part> read_parts(const Yaml& settings, const Yaml& own, const Subject& subject) {
  std::vector<std::string> prompts = what_can_be_asked(subject);
  prompts.insert(prompts.end(), {"value", "rule", "why"});
  settings.at("prompts").allow_only(prompts);
  std::vector<Part> parts;
  for (const Yaml& node : part_nodes(settings, subject)) {
    Part part = read_part(node, settings, subject);
    const auto earlier = std::ranges::count(parts, part.ask, &Part::ask);
    part.id = earlier == 0 ? part.ask : fmt::format("{}_{}", part.ask, earlier + 1);
    parts.push_back(std::move(part));
  }
  settle_points(parts, settings, own);
  return parts;
}

}  // namespace algograde

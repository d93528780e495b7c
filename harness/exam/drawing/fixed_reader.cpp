#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/question_reader.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostInPool = 200;
constexpr std::size_t kMostWrongOptions = 7;

/// With `wrong`, the part is multiple choice. Without it, `answer` is a model for the marker.
PartKey read_fixed_part(const Yaml& node, const std::string& prompt) {
  PartKey key{.detail = prompt};
  const Yaml* wrong = node.find("wrong");
  if (wrong != nullptr || node.find("answer") != nullptr)
    key.answer = trim(node.at("answer").text());
  if (wrong == nullptr) return key;
  key.options = {key.answer};
  for (const Yaml& option : wrong->items()) {
    if (std::ranges::count(key.options, trim(option.text())) > 0)
      option.fail("two options are the same");
    key.options.emplace_back(trim(option.text()));
  }
  if (key.options.size() < 2 || key.options.size() > kMostWrongOptions + 1)
    wrong->fail(fmt::format("`wrong` lists 1 to {} options", kMostWrongOptions));
  return key;
}

std::vector<Yaml> parts_in(const Yaml& item) {
  const Yaml* parts = item.find("parts");
  if (parts == nullptr) return {};
  if (item.find("answer") != nullptr || item.find("wrong") != nullptr)
    item.fail("a question with `parts` has its answers in those");
  if (parts->items().empty() || parts->items().size() > kMostParts)
    parts->fail(fmt::format("a question has 1 to {} parts", kMostParts));
  return parts->items();
}

/// The item as a paper would have it, and its parts.
std::pair<Variant, std::vector<Part>> read_pool_item(const Yaml& item) {
  if (item.find("text") == nullptr && item.find("parts") == nullptr)
    item.fail("a question needs a `problem`, or a `text` of your own");
  Variant variant{.input = item.find("text") != nullptr ? item.at("text").text() : ""};
  std::vector<Part> parts;
  const auto add = [&](PartKey key, Points points) {
    parts.push_back({.id = parts.empty() ? "answer" : fmt::format("answer_{}", parts.size() + 1),
                     .ask = "answer",
                     .form = key.options.empty() ? AnswerForm::by_hand : AnswerForm::words,
                     .points = points,
                     .choices = key.options.size()});
    variant.parts.push_back(std::move(key));
  };
  for (const Yaml& part : parts_in(item)) {
    part.allow_only({"text", "answer", "wrong", "points"});
    add(read_fixed_part(part, std::string(trim(part.at("text").text()))), read_part_points(part));
  }
  if (parts.empty()) add(read_fixed_part(item, ""), kOpenPoints);
  return {variant, parts};
}

}  // namespace

const std::vector<std::string>& fixed_question_keys() {
  static const std::vector<std::string> keys = {"id",     "title", "points", "text",
                                                "answer", "wrong", "parts",  "pool"};
  return keys;
}

Question read_fixed_question(const Yaml& node) {
  if (node.find("text") == nullptr && node.find("pool") == nullptr &&
      node.find("answer") == nullptr) {
    // More likely, this is a drawn question whose `problem` is missing or misspelt.
    std::vector<std::string> keys = exam_question_keys();
    keys.insert(keys.end(), {"answer", "wrong", "pool"});
    node.allow_only(keys);
  }
  const Yaml* pool = node.find("pool");
  node.allow_only(pool != nullptr ? std::vector<std::string>{"id", "title", "points", "pool"}
                                  : fixed_question_keys());
  const std::vector<Yaml> items = pool != nullptr ? pool->items() : std::vector{node};
  if (items.empty() || items.size() > kMostInPool)
    node.fail(fmt::format("a `pool` has 1 to {} questions", kMostInPool));
  Question question{.id = node.find("id") != nullptr ? node.at("id").text() : "",
                    .title = node.find("title") != nullptr ? node.at("title").text() : ""};
  if (!question.id.empty() && !is_identifier(question.id))
    node.at("id").fail("an id starts with a letter and has letters, digits and _");
  // The wording may be corrected after the papers are issued, but not what each paper draws.
  Hash hash{"fixed"};
  for (const Yaml& item : items) {
    if (pool != nullptr) item.allow_only({"text", "answer", "wrong", "parts"});
    auto [variant, parts] = read_pool_item(item);
    const auto is_alike = [](const Part& a, const Part& b) {
      return a.form == b.form && a.points == b.points;
    };
    if (question.parts.empty()) question.parts = parts;
    if (!std::ranges::equal(parts, question.parts, is_alike))
      item.fail("the questions of a `pool` need the same kinds of part, with the same points");
    for (const Part& part : parts) hash.add(std::to_string(part.choices));
    question.pool.push_back(std::move(variant));
  }
  Yaml own = node;
  own.merge(yaml_map("", {yaml_list("parts", {})}));
  settle_points(question.parts, node, own);
  question.fingerprint = hash.hex();
  return question;
}

}  // namespace algograde

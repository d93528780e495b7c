#include "harness/exam/drawing/manifest.hpp"

#include <fmt/format.h>

#include <cmath>

#include "harness/base/support/error.hpp"
#include "harness/base/support/json.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// Format 2 is written only for what a reader of format 1 would mark wrongly.
constexpr int kManifestFormat = 2;
constexpr std::size_t kMostManifestBytes = 1024 * kMegabyte;
constexpr int kMostManifestDepth = 16;

/// In the order of AnswerForm.
const std::vector<std::string> kFormNames = {"number", "numbers",  "words",
                                             "bits",   "solution", "by_hand"};

Json number_or_null(std::optional<double> number) { return number ? json_number(*number) : Json(); }

std::optional<double> number_from(const Json& json) {
  return json.is_null() ? std::nullopt : std::optional(json.get<double>());
}

void expect_in_manifest(bool holds, const char* fault) {
  if (!holds) throw std::invalid_argument(fault);
}

Json variant_as_json(const Variant& variant, const Question& question) {
  Json parts = Json::array();
  for (const PartKey& key : variant.parts) {
    Json& part = parts.emplace_back();
    part["answer"] = key.answer;
    if (!key.detail.empty()) part["detail"] = key.detail;
    if (!key.options.empty()) part["options"] = key.options;
  }
  Json mistakes = Json::array();
  for (const auto& [method, answer, value] : variant.mistakes) {
    mistakes.push_back({{"method", method}, {"gives", answer}, {"value", number_or_null(value)}});
  }
  return {{"problem", question.problem}, {"input", variant.input},
          {"answer", variant.answer},    {"value", number_or_null(variant.value)},
          {"parts", std::move(parts)},   {"mistakes", std::move(mistakes)}};
}

Variant variant_from(const Json& json, const Question& question) {
  Variant variant = {json.at("input"), json.at("answer"), number_from(json.at("value"))};
  for (const Json& part : json.at("parts")) {
    const PartKey& key = variant.parts.emplace_back(
        PartKey{part.at("answer"), part.value("detail", ""), part.value("options", Words())});
    expect_in_manifest(key.options.empty() || std::ranges::count(key.options, key.answer) == 1,
                       "an answer is not among its options");
  }
  expect_in_manifest(variant.parts.size() == question.parts.size(), "a paper lacks a part");
  for (const Json& mistake : json.at("mistakes")) {
    variant.mistakes.push_back(
        {mistake.at("method"), mistake.at("gives"), number_from(mistake.at("value"))});
    expect_in_manifest(question.methods.contains(variant.mistakes.back().method),
                       "a mistake is of an unknown method");
  }
  return variant;
}

Json question_as_json(const Question& question) {
  Json json = {{"id", question.id},
               {"problem", question.problem},
               {"title", question.title},
               {"text", question.text},
               {"labels", question.labels},
               {"measure", question.measure},
               {"work", question.work ? Json(*question.work) : Json()},
               {"parts", Json::array()},
               {"methods", Json::object()},
               {"fingerprint", question.fingerprint},
               {"spec", question.copy.spec}};
  for (const Part& part : question.parts) {
    json["parts"].push_back({{"id", part.id},
                             {"ask", part.ask},
                             {"method", part.method},
                             {"prompt", part.prompt},
                             {"form", kFormNames[static_cast<std::size_t>(part.form)]},
                             {"points", json_number(in_points(part.points))},
                             {"choices", part.choices}});
    if (part.is_partial) json["parts"].back()["partial"] = true;
  }
  if (const auto& notation = question.notation) {
    json["notation"] = {{"first", notation->first},
                        {"names", notation->names ? *notation->names : Words()},
                        {"decimals", notation->decimals}};
  }
  if (!question.undefeated.empty()) json["undefeated"] = question.undefeated;
  for (const Variant& item : question.pool) json["pool"].push_back(variant_as_json(item, question));
  for (const auto& [id, note] : question.methods) {
    json["methods"][id] = {{"habit", note.habit}, {"hint", note.hint}};
  }
  if (const auto& checker = question.copy.checker) {
    json["checker"] = {{"name", checker->name},
                       {"source", checker->content},
                       {"greater_is_better", question.copy.greater_is_better}};
  }
  return json;
}

Question question_from(const Json& json) {
  Question question = {.id = json.at("id"),
                       .problem = json.at("problem"),
                       .title = json.at("title"),
                       .text = json.at("text"),
                       .labels = json.at("labels"),
                       .measure = json.at("measure"),
                       .fingerprint = json.at("fingerprint"),
                       .copy = {json.at("spec")}};
  if (!json.at("work").is_null()) question.work = json.at("work").get<std::int64_t>();
  for (const Json& part : json.at("parts")) {
    const auto form = std::ranges::find(kFormNames, part.at("form").get<std::string>());
    expect_in_manifest(form != kFormNames.end(), "a part has an unknown form");
    question.parts.push_back({part.at("id"), part.at("ask"), part.at("method"), part.at("prompt"),
                              static_cast<AnswerForm>(form - kFormNames.begin()),
                              std::llround(part.at("points").get<double>() * kOnePoint),
                              part.at("choices"), part.value("partial", false)});
  }
  if (json.contains("notation")) {
    const Json& notation = json.at("notation");
    const Words names = notation.at("names");
    question.notation = {notation.at("first"),
                         names.empty() ? nullptr : std::make_shared<const Words>(names),
                         notation.at("decimals")};
    expect_in_manifest(question.notation->decimals == 0 || question.notation->decimals == 2,
                       "a notation is unknown");
  }
  question.undefeated = json.value("undefeated", std::set<std::string>());
  for (const Json& item : json.value("pool", Json::array()))
    question.pool.push_back(variant_from(item, question));
  for (const auto& [id, note] : json.at("methods").items()) {
    question.methods[id] = {note.at("habit"), note.at("hint")};
  }
  if (json.contains("checker")) {
    const Json& checker = json.at("checker");
    question.copy.checker = SpecFile{checker.at("name"), checker.at("source")};
    question.copy.greater_is_better = checker.at("greater_is_better");
    expect_in_manifest(!contains(question.copy.checker->name, "/"), "a checker's name is a path");
  }
  return question;
}

void append_papers(std::string& text, const char* key, const std::vector<Paper>& papers,
                   const Exam& exam) {
  text += fmt::format(",\n  \"{}\": [\n", key);
  for (const Paper& paper : papers) {
    Json json = {{"student", paper.student}, {"name", paper.name}, {"code", paper.code}};
    for (std::size_t q = 0; q < paper.variants.size(); ++q) {
      json["questions"].push_back(variant_as_json(paper.variants[q], exam.questions[q]));
    }
    text.append("    ").append(dump_json(json, -1));
    if (&paper != &papers.back()) text.insert(text.size() - 1, ",");
  }
  text += "  ]";
}

std::vector<Paper> papers_from(const Json& list, const Exam& exam) {
  std::vector<Paper> papers;
  for (const Json& json : list) {
    Paper paper = {json.at("student"), json.at("name"), json.at("code")};
    const Json& variants = json.at("questions");
    expect_in_manifest(variants.size() == exam.questions.size(), "a paper lacks a question");
    expect_in_manifest(!paper.code.empty(), "a paper has no code");
    for (const Json& variant : variants) {
      paper.variants.push_back(variant_from(variant, exam.questions[paper.variants.size()]));
    }
    papers.push_back(std::move(paper));
  }
  return papers;
}

}  // namespace

std::string write_manifest(const Exam& exam) {
  const bool fits_format_1 = std::ranges::none_of(exam.questions, [](const Question& question) {
    return question.is_fixed() || question.notation ||
           std::ranges::any_of(question.parts, &Part::is_partial);
  });
  Json head = {{"format", fits_format_1 ? 1 : kManifestFormat},
               {"title", exam.title},
               {"instructions", exam.instructions},
               {"page_size", exam.page_size},
               {"two_sided", exam.is_two_sided},
               {"seed", exam.seed},
               {"edition", static_cast<int>(exam.edition)},
               {"markdown", exam.is_markdown},
               {"language", exam.language},
               {"words", exam.words}};
  for (const Question& question : exam.questions) {
    head["questions"].push_back(question_as_json(question));
  }
  // Paper by paper: one JSON value for thousands of them would take many times the memory.
  std::string text = dump_json(head);
  text.erase(text.rfind("\n}"));
  append_papers(text, "papers", exam.papers, exam);
  append_papers(text, "practice", exam.practice, exam);
  return text.append("\n}\n");
}

Exam read_manifest(std::string_view text, const std::string& file) {
  try {
    const Json json = Json::parse(text, [](int depth, Json::parse_event_t, Json&) {
      expect_in_manifest(depth <= kMostManifestDepth, "it is nested too deeply");
      return true;
    });
    if (const int format = json.at("format"); format > kManifestFormat) {
      throw InputError(
          fmt::format("{}: format {} is newer than this algograde reads ({}); upgrade it",
                      printable(file), format, kManifestFormat));
    }
    Exam exam = {json.at("title"), json.at("instructions"), json.at("page_size"),
                 json.at("two_sided"), json.at("seed")};
    exam.edition = json.value("edition", 1) == 1 ? Edition::first : Edition::second;
    exam.is_markdown = json.value("markdown", false);
    exam.language = json.value("language", exam.language);
    exam.words = json.value("words", exam.words);
    for (const Json& question : json.at("questions")) {
      exam.questions.push_back(question_from(question));
    }
    exam.papers = papers_from(json.at("papers"), exam);
    exam.practice = papers_from(json.at("practice"), exam);
    return exam;
  } catch (const InputError&) {
    throw;
  } catch (const std::exception& error) {
    throw InputError(
        fmt::format("{}: is damaged or is no exam's manifest ({}); restore it from a copy",
                    printable(file), excerpt(error.what(), 200)));
  }
}

Exam load_manifest(const fs::path& folder) {
  const fs::path path = folder / kManifestName;
  return read_manifest(read_file(path, kMostManifestBytes), path.string());
}

}  // namespace algograde

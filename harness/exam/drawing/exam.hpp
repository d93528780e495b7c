#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "harness/problem/compiled/exam_rules.hpp"
#include "harness/problem/spec/spec.hpp"

// An exam as manifest.json holds it. Every paper, key and mark is made from this alone.

namespace algograde {

constexpr std::size_t kMostPapers = 20'000;

/// In hundredths, so that sums are exact.
using Points = std::int64_t;
constexpr Points kOnePoint = 100;
inline double in_points(Points points) { return static_cast<double>(points) / kOnePoint; }

/// How instances and options are drawn. An exam keeps its edition, so that a late student's paper
/// is like the others'. The first has smaller usual sizes, no spread, and wrong methods for
/// options.
enum class Edition { first = 1, second };

struct Part {
  std::string id;      ///< unique in its question
  std::string ask;     ///< `value`, `solution`, `rule`, `why`, the id of an ExamStep, or `answer`
  std::string method;  ///< the wrong method that `rule` and `why` are about
  std::string prompt;
  AnswerForm form = AnswerForm::number;
  Points points = 0;
  std::size_t choices = 0;  ///< 0 for a free answer
  bool is_partial = false;  ///< each right entry of a list earns its share
};

/// What it takes to read and judge a problem's answers without the instructor's files.
struct ProblemCopy {
  std::string spec;  ///< YAML
  std::optional<SpecFile> checker;
  bool greater_is_better = true;
};

struct MethodNote {
  std::string habit;
  std::string hint;
};

/// What a wrong method gives on one instance.
struct Mistake {
  std::string method;
  std::string answer;           ///< as a person writes it
  std::optional<double> value;  ///< none if the answer is illegal, or the problem has no values
};

/// One part on one paper.
struct PartKey {
  std::string answer;                ///< as a person writes it; for a `why`, notes for the marker
  std::string detail;                ///< see ExamStep::Asked
  std::vector<std::string> options;  ///< in printed order; `answer` is one of them
};

/// One question on one paper. A fixed one has its text as `input`, and its prompts as details.
struct Variant {
  std::string input;  ///< this and `answer` are in the problem's text layouts
  std::string answer;
  std::optional<double> value;
  std::vector<PartKey> parts;
  std::vector<Mistake> mistakes;
};

/// What all papers share of one question.
struct Question {
  std::string id;       ///< seeds its instances, so that moving a question does not change them
  std::string problem;  ///< empty for a fixed question
  std::string title;
  std::string text;
  std::vector<std::string> labels;  ///< one for each field of the instance
  std::vector<Part> parts;
  std::map<std::string, MethodNote> methods;
  std::string measure;  ///< of work; empty if the size is the only one
  std::optional<std::int64_t> work;
  std::string fingerprint;  ///< of all that decides its instances and their answers
  ProblemCopy copy;
  std::optional<IndexBase> notation;  ///< if the paper does not write as the problem does
  std::set<std::string> undefeated;   ///< wrong methods that so small an instance cannot defeat
  std::vector<Variant> pool;          ///< of a fixed question: each paper gets one of these

  bool is_fixed() const { return !pool.empty(); }
  Points points() const {
    Points total = 0;
    for (const Part& part : parts) total += part.points;
    return total;
  }
};

struct Paper {
  std::string student;
  std::string name;  ///< may be empty
  std::string code;
  std::vector<Variant> variants;
};

struct Exam {
  std::string title;
  std::string instructions;
  std::string page_size = "a4";
  bool is_two_sided = false;
  std::string seed;
  std::vector<Question> questions;
  std::vector<Paper> papers;  ///< by student id
  std::vector<Paper> practice;
  Edition edition = Edition::second;
  bool is_markdown = false;
  std::string language = "en";
  std::map<std::string, std::string> words;  ///< those that replace the ones in words.yaml

  const std::string& word(const std::string& key) const;

  Points points() const {
    Points total = 0;
    for (const Question& question : questions) total += question.points();
    return total;
  }
};

/// "a", "b" and so on.
inline std::string part_letter(std::size_t part) { return {static_cast<char>('a' + part)}; }
/// "A", "B" and so on.
inline std::string option_letter(std::size_t option) { return {static_cast<char>('A' + option)}; }

}  // namespace algograde

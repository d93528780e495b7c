#pragma once

#include "harness/base/support/json.hpp"
#include "harness/exam/drawing/exam.hpp"
#include "harness/exam/markup/rich_text.hpp"

namespace algograde {

/// An exam's texts and fixed words, as templates take them. It is not for two threads at once.
class Wording {
 public:
  explicit Wording(const Exam& exam) : exam_(exam) {}

  /// With `html` and `latex`. An instructor's text is Markdown if the exam says so.
  Json text(const std::string& source, Flow flow) const;
  /// The same for a text that never is.
  static Json plain(const std::string& source);

  /// A fixed word, with `detail` in the place of its `{}`.
  std::string word(const std::string& key, const std::string& detail = "") const;
  Json all_words() const;
  /// "1 point", "2.5 points"
  std::string points(Points points) const;

 private:
  const Exam& exam_;
  /// Most texts are on every paper.
  mutable std::map<std::pair<std::string, Flow>, Json> known_;
};

}  // namespace algograde

#pragma once

#include <unordered_set>

#include "harness/exam/drawing/options.hpp"

namespace algograde {

/// The canonical forms of the instances that are on some paper already.
using UsedInstances = std::unordered_set<std::string>;

/// On so many papers of a class, one answer may be right.
inline std::size_t most_papers_alike(std::size_t papers) {
  return std::max<std::size_t>(papers / 10, 2);
}

/// Draws the instances of one question of `exam`. Throws InputError where its settings leave too
/// few.
class VariantSource {
 public:
  /// `wanted` is how many will be drawn.
  VariantSource(const QuestionSpec& spec, const Exam& exam, Question& question, UsedInstances& used,
                std::size_t wanted);

  /// Gives a new question the work that fair instances most often take, and spares the wrong
  /// methods that leave too few. This does not depend on the exam's seed.
  void settle_question();

  /// For a paper that has its variant already.
  void count_answers(const Variant& variant);

  /// The first fair and unused instance in the stream that `seed` starts, or a later one if its
  /// answers are on too many papers.
  Variant draw(std::uint64_t seed);

 private:
  std::int64_t usual_work_in(const std::vector<FairVariant>& found) const;
  std::optional<FairVariant> try_one(Random& random, std::optional<std::int64_t> work);
  std::vector<FairVariant> sample(std::size_t count, std::size_t most_draws,
                                  std::optional<std::int64_t> work);
  bool add_options(FairVariant& fair, Random& random);
  std::size_t overuse_of(const Variant& variant);
  [[noreturn]] void fail_too_few(const std::string& finding) const;
  void note_repeat(std::size_t in_a_row);

  const QuestionSpec& spec_;
  const Exam& exam_;
  Question& question_;
  FairnessCheck check_;
  std::optional<OptionMaker> options_;
  UsedInstances& used_;
  std::size_t needed_;  ///< those in use and those to be drawn
  std::map<std::pair<std::size_t, std::string>, std::size_t> papers_by_answer_;  ///< and by part
  std::size_t repeats_ = 0;
  double chances_to_repeat_ = 0;
};

}  // namespace algograde

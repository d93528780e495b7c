#pragma once

#include "harness/exam/drawing/subject.hpp"

namespace algograde {

/// The key to one part, without options, given a variant that has its value and mistakes. Nothing
/// if its answer is not simple.
std::optional<PartKey> make_part_key(const Part& part, const Question& question,
                                     const Subject& subject, const Instance& instance,
                                     const Answer& best, const Variant& variant, Random& random);

/// A mistake as an answer to this part would show it. Nothing if it has no such form.
std::optional<std::string> mistake_as_answer(const Mistake& mistake, const Part& part);

/// The prompt with this paper's detail in it.
std::string prompt_of(const Part& part, const PartKey& key);

/// What a marker compares with: the option's letter for a choice, or else the answer.
std::string expected_entry(const PartKey& key);

}  // namespace algograde

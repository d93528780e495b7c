#pragma once

#include "harness/base/templating/template.hpp"
#include "harness/exam/drawing/subject.hpp"
#include "harness/exam/papers/wording.hpp"

// The data that the templates of every format are filled with.

namespace algograde {

/// The bundled path of one of this stage's templates.
inline std::string exam_template(const std::string& file) {
  return "harness/exam/papers/templates/" + file;
}

/// What a student may see of a question: no answer is in it.
Json question_view(const Question& question, std::size_t number, const Subject& subject,
                   const Variant& variant, const Wording& wording);

/// Adds each part's `answer`, and what the wrong methods give.
void add_answers(Json& view, const Question& question, const Variant& variant,
                 const Wording& wording);

/// The worked solution, with each picture as `svg` and as `latex`. An instructor's own problem has
/// none.
Json steps_view(const Subject& subject, const Variant& variant);

}  // namespace algograde

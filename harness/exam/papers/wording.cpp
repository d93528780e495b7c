#include "harness/exam/papers/wording.hpp"

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/exam_spec.hpp"
#include "harness/exam/drawing/written.hpp"

namespace algograde {
namespace {

Json rich_view(RichText text) {
  return {{"html", std::move(text.html)}, {"latex", std::move(text.latex)}};
}

}  // namespace

Json Wording::text(const std::string& source, Flow flow) const {
  const auto [entry, is_new] = known_.try_emplace({source, flow});
  if (is_new)
    entry->second = rich_view((exam_.is_markdown ? from_markdown : from_plain_text)(source, flow));
  return entry->second;
}

Json Wording::plain(const std::string& source) {
  return rich_view(from_plain_text(source, Flow::in_line));
}

std::string Wording::word(const std::string& key, const std::string& detail) const {
  return replace_all(exam_.word(key), "{}", detail);
}

Json Wording::all_words() const {
  Json words;
  for (const auto& [key, usual] : usual_exam_words()) words[key] = exam_.word(key);
  return words;
}

std::string Wording::points(Points points) const {
  return word(points == kOnePoint ? "point" : "points", write_number(in_points(points)));
}

}  // namespace algograde

#include "harness/exam/markup/rich_text.hpp"
#include "tests/exam/exams.hpp"

namespace algograde::test {
namespace {

RichText marked_up(const std::string& text) { return from_markdown(text, Flow::in_line); }

TEST(Markup, MathematicsBecomesMathMlAndLatex) {
  const RichText text = marked_up(R"(**So** $a_i^2 \le \frac{n}{2}$ and $b_i$)");
  EXPECT_THAT(text.html, testing::StartsWith("<b>So</b> <math>"));
  EXPECT_THAT(text.html,
              HasSubstr("<msubsup><mi>a</mi><mi>i</mi><mn>2</mn></msubsup><mo>≤</mo><mfrac>"));
  EXPECT_EQ(text.latex, R"(\textbf{So} \(a_{i}^{2}\le \frac{{n}}{{2}}\) and \(b_{i}\))");
}

TEST(Markup, PricesCodeAndHtmlStayText) {
  EXPECT_EQ(marked_up("$5 and $6").html, "$5 and $6");
  EXPECT_EQ(marked_up("`$a_i$`").html, "<code>$a_i$</code>");
  EXPECT_THAT(marked_up("a <script>b</script>").html, Not(HasSubstr("<script")));
  EXPECT_THAT(marked_up(R"(\input{x} $\text{<b>}$)").latex, HasSubstr("\\textbackslash{}input"));
  EXPECT_THAT(marked_up(R"($\text{<b>}$)").html, HasSubstr("&lt;b&gt;"));
  EXPECT_EQ(from_plain_text("**$a_i$**", Flow::in_line).html, "**$a_i$**");
}

TEST(Markup, WhatCannotBePrintedIsRefusedAtItsLine) {
  const std::vector<std::pair<std::string, std::string>> faults = {
      {R"($\input{x}$)", "`\\input` is not among"},
      {R"($\frac{1}$)", "an argument is missing"},
      {"$a^b^c$", "need braces"},
      {"$" + std::string(500, '{') + "$", "nested too deeply"},
      {"![a](b.png)", "cannot hold an image"}};
  for (const auto& [text, cause] : faults) {
    const std::string yaml = "markdown: true\nquestions:\n  - text: '" + text + "'";
    EXPECT_THAT(refusal_of([&] { exam_spec_from(yaml); }),
                testing::AllOf(testing::StartsWith("exam.yaml:4: "), HasSubstr(cause)));
  }
}

}  // namespace
}  // namespace algograde::test

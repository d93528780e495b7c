#include <pugixml.hpp>

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/exam_spec.hpp"
#include "harness/exam/markup/latex_text.hpp"
#include "harness/exam/papers/banks.hpp"
#include "harness/exam/papers/booklet.hpp"
#include "harness/exam/papers/exam_warnings.hpp"
#include "tests/exam/exams.hpp"

namespace algograde::test {
namespace {

/// The HTML, then the LaTeX.
std::pair<std::string, std::string> printed(const Exam& exam, bool has_answers) {
  std::pair<std::string, std::string> texts;
  write_booklet(
      {exam, subjects_of(exam), exam.papers, has_answers},
      [&](std::string_view piece) { texts.first += piece; },
      [&](std::string_view piece) { texts.second += piece; });
  return texts;
}

TEST(Booklet, PapersStayTheSameWhenEverySecretChanges) {
  Exam changed = varied_exam();
  changed.seed = "another";
  for (Paper& paper : changed.papers) {
    for (Variant& variant : paper.variants) {
      variant.answer = "0";
      variant.value = 0;
      variant.mistakes.clear();
      for (PartKey& key : variant.parts) key.answer = key.options.empty() ? "0" : key.options[0];
    }
  }
  EXPECT_EQ(printed(changed, false), printed(varied_exam(), false));
  EXPECT_NE(printed(changed, true), printed(varied_exam(), true));
}

TEST(Booklet, TheKeyHasAnswersStepsAndPictures) {
  const auto [html, latex] = printed(varied_exam(), true);
  for (const std::string& text : {html, latex}) {
    EXPECT_THAT(text, HasSubstr(varied_exam().papers[5].variants[0].parts[4].answer));
    EXPECT_THAT(text, HasSubstr("Merge the two lightest nodes"));
  }
  EXPECT_THAT(html, HasSubstr("<svg"));
  EXPECT_THAT(latex, HasSubstr("\\node{chosen}"));
}

TEST(Booklet, ANameStaysText) {
  Exam exam = varied_exam();
  exam.papers[0].name = "<script>\\input{x} {{code}} <<code>> \x01";
  const auto [html, latex] = printed(exam, false);
  EXPECT_THAT(html, HasSubstr("&lt;script&gt;\\input{x} {{code}} &lt;&lt;code&gt;&gt; \\x01"));
  EXPECT_THAT(latex, HasSubstr("\\textbackslash{}input\\{x\\} \\{\\{code\\}\\}"));
  EXPECT_EQ(escape_latex("Zoë O'Brien_#1 & Co"), "Zoë O'Brien\\_\\#1 \\& Co");
  EXPECT_EQ(escape_latex("李\xff"), "\\lacking{674E}\\lacking{FFFD}");
  EXPECT_EQ(escape_latex("Mu\u0308ller"), "M\u00FCller");
  EXPECT_EQ(escape_latex("Łukasz Þór"), "Łukasz Þór");
}

TEST(Booklet, APracticePaperLeavesFixedQuestionsOut) {
  const Exam exam = exam_from("questions: [{text: Secret, answer: Proof}, scheduling]", 1);
  std::string both;
  const Sink keep = [&](std::string_view piece) { both += piece; };
  write_booklet({exam, subjects_of(exam), exam.practice, true, true}, keep, keep);
  EXPECT_THAT(both, testing::AllOf(HasSubstr("Practice 3"), Not(HasSubstr("Secret")),
                                   Not(HasSubstr("Proof"))));
  EXPECT_THAT(printed(exam, false).first,
              testing::AllOf(HasSubstr("Secret"), Not(HasSubstr("Proof"))));
  EXPECT_THAT(printed(exam, true).second, HasSubstr("Proof"));
}

TEST(Booklet, EveryFixedWordCanBeReplaced) {
  std::string words;
  for (const auto& [key, word] : usual_exam_words()) words += key + ": '@{}', ";
  const Exam exam = exam_from(
      "language: de\ntwo_sided: true\ntitle: '@'\ninstructions: '@'\nwords: {" + words + "}" + R"(
questions:
  - {problem: wis, title: '@', text: '@', labels: {weights: '@'}, parts: [{ask: value, choices: 3, text: '@'}]}
)",
      1);
  const std::string html = printed(exam, false).first;
  EXPECT_THAT(html, HasSubstr("<html lang=\"de\">"));
  std::string shown;
  bool is_in_tag = false;
  for (const char c :
       html.substr(html.find("<body>"), html.find("<script>") - html.find("<body>"))) {
    is_in_tag = c == '<' || (is_in_tag && c != '>');
    if (!is_in_tag && c >= 'a' && c <= 'z') shown += c;
  }
  EXPECT_EQ(shown, "sertexa");  // s001, the label Vertex, and (a)
}

TEST(Warnings, GiveTheShareOfTheCommonestAnswerAndWhatTheBanksScale) {
  EXPECT_THAT(
      warnings_about(exam_from("questions: [{problem: wis, size: 6, parts: [solution]}]", 20)),
      testing::ElementsAre(
          testing::ContainsRegex("q1_solution has the same answer on [0-9]+ of 20 papers")));
  EXPECT_THAT(
      warnings_about(exam_from("questions: [{problem: wis, points: 2.5, parts: [value]}]", 1)),
      testing::ElementsAre(HasSubstr("stands for 0.5 points")));
}

TEST(MoodleBank, HasACategoryForEachQuestionAndAGapForEachPart) {
  const Exam& exam = varied_exam();
  std::string xml;
  write_moodle_bank(exam, subjects_of(exam), [&](std::string_view piece) { xml += piece; });
  pugi::xml_document document;
  ASSERT_TRUE(document.load_string(xml.c_str()));
  pugi::xml_node entry = document.child("quiz").first_child();
  const std::vector<std::size_t> gaps_wanted = {7, 4, 4, 3, 2};  // prose has no gap
  for (std::size_t q = 0; q < exam.questions.size(); ++q, entry = entry.next_sibling()) {
    EXPECT_EQ(entry.child("category").child_value("text"),
              "$course$/top/Final <&> {1:A} - 100%/Q" + std::to_string(q + 1));
    for (const Paper& paper : exam.papers) {
      entry = entry.next_sibling();
      EXPECT_STREQ(entry.attribute("type").value(), "cloze");
      EXPECT_STRNE(entry.child("generalfeedback").child_value("text"), "");
      const std::string text = entry.child("questiontext").child_value("text");
      std::vector<std::string> gaps;
      for (std::size_t at = text.find('{'); at != std::string::npos; at = text.find('{', at + 1)) {
        gaps.push_back(text.substr(at + 1, text.find('}', at) - at - 1));
      }
      ASSERT_EQ(gaps.size(), gaps_wanted[q]);
      for (std::size_t p = 0; p < gaps.size(); ++p) {
        // A whole weight, one right choice, and none of the signs that split a gap.
        EXPECT_THAT(
            gaps[p],
            testing::MatchesRegex(
                "[1-9][0-9]*:(NUMERICAL:=[0-9.]+:0|SHORTANSWER_C:=[-0-9., ]+(~=[-0-9., ]+)*|"
                "MULTICHOICE_V:([0-9 ]+~)*=[0-9 ]+(~[0-9 ]+)*)"));
        EXPECT_THAT(gaps[p], HasSubstr("=" + paper.variants[q].parts[p].answer));
      }
      // As a number, the codeword 010 would be 10.
      if (q == 0) {
        EXPECT_THAT(gaps[2], HasSubstr("SHORTANSWER"));
      }
      Points marks = 0;
      for (const std::string& gap : gaps) marks += std::stoi(gap);
      const Points in_prose = q == 1 ? exam.questions[q].parts[4].points : 0;
      EXPECT_EQ(marks * moodle_unit(exam), exam.questions[q].points() - in_prose);
    }
    if (q != 1) continue;
    entry = entry.next_sibling();
    EXPECT_THAT(entry.child("category").child_value("text"), testing::EndsWith("/Q2e"));
    for (std::size_t paper = 0; paper < exam.papers.size(); ++paper) {
      entry = entry.next_sibling();
      EXPECT_STREQ(entry.attribute("type").value(), "essay");
      EXPECT_THAT(entry.child("graderinfo").child_value("text"), HasSubstr("The rule gives"));
    }
  }
  EXPECT_FALSE(entry);
}

}  // namespace
}  // namespace algograde::test

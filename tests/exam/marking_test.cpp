#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/written.hpp"
#include "harness/exam/marking/mark_report.hpp"
#include "tests/exam/exams.hpp"

namespace algograde::test {
namespace {

Marks marks_for(const std::string& csv, const Exam& exam = varied_exam()) {
  return mark_answers(exam, parse_answer_sheet(csv, "answers.csv", exam));
}

/// Marks one cell of the first paper.
PartMark mark_cell(const std::string& column, const std::string& text,
                   const Exam& exam = varied_exam()) {
  const Marks marks = marks_for("student;" + column + "\ns001;\"" + text + "\"\n", exam);
  for (const auto& [place, mark] : marks.papers[0].parts) {
    if (mark.finding != PartFinding::not_given) return mark;
  }
  return {};
}

const Variant& first_variant(std::size_t question) {
  return varied_exam().papers[0].variants[question - 1];
}

TEST(Written, ANumberMayBeSpelledInManyWays) {
  for (const char* text :
       {"67/2", "33.5", "33,5", "33.50", "33 1/2", "33½", "67 / 2", "33+1/2", "134/4"}) {
    EXPECT_EQ(read_written_number(text), 33.5) << text;
  }
  for (const char* text :
       {"", "1/0", "nan", "inf", "2-Jan", "1/2/2030", "33 5", "33.5?", "3 3/2"}) {
    EXPECT_EQ(read_written_number(text), std::nullopt) << text;
  }
  EXPECT_EQ(plain_cell("'\u2212３３．５\u00A0"), "-33.5");
  EXPECT_EQ(read_grouped_number("1,250"), 1250);
  EXPECT_EQ(read_grouped_number("1.250,5"), 1250.5);
  EXPECT_EQ(read_grouped_number("12,50"), std::nullopt);
}

TEST(Written, AListMayBeSpelledInManyWays) {
  for (const char* text :
       {"1 0.5 0", "1, 1/2, 0", "1;0,5;0", "1 0,5 0", "(1,0.5,0)", "1, 0,5, 0", "1 ½ 0"}) {
    EXPECT_EQ(read_written_numbers(text, false, 3), (Reals{1, 0.5, 0})) << text;
  }
  EXPECT_EQ(read_written_numbers("{1,3}", true, 2), (Reals{1, 3}));
  EXPECT_EQ(read_written_numbers("1 -> 3", true, 2), (Reals{1, 3}));
  EXPECT_EQ(read_written_numbers("1.3", true, 2), std::nullopt);
}

TEST(Marking, TheKeyGetsFullMarksAndANeighboursAnswersDoNot) {
  const Marks own = marks_for(key_answer_sheet(varied_exam()));
  EXPECT_TRUE(own.queries.empty());
  for (const PaperMarks& paper : own.papers) EXPECT_EQ(paper.score(), varied_exam().points());

  Exam copied = varied_exam();
  for (std::size_t i = 1; i < copied.papers.size(); ++i) {
    std::swap(copied.papers[i - 1].variants, copied.papers[i].variants);
  }
  for (const PaperMarks& paper : marks_for(key_answer_sheet(copied)).papers) {
    ASSERT_TRUE(paper.score());
    EXPECT_LT(*paper.score(), varied_exam().points() / 2);
  }
}

TEST(Marking, NamesTheWrongMethodBehindAValueOrASolution) {
  for (std::size_t question = 1; question <= 4; ++question) {
    const std::string column = "q" + std::to_string(question);
    for (const Mistake& mistake : first_variant(question).mistakes) {
      for (const PartMark& mark : {mark_cell(column, write_number(*mistake.value)),
                                   mark_cell(column + "_solution", mistake.answer)}) {
        EXPECT_EQ(mark.points, 0);
        EXPECT_THAT(mark.methods, testing::Contains(mistake.method)) << mistake.answer;
      }
    }
  }
  EXPECT_TRUE(mark_cell("q2_value", "1").methods.empty());
}

TEST(Marking, TheOracleJudgesASolution) {
  std::string mirrored = first_variant(1).parts[4].answer;
  for (char& bit : mirrored) bit = bit == ' ' ? bit : static_cast<char>(bit ^ 1);
  EXPECT_EQ(mark_cell("q1_solution", mirrored).finding, PartFinding::right);
  Words set = read_written_words(first_variant(2).parts[1].answer);
  std::ranges::reverse(set);
  EXPECT_EQ(mark_cell("2b", "{" + join(set, ", ") + "}").finding, PartFinding::right);
  EXPECT_EQ(mark_cell("wis answer", first_variant(2).answer).finding, PartFinding::right);
  EXPECT_THAT(mark_cell("Question 2 (b)", "1 2").note, HasSubstr("adjacent"));
  EXPECT_EQ(
      mark_cell("q3_solution", replace_all(first_variant(3).parts[2].answer, "-1", "root")).finding,
      PartFinding::right);
}

TEST(Marking, WhatCannotBeReadIsListedAndIsNoZero) {
  const std::string run_together = replace_all(first_variant(2).parts[1].answer, " ", "");
  const std::vector<std::pair<std::string, std::string>> cells = {
      {"q2_value", "twelve"},  {"q2_solution", run_together}, {"q2_rule", "E"},
      {"q2_why", "99"},        {"q1_encode", "1.01E+11"},     {"q1_solution", "see the back"},
      {"q4_solution", "2-Jan"}};
  for (const auto& [column, text] : cells) {
    const PartMark mark = mark_cell(column, text);
    EXPECT_EQ(mark.finding, PartFinding::unreadable) << column;
    EXPECT_EQ(mark.points, std::nullopt) << column;
  }
  EXPECT_EQ(mark_cell("q2_value", "-").points, 0);
  EXPECT_EQ(mark_cell("q2_why", "1,5").points, 150);
}

TEST(Marking, UnknownRepeatedAndSwappedCodesAreListedAndUnscored) {
  const Exam exam = exam_from("questions: [wis_value]", 7);
  const auto row = [&](const std::string& student, std::size_t paper) {
    return student + "," + lower_case(exam.papers[paper].code) + "," +
           exam.papers[paper].variants[0].parts[0].answer + "\n";
  };
  const Marks marks =
      marks_for("Final exam\nID,Variant code,Q1\n" + row("", 0) + row("", 1) + row("", 1) +
                    ",ZZZZZZ,5\n" + row("s004", 2) + "s005,,?\ns006,,1\n",
                exam);
  EXPECT_EQ(marks_as_csv(exam, marks).find(",0,10,"), marks_as_csv(exam, marks).find("s006") + 4);
  std::vector<PaperStatus> statuses;
  for (const PaperMarks& paper : marks.papers) statuses.push_back(paper.status);
  using enum PaperStatus;
  EXPECT_THAT(statuses, testing::ElementsAre(marked, disputed, disputed, disputed, incomplete,
                                             marked, absent));
  const std::string text = marks_as_text(exam, marks, "a.csv");
  EXPECT_THAT(text,
              HasSubstr("a.csv:5: the code " + exam.papers[1].code + " is repeated from line 4"));
  EXPECT_THAT(text, HasSubstr("a.csv:6: unknown variant code `ZZZZZZ`"));
  EXPECT_THAT(text, HasSubstr("was issued to `s003`, not to `s004`"));
  EXPECT_THAT(text, HasSubstr("cannot read `?`"));
}

TEST(Marking, ReadsARowForEachAnswerToo) {
  const Exam exam = exam_from("questions: [{problem: wis, parts: [table, value]}]", 2);
  const auto row = [&](std::size_t paper, const std::string& part, std::size_t key) {
    return exam.papers[paper].code + ",1," + part + "," +
           exam.papers[paper].variants[0].parts[key].answer + "\n";
  };
  const Marks marks = marks_for(
      "code,question,part,answer\n" + row(0, "a", 0) + row(1, "", 1) + row(0, "value", 1), exam);
  EXPECT_EQ(marks.papers[0].score(), exam.points());
  EXPECT_EQ(marks.papers[1].score(), std::nullopt);
  ASSERT_EQ(marks.queries.size(), 1U);
  EXPECT_THAT(marks.queries[0].message, HasSubstr("has no row for q1_table"));
}

TEST(Marking, PointsByHandMayBeOutOfThePartsPoints) {
  const Exam exam = exam_from("questions: [{text: Prove it., points: 3}]", 1);
  for (const auto& [text, points] : std::map<std::string, std::optional<Points>>{{"3/3", 300},
                                                                                 {"2 / 3", 200},
                                                                                 {"1,5/3", 150},
                                                                                 {"1 1/2", 150},
                                                                                 {"½", 50},
                                                                                 {"1/2", {}},
                                                                                 {"4/3", {}},
                                                                                 {"", {}}}) {
    EXPECT_EQ(mark_cell("q1", text, exam).points, points) << text;
  }
}

TEST(Marking, ATableMayStartWithItsBaseCases) {
  const std::string table = first_variant(2).parts[0].answer;
  EXPECT_EQ(mark_cell("q2_table", "0 " + table).finding, PartFinding::right);
  EXPECT_EQ(mark_cell("q2_table", "1 " + table).finding, PartFinding::wrong);
  EXPECT_EQ(mark_cell("q1_merges", "0 " + first_variant(1).parts[0].answer).finding,
            PartFinding::wrong);
}

TEST(Marking, PartialCreditIsForTheEntriesThatAreRight) {
  const Exam exam = exam_from(
      "partial: true\nindex_base: 1\nquestions: [{problem: wis, points: 26, parts: [table, "
      "solution]}]",
      1);
  const std::vector<PartKey>& keys = exam.papers[0].variants[0].parts;
  EXPECT_EQ(mark_cell("1a", keys[0].answer + "0", exam).points, 1200);
  EXPECT_EQ(mark_cell("1a", keys[0].answer.substr(keys[0].answer.find(' ')), exam).points,
            std::nullopt);
  const auto members = std::ssize(read_written_words(keys[1].answer));
  EXPECT_EQ(mark_cell("1b", keys[1].answer.substr(keys[1].answer.find(' ')), exam).points,
            1300 * (members - 1) / members);
  EXPECT_EQ(mark_cell("1b", "1 2 3 4 5 6 7 8 9 10 11 12 13", exam).points, 0);
}

TEST(Marking, AMessageMayFollowFromTheStudentsOwnOptimalCode) {
  const auto mirrored = [](std::string bits) {
    for (char& bit : bits) bit = bit == ' ' ? bit : static_cast<char>(bit ^ 1);
    return bits;
  };
  const std::vector<PartKey>& keys = first_variant(1).parts;
  const auto finding = [&](const std::string& code) {
    return marks_for("student,q1_encode,q1_solution\ns001," + mirrored(keys[2].answer) + "," + code)
        .papers[0]
        .parts.at({0, 2})
        .finding;
  };
  EXPECT_EQ(finding(mirrored(keys[4].answer)), PartFinding::right);
  EXPECT_EQ(finding(keys[4].answer), PartFinding::wrong);
}

TEST(Marking, ReadsLettersAndProbabilities) {
  const Exam exam = exam_from(
      "questions: [{problem: optimal_bst, names: letters, numbers: probabilities, parts: [root, "
      "table, solution, value]}]",
      1);
  const std::vector<PartKey>& keys = exam.papers[0].variants[0].parts;
  EXPECT_THAT(keys[0].answer, testing::MatchesRegex("[A-F]"));
  EXPECT_THAT(keys[3].answer, testing::MatchesRegex("[12](\\.[0-9]+)?"));
  EXPECT_EQ(mark_cell("1a", lower_case(keys[0].answer), exam).finding, PartFinding::right);
  EXPECT_EQ(mark_cell("1b", "0 " + replace_all(keys[1].answer, ".", ","), exam).finding,
            PartFinding::right);
  EXPECT_EQ(mark_cell("1c", replace_all(keys[2].answer, "-1", "-"), exam).finding,
            PartFinding::right);
  EXPECT_EQ(mark_cell("1c", "- A B C D E", exam).finding, PartFinding::wrong);
  EXPECT_EQ(mark_cell("1c", "- A B C D X", exam).finding, PartFinding::unreadable);
}

TEST(Marking, PointsCanBeSetByHandChangedAndVoided) {
  const Exam exam = exam_from("questions: [{problem: wis, parts: [table, value]}, wis_value]", 1);
  const std::string value = exam.papers[0].variants[0].parts[1].answer;
  const AnswerSheet sheet = parse_answer_sheet(
      "student,1a,1a points,1b,q2\ns001,1 2,4/5," + value + ",?\n", "a.csv", exam);
  const auto score = [&](const Words& settings) {
    return mark_answers(exam, sheet, read_new_points(exam, settings)).papers[0].score();
  };
  EXPECT_EQ(score({}), std::nullopt);
  EXPECT_EQ(score({"q2=0"}), 900);
  EXPECT_EQ(score({"2=0", "q1=20"}), 1800);
  EXPECT_EQ(score({"q2=0", "1b=1"}), 500);
  EXPECT_THAT(refusal_of([&] { score({"q3=0"}); }), HasSubstr("no such question"));
}

TEST(Marking, AStudentWhoSatASparePaperGetsItsMarks) {
  const Exam exam = issue_papers(exam_spec_from("questions: [wis_value]"),
                                 {{{"1001", "Ana"}, {"s001"}, {"s002"}}, "seed"});
  const auto row = [&](const std::string& who, std::size_t paper) {
    return who + "," + exam.papers[paper].code + "," +
           exam.papers[paper].variants[0].parts[0].answer + "\n";
  };
  const std::string spares = "student,name,code,q1\n" + row("1002,Ben", 1) + row("1001,", 2);
  const std::string csv = marks_as_csv(exam, marks_for(spares, exam));
  EXPECT_THAT(csv, testing::AllOf(HasSubstr("1002,10,10,Ben"), HasSubstr("1001,10,10,Ana"),
                                  Not(HasSubstr("absent"))));
  const Marks twice = marks_for(spares + row("1001,", 0), exam);
  EXPECT_EQ(twice.papers[0].status, PaperStatus::disputed);
  EXPECT_EQ(twice.papers[2].status, PaperStatus::disputed);
}

TEST(Marking, ASparePaperBesideTwoIdsGoesToNeither) {
  const Exam exam = exam_from("questions: [{problem: wis, parts: [table, value]}]", 1);
  const auto row = [&](const std::string& who, std::size_t key) {
    return who + "," + exam.papers[0].code + ",1," + "ab"[key] + "," +
           exam.papers[0].variants[0].parts[key].answer + "\n";
  };
  const std::string start = "student,code,question,part,answer\n" + row("1001", 0);
  EXPECT_EQ(marks_for(start + row("1001", 1), exam).papers[0].score(), exam.points());
  const Marks marks = marks_for(start + row("1002", 1), exam);
  EXPECT_EQ(marks.papers[0].status, PaperStatus::disputed);
  EXPECT_THAT(marks.queries.at(0).message, HasSubstr("both `1001` and `1002`"));
}

TEST(Marking, SaysWhatAPlatformsExportOfResponsesIs) {
  EXPECT_THAT(refusal_of([] { marks_for("Last name,First name,Response 1\nA,B,3\n"); }),
              HasSubstr("Moodle's export"));
  EXPECT_THAT(refusal_of([] { marks_for("name,id,n correct\nA,s001,3\n"); }),
              HasSubstr("Canvas's export"));
}

TEST(Marking, RefusesAFileWithoutCodesOrParts) {
  EXPECT_THAT(refusal_of([] { marks_for("who,q1\nx,1\n"); }),
              HasSubstr("no column is titled `code`"));
  EXPECT_THAT(refusal_of([] { marks_for("code,total\nx,1\n"); }), HasSubstr("blank_answers.csv"));
  EXPECT_THAT(refusal_of([] { marks_for("code,q1,q1_value\nx,1,1\n"); }),
              HasSubstr("both hold q1_value"));
}

}  // namespace
}  // namespace algograde::test

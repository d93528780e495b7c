#include <gmock/gmock.h>

#include "harness/report/pages/lesson_view.hpp"
#include "tests/problems/instances.hpp"

namespace algograde {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

/// One column of a step's table, with a * after each chosen cell.
Words column_of(const Step& step, std::size_t column) {
  Words cells;
  for (const auto& row : step.table.value_or(Table{}).rows) {
    cells.push_back(row.at(column).text + (row[column].chosen ? "*" : ""));
  }
  return cells;
}

TEST(Lessons, HuffmanShowsMergesTreeCodesAndEntropy) {
  const Lesson lesson = built_in("huffman").lesson(weighted({14, 7, 5, 5, 4}), {1});
  ASSERT_EQ(lesson.size(), 4);
  EXPECT_THAT(column_of(lesson[0], 1),
              ElementsAre("4 (symbol 5)", "5 (symbol 4)", "9 (merge 1)", "14 (symbol 1)"));
  EXPECT_THAT(column_of(lesson[0], 4), ElementsAre("5, 7, 9, 14", "9, 12, 14", "14, 21", "35"));
  EXPECT_THAT(
      lesson[1].picture_as_text,
      testing::StartsWith("(35)\n├─ 0: #1 (14)\n└─ 1: (21)\n   ├─ 0: (9)\n   │  ├─ 0: #5 (4)\n"));
  EXPECT_THAT(column_of(lesson[2], 2), ElementsAre("0", "111", "101", "110", "100"));
  EXPECT_THAT(lesson[3].text, HasSubstr("77 / 35 = 2.200 bits"));
  EXPECT_THAT(lesson[3].text, HasSubstr("a cost of 75.35"));
}

TEST(Lessons, WisShowsTheTableAndTheTraceBack) {
  const Lesson lesson = built_in("wis").lesson(weighted({1, 4, 5, 4, 1}), {});
  ASSERT_EQ(lesson.size(), 3);
  EXPECT_THAT(column_of(lesson[0], 2), ElementsAre("0", "1", "4", "6", "8*"));
  EXPECT_THAT(column_of(lesson[0], 3),
              ElementsAre("0 + 1 = 1*", "0 + 4 = 4*", "1 + 5 = 6*", "4 + 4 = 8*", "6 + 1 = 7"));
  EXPECT_THAT(column_of(lesson[1], 0), ElementsAre("4", "3", "1"));
  EXPECT_THAT(column_of(lesson[1], 3),
              ElementsAre("leave it out", "take it, and skip 2*", "take it, and skip 0*"));
  EXPECT_EQ(lesson[2].text, "Vertices 1, 3 weigh 4 + 4 = 8.");
  EXPECT_EQ(lesson[2].picture_as_text, "1 - [4] - 5 - [4] - 1\n");
}

TEST(Lessons, OptimalBstShowsBothTablesAndTheTree) {
  const Lesson lesson = built_in("optimal_bst").lesson(weighted({25, 10, 5, 20, 40}), {});
  ASSERT_EQ(lesson.size(), 4);
  EXPECT_THAT(column_of(lesson[0], 3), ElementsAre("60*", "20*", "5*", "", ""));
  EXPECT_THAT(column_of(lesson[0], 5), ElementsAre("200*", "130", "95", "80", "40*"));
  EXPECT_THAT(column_of(lesson[1], 4), ElementsAre("230", "220", "225", "200*", "215"));
  EXPECT_THAT(column_of(lesson[2], 5), ElementsAre("3*", "4", "4", "4", "4*"));
  EXPECT_THAT(lesson[3].text, HasSubstr("25×2 + 10×3 + 5×4 + 20×1 + 40×2 = 200"));
  EXPECT_EQ(lesson[3].picture_as_text,
            "#3 (20)\n├─ left: #0 (25)\n│  └─ right: #1 (10)\n│     └─ right: #2 (5)\n└─ right: #4 "
            "(40)\n");
}

TEST(Lessons, KnapsackShowsRatiosAndFilling) {
  const Lesson lesson =
      built_in("fractional_knapsack").lesson(sack(20, {15, 10, 10, 10, 10}, {10, 6, 5, 8, 12}), {});
  ASSERT_EQ(lesson.size(), 3);
  EXPECT_THAT(column_of(lesson[0], 3),
              ElementsAre("2.0000", "1.6667", "1.5000", "1.2500", "0.8333"));
  EXPECT_THAT(column_of(lesson[1], 1), ElementsAre("20", "15", "9", "0", "0"));
  EXPECT_THAT(column_of(lesson[1], 3), ElementsAre("1*", "1*", "9/10*", "0", "0"));
  EXPECT_THAT(lesson[2].text, HasSubstr("worth 67/2, or 33.5"));
}

TEST(Lessons, SchedulingShowsCompletionTimes) {
  const Lesson lesson = built_in("scheduling").lesson(jobs({2, 6, 5, 4, 2}, {5, 4, 10, 8, 3}), {});
  ASSERT_EQ(lesson.size(), 2);
  EXPECT_THAT(column_of(lesson[0], 0), ElementsAre("1", "4", "2", "3", "0"));
  EXPECT_THAT(column_of(lesson[1], 2), ElementsAre("4", "7", "17", "25", "30"));
  EXPECT_THAT(lesson[1].text, HasSubstr("the cost, 283."));
}

TEST(Lessons, HaveFullTablesAndAPictureAtEverySize) {
  Random random(1);
  for (const BuiltInProblem& problem : built_in_problems()) {
    for (const std::int64_t n : Integers{1, 2, kMostRowsShown}) {
      for (const std::int64_t most : Integers{0, 1'000'000'000'000}) {
        const Lesson lesson = problem.lesson(random_instance(problem, n, most, random), {});
        EXPECT_EQ(std::ranges::count_if(lesson,
                                        [](const Step& step) { return step.picture.has_value(); }),
                  1);
        for (const Step& step : lesson) {
          const Table table = step.table.value_or(Table{});
          for (const auto& row : table.rows)
            EXPECT_EQ(row.size(), table.header.size()) << step.title;
        }
        EXPECT_THAT(lesson_as_text(lesson), Not(testing::ContainsRegex("nan|inf")));
      }
    }
  }
}

TEST(LessonView, AlignsTablesForATerminal) {
  const Table table = {{"a × b", "Note"}, {{{"7", true}, {"short"}}, {{"1234567"}, {"x"}}}};
  EXPECT_EQ(lesson_as_text({{"First", "Some text.", table},
                            {.title = "Second", .text = "\x1b", .picture_as_text = "a\nb\n"}}),
            "1. First\n"
            "   Some text.\n"
            "\n"
            "     a × b   Note\n"
            "   -------   -----\n"
            "         7*  short\n"
            "   1234567   x\n"
            "\n"
            "2. Second\n"
            "   \\x1b\n"
            "\n"
            "   a\n"
            "   b\n");
}

TEST(LessonView, KeepsTextAsTextInHtml) {
  const Table table = {{"<h>"}, {{{"<i>", true}}, {{""}}}};
  const std::string html =
      lesson_as_html({{"<t>", "a & b", table, Picture{.description = "<d>"}}, {.title = "Bare"}});
  EXPECT_THAT(html,
              HasSubstr("<h3>&lt;t&gt;</h3>\n<p>a &amp; b</p>\n<div class=\"scroll\"><table>"));
  EXPECT_THAT(html, HasSubstr("<th scope=\"col\">&lt;h&gt;</th>"));
  EXPECT_THAT(html, HasSubstr("<tr><td class=\"chosen\">&lt;i&gt;</td></tr>\n<tr><td></td></tr>"));
  EXPECT_THAT(html, HasSubstr("<figure><svg "));
  EXPECT_THAT(html, HasSubstr("<title>&lt;d&gt;</title>"));
  EXPECT_THAT(html.substr(html.find("Bare")), Not(testing::ContainsRegex("<(p|table|figure)>")));
}

}  // namespace
}  // namespace algograde

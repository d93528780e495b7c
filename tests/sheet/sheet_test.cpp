#include "harness/base/sheet/sheet.hpp"

#include <gmock/gmock.h>

#include "harness/base/sheet/csv_writer.hpp"
#include "harness/base/sheet/time_cells.hpp"
#include "harness/base/support/encoding.hpp"
#include "tests/support/refusal.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

std::string ids_and_names(const std::string& bytes) {
  const Sheet sheet = parse_sheet(bytes, "a.csv", {"id", "name"});
  std::string text;
  for (const Row& row : sheet.rows) {
    text += row.text(sheet.required_column({"id"})) + "=" + row.text(sheet.column({"name"})) + "/";
  }
  return text;
}

TEST(Sheet, ReadsTheSameTableHoweverItWasSaved) {
  const std::string tabs = "\uFEFFid\tname\r\n007\tDoe, Zoë\r\n8\t\r\n";
  for (const std::string& bytes : std::vector<std::string>{
           "id,name\n007,\"Doe, Zoë\"\n8,\n", tabs, from_narrow_text(tabs, "\xFF\xFE"),
           from_narrow_text(tabs, "\xFE\xFF"), "id;name\r007;Doe, Zo\xEB\r8",
           "sep=;\r\n\"id\";\"name\"\r\n\"007\";\"Doe, Zoë\"\r\n\"8\";\"\"",
           "Algorithms, spring, room 4;;\n\n;;\n Name ;ID;\nDoe, Zoë\u00A0; 007;\n;;\n;8;\n\n",
           "id,name\n=\"007\", \"Doe, Zoë\" \nid,name\n8\n\x1A"}) {
    EXPECT_EQ(ids_and_names(bytes), "007=Doe, Zoë/8=/") << bytes;
  }
}

TEST(Sheet, KeepsQuotesAndLineBreaksInCellsAndCountsTheirLines) {
  const std::string bytes = "id,name\r\n1,\"a\r\n\"\"b\"\"\"\r\n\r\n2,O\"Brien\r\n";
  EXPECT_EQ(ids_and_names(bytes), "1=a\n\"b\"/2=O\"Brien/");
  EXPECT_EQ(parse_sheet(bytes, "a.csv", {"id"}).rows.at(1).line, 5);
}

TEST(Sheet, NamesTheFileLineAndCause) {
  for (const auto& example : std::vector<std::pair<std::string, std::string>>{
           {"id,name\n1,\"Doe\n2,\"Roe\"\n", "a.csv:2: a cell opens a quote"},
           {"id,name\n1,a\n2,\"Roe", "a.csv:3: a cell opens a quote"},
           {"id,name\n1,Doe, Sam\n", "a.csv:2: this row has 3 cells"},
           {"id,name,ID\n1,a,2\n", "a.csv:1: columns 1 and 3 are both"},
           {"name,x\na,b\n", "a.csv:1: no column is titled `id`"},
           {"PK\x03\x04....", "a.csv: is a workbook (.xlsx"},
           {"id,name\n1,\xC8\xE2\xE0\xED\n", "a.csv:2: this is not UTF-8"},
           {"\n,,\n", "a.csv: is empty"}}) {
    EXPECT_THAT(refusal_of([&] { ids_and_names(example.first); }), HasSubstr(example.second));
  }
}

TEST(Sheet, ReadsEitherDecimalMark) {
  EXPECT_EQ(parse_decimal("33,5"), 33.5);
  EXPECT_EQ(parse_decimal(" 33.5"), 33.5);
  for (const char* text : {"1,234.5", "nan", "inf", "", "3 5"}) EXPECT_FALSE(parse_decimal(text));
}

TEST(Sheet, ReadsADateWithTheYearLastOnlyWhereItIsClear) {
  EXPECT_EQ(parse_time_cell("1/22/2030 3:04", {}), parse_moment("2030-01-22 03:04"));
  EXPECT_EQ(parse_time_cell("22/01/2030 03:04", {}), parse_moment("2030-01-22 03:04"));
  EXPECT_EQ(parse_time_cell("01.02.2030 03:04", {}), parse_moment("2030-02-01 03:04"));
  EXPECT_FALSE(parse_time_cell("1/2/2030 3:04", {}));
  EXPECT_EQ(parse_length_cell("1,5\u00A0days"), std::chrono::hours(36));
}

TEST(CsvLine, LetsNoCellRunAsAFormula) {
  EXPECT_EQ(csv_line({"=1+1", "+a", "-1+1", "@A1", "-2.5", "007", "a-b", ""}),
            "'=1+1,'+a,'-1+1,'@A1,-2.5,007,a-b,\n");
  EXPECT_EQ(csv_line({" =1", "a;=1", "\r=1", "say \"a\", b", "\x1b[2J"}),
            "' =1,\"a;'=1\",\\x0d=1,\"say \"\"a\"\", b\",\\x1b[2J\n");
  EXPECT_EQ(without_guards("'- short\n'- it's 'fine';'=2"), "- short\n- it's 'fine';=2");
}

}  // namespace
}  // namespace algograde::test

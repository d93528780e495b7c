#include "harness/report/pages/lesson_view.hpp"

#include <algorithm>

#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/problem/compiled/svg.hpp"

namespace algograde {
namespace {

constexpr std::size_t kLessonColumns = 80;
constexpr std::string_view kStepIndent = "   ";

struct TextColumn {
  std::size_t width = 0;
  bool all_numbers = true;
  bool any_chosen = false;
};

std::vector<TextColumn> measure_columns(const Table& table) {
  std::vector<TextColumn> columns;
  for (const std::string& heading : table.header)
    columns.push_back({display_width(printable(heading))});
  for (const auto& row : table.rows) {
    columns.resize(std::max(columns.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) {
      columns[i].width = std::max(columns[i].width, display_width(printable(row[i].text)));
      columns[i].all_numbers &= row[i].text.find_first_not_of("0123456789-./") == std::string::npos;
      columns[i].any_chosen |= row[i].chosen;
    }
  }
  return columns;
}

std::string row_as_text(const std::vector<Table::Cell>& row,
                        const std::vector<TextColumn>& columns) {
  std::string line(kStepIndent);
  for (std::size_t i = 0; i < row.size(); ++i) {
    std::string text = printable(row[i].text);
    const std::string padding(columns[i].width - display_width(text), ' ');
    if (columns[i].any_chosen) text += row[i].chosen ? '*' : ' ';
    line += (columns[i].all_numbers ? padding + text : text + padding) + "  ";
  }
  line.erase(line.find_last_not_of(' ') + 1);
  return line + "\n";
}

std::string table_as_text(const Table& table) {
  const std::vector<TextColumn> columns = measure_columns(table);
  std::vector<Table::Cell> header;
  std::vector<Table::Cell> rule;
  for (std::size_t i = 0; i < table.header.size(); ++i) {
    header.push_back({table.header[i]});
    rule.push_back({std::string(columns[i].width, '-')});
  }
  std::string text =
      header.empty() ? "" : row_as_text(header, columns) + row_as_text(rule, columns);
  for (const auto& row : table.rows) text += row_as_text(row, columns);
  return text;
}

Json table_as_data(const Table& table) {
  Json header = Json::array();
  for (const std::string& heading : table.header) header.push_back({{"cell", heading}});
  Json rows = Json::array();
  for (const auto& row : table.rows) {
    Json cells = Json::array();
    for (const Table::Cell& cell : row)
      cells.push_back({{"cell", cell.text}, {"chosen", cell.chosen}});
    rows.push_back({{"cells", cells}});
  }
  return {{"header", header}, {"rows", rows}};
}

}  // namespace

std::string lesson_as_text(const Lesson& lesson) {
  std::vector<std::string> steps;
  for (const Step& step : lesson) {
    std::string text = std::to_string(steps.size() + 1) + ". " + printable(step.title) + "\n";
    text += wrap(printable(step.text), kLessonColumns, kStepIndent);
    if (step.table) text += "\n" + table_as_text(*step.table);
    if (!step.picture_as_text.empty()) text += "\n";
    for (const std::string_view line : split_lines(step.picture_as_text)) {
      text.append(kStepIndent).append(printable(line)).append("\n");
    }
    steps.push_back(std::move(text));
  }
  return join(steps, "\n");
}

std::string lesson_as_html(const Lesson& lesson) {
  Json steps = Json::array();
  for (const Step& step : lesson) {
    steps.push_back({{"title", step.title},
                     {"text", step.text},
                     {"table", step.table ? table_as_data(*step.table) : Json()},
                     {"svg", step.picture ? to_svg(*step.picture) : ""}});
  }
  return render_template("harness/report/pages/templates/lesson.html", {{"steps", steps}});
}

}  // namespace algograde

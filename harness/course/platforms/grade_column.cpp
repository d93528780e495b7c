#include "harness/course/platforms/grade_column.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

using GradeColumns = std::vector<GradeColumn>;

/// In a sheet of the instructor's own, any column may be named, but none is chosen unasked.
GradeColumns every_column(const Sheet& sheet) {
  GradeColumns columns;
  for (std::size_t i = 0; i < sheet.header.width(); ++i)
    columns.push_back({i, sheet.header.text(i)});
  return columns;
}

template <typename Test>
GradeColumns columns_where(GradeColumns columns, Test test) {
  std::erase_if(columns, std::not_fn(test));
  return columns;
}

GradeColumns columns_titled(const Sheet& sheet, const GradeColumns& columns,
                            const std::string& title) {
  // Punctuation counts: "HW 1.1" is not "HW 11".
  const auto is_title = [&](const std::string& text) {
    return replace_all(lower_case(text), " ", "") == replace_all(lower_case(title), " ", "");
  };
  GradeColumns whole = columns_where(columns, [&](const GradeColumn& column) {
    return is_title(sheet.header.text(column.index));
  });
  if (!whole.empty()) return whole;
  return columns_where(columns, [&](const GradeColumn& column) { return is_title(column.name); });
}

[[noreturn]] void fail_with_candidates(const Sheet& sheet, const std::string& cause,
                                       const GradeColumns& candidates) {
  std::vector<std::string> titles;
  for (const GradeColumn& column : candidates) {
    titles.push_back("`" + excerpt(sheet.header.text(column.index), 100) + "`");
  }
  sheet.fail(sheet.header, cause + (titles.empty() ? "" : "; name one of " + join(titles, ", ")));
}

std::optional<double> maximum_of(const Sheet& sheet, const GradeColumn& column) {
  if (column.maximum.empty()) return std::nullopt;
  const std::optional<double> maximum = parse_decimal(column.maximum);
  const std::size_t mark = column.maximum.find_first_of(".,");
  const bool may_be_thousands = mark <= 3 && column.maximum.size() == mark + 4;
  if (!maximum || *maximum < 0 || may_be_thousands) {
    sheet.fail(sheet.header,
               fmt::format("cannot tell what number the maximum `{}` of the column `{}` is; write "
                           "it with no thousands separator and at most two decimals",
                           excerpt(column.maximum), excerpt(column.name)));
  }
  return *maximum > 0 ? maximum : std::nullopt;
}

/// That of the file's own numbers. Without any, a semicolon implies a decimal comma.
char decimal_mark_of(const Sheet& sheet, const GradeColumn& chosen, GradeColumns columns) {
  columns.insert(columns.begin(), chosen);
  const auto shows_mark = [](const std::string& text) {
    return text.find_first_of(".,") != std::string::npos && parse_decimal(text);
  };
  for (const GradeColumn& column : columns) {
    if (shows_mark(column.maximum)) return contains(column.maximum, ",") ? ',' : '.';
    for (const Row& row : sheet.rows) {
      const std::string& text = row.text(column.index);
      if (shows_mark(text)) return contains(text, ",") ? ',' : '.';
    }
  }
  return sheet.separator == ';' ? ',' : '.';
}

}  // namespace

ChosenColumn choose_grade_column(const Sheet& sheet, const std::string& title) {
  Platform owner{};
  GradeColumns columns;
  for (const Platform& platform : all_platforms()) {
    if (platform.grade_columns == nullptr || !columns.empty()) continue;
    columns = platform.grade_columns(sheet);
    if (!columns.empty()) owner = platform;
  }
  if (columns.empty()) {
    columns = every_column(sheet);
    if (title.empty()) fail_with_candidates(sheet, "no column is plainly for grades", columns);
  }
  const GradeColumns fit =
      columns_where(columns, [](const GradeColumn& column) { return column.unfit.empty(); });
  const GradeColumns found = !title.empty() ? columns_titled(sheet, columns, title)
                             : fit.empty()  ? columns
                                            : fit;
  if (found.empty()) {
    fail_with_candidates(sheet, "no column for grades is titled `" + excerpt(title) + "`", fit);
  }
  const GradeColumn& chosen = found[0];
  if (!chosen.unfit.empty()) {
    fail_with_candidates(sheet, "`" + excerpt(chosen.name) + "` takes no points: " + chosen.unfit,
                         fit);
  }
  if (found.size() > 1) fail_with_candidates(sheet, "several columns could take the grades", found);
  return {owner, chosen.index, maximum_of(sheet, chosen), decimal_mark_of(sheet, chosen, columns)};
}

}  // namespace algograde

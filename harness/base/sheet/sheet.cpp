#include "harness/base/sheet/sheet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

constexpr char kNoSeparator = '\0';

void refuse_workbook(std::string_view bytes, const std::string& file) {
  const bool zipped = bytes.starts_with("PK\x03\x04");
  if (zipped || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError(fmt::format(
        "{}: is {}, not CSV text; open it in the spreadsheet program and save it as \"CSV UTF-8\"",
        file, zipped ? "a workbook (.xlsx, .ods) or a zip" : "an Excel workbook (.xls)"));
  }
}

struct SheetLayout {
  std::size_t begin = 0;
  char separator = ',';
  std::size_t header_index = 0;
  std::size_t known_titles = 0;
  std::size_t header_width = 0;
};

/// Passes over the byte-order mark and Excel's `sep=;` line. Returns the separators to try.
std::string skip_preamble(std::string_view text, std::size_t& begin) {
  while (text.substr(begin).starts_with("\xEF\xBB\xBF")) begin += 3;
  const std::string_view line = text.substr(begin, text.find_first_of("\r\n", begin) - begin);
  const std::string bare = lower_case(replace_all(line, "\"", ""));
  if (!bare.starts_with("sep=") || bare.size() < 5) return ",;\t|";
  begin += line.size();
  return bare.substr(4, 1);
}

SheetLayout find_layout(std::string_view text, const Titles& known_titles) {
  std::set<std::string> known;
  for (const std::string& title : known_titles) known.insert(title_key(title));
  SheetLayout best;
  const std::string separators = skip_preamble(text, best.begin);
  for (const char separator : separators) {
    const std::vector<Row> rows = parse_csv(text, best.begin, separator, kHeaderSearchRows).rows;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      std::set<std::string> found;
      for (const Cell& cell : rows[i].cells) {
        if (known.contains(title_key(cell.text))) found.insert(title_key(cell.text));
      }
      const std::size_t width = rows[i].width();
      if (std::tuple(found.size(), width) > std::tie(best.known_titles, best.header_width)) {
        best = {best.begin, separator, i, found.size(), width};
        // In a list of one column, the comma of "Doe, Sam" separates nothing.
        if (rows[i].cells.size() == 1) best.separator = kNoSeparator;
      }
    }
  }
  return best;
}

bool repeats_header(const Row& row, const Row& header) {
  return std::ranges::equal(row.cells, header.cells, {}, &Cell::text, &Cell::text);
}

}  // namespace

std::optional<std::size_t> Sheet::column(const Titles& titles) const {
  for (const std::string& title : titles) {
    const std::string key = title_key(title);
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < header.cells.size(); ++i) {
      if (title_key(header.cells[i].text) != key) continue;
      if (found) {
        fail(header, fmt::format("columns {} and {} are both titled `{}`; rename one", *found + 1,
                                 i + 1, excerpt(title)));
      }
      found = i;
    }
    if (found) return found;
  }
  return std::nullopt;
}

std::size_t Sheet::required_column(const Titles& titles) const {
  if (const auto found = column(titles)) return *found;
  std::vector<std::string> present;
  for (std::size_t i = 0; i < header.width(); ++i) present.push_back(header.text(i));
  fail(header, fmt::format("no column is titled `{}`; the header reads `{}`", titles.at(0),
                           excerpt(join(present, ", "), 200)));
}

void Sheet::fail(const Row& row, const std::string& cause) const {
  throw InputError(fmt::format("{}:{}: {}", file, row.line, cause));
}

Sheet parse_sheet(std::string_view bytes, const std::string& file, const Titles& known_titles) {
  Sheet sheet{.file = printable(file)};
  refuse_workbook(bytes, sheet.file);
  const std::string text = to_narrow_text(bytes);
  if (text.find('\0') != std::string::npos) {
    throw InputError(sheet.file + ": holds binary data, not CSV text; save it as \"CSV UTF-8\"");
  }
  if (const auto line = line_in_unknown_code_page(text)) {
    sheet.fail({*line}, "this is not UTF-8, UTF-16 or Windows-1252 text; save it as \"CSV UTF-8\"");
  }
  const SheetLayout layout = find_layout(text, known_titles);
  ParsedCsv parsed = parse_csv(text, layout.begin, layout.separator, kMaxSheetRows + 1);
  if (parsed.broken_quote_line) {
    sheet.fail(
        {*parsed.broken_quote_line},
        "a cell opens a quote here and does not end with one; inside quotes, write \" twice");
  }
  if (parsed.rows.size() <= layout.header_index) throw InputError(sheet.file + ": is empty");
  if (parsed.rows.size() > kMaxSheetRows) {
    throw InputError(sheet.file + ": has more than the limit of " + counted(kMaxSheetRows, "row"));
  }
  sheet.separator = layout.separator;
  sheet.header_recognised = layout.known_titles > 0;
  sheet.header = parsed.rows[layout.header_index];
  for (std::size_t i = layout.header_index + 1; i < parsed.rows.size(); ++i) {
    Row& row = parsed.rows[i];
    if (row.width() > sheet.header.cells.size()) {
      sheet.fail(row, fmt::format("this row has {} cells and the header (line {}) has {}; put a "
                                  "cell that holds `{}` in double quotes",
                                  row.width(), sheet.header.line, sheet.header.cells.size(),
                                  sheet.separator));
    }
    if (!sheet.header_recognised || !repeats_header(row, sheet.header)) {
      sheet.rows.push_back(std::move(row));
    }
  }
  return sheet;
}

Sheet read_sheet(const fs::path& path, const Titles& known_titles) {
  return parse_sheet(read_file(path, kMaxSheetBytes), path.string(), known_titles);
}

std::optional<double> parse_decimal(std::string_view text) {
  const std::optional<double> number = parse_real(replace_all(trim(text), ",", "."));
  return number && std::isfinite(*number) ? number : std::nullopt;
}

}  // namespace algograde

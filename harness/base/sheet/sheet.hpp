#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/base/sheet/csv_parser.hpp"
#include "harness/base/support/files.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {

constexpr std::size_t kMaxSheetBytes = 16 * kMegabyte;
constexpr std::size_t kMaxSheetRows = 200'000;
/// The header must be among this many rows at the top, empty ones aside.
constexpr std::size_t kHeaderSearchRows = 20;

/// Column titles. They are compared by `title_key`.
using Titles = std::vector<std::string>;

/// A CSV file as a header and the rows below it. Every cell is text, so "007" stays "007".
struct Sheet {
  std::string file;  ///< as messages show it
  char separator = ',';
  Row header;
  bool header_recognised = false;  ///< if not, `header` is the first of the widest rows at the top
  std::vector<Row> rows;           ///< without empty rows and repeats of the header

  /// The column of the first of `titles` that the header has. Fails if it has that one twice.
  std::optional<std::size_t> column(const Titles& titles) const;
  /// As `column`, but fails, listing the header, if there is none.
  std::size_t required_column(const Titles& titles) const;

  /// Throws an InputError that names the file and the row's line.
  [[noreturn]] void fail(const Row& row, const std::string& cause) const;
};

/// Reads CSV in any encoding of `decode_text`, separated by commas, semicolons, tabs or bars. The
/// header is the row near the top with the most of `known_titles`; rows above it are passed over.
/// Throws InputError for a workbook, an empty file, an open quote or a row wider than the header.
Sheet parse_sheet(std::string_view bytes, const std::string& file, const Titles& known_titles);

Sheet read_sheet(const fs::path& path, const Titles& known_titles);

/// A finite number with a decimal point or comma: "3.5", "3,5". A mark that could be a thousands
/// separator ("1,250") is read as the decimal mark; text with two marks is not read.
std::optional<double> parse_decimal(std::string_view text);

}  // namespace algograde

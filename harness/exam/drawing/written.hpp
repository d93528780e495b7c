#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "harness/problem/model/answer.hpp"

// Answers as people write them on paper and type them into a spreadsheet.

namespace algograde {

/// Rounded to two decimal places: "33.5".
std::string write_number(double number);

/// Whether `write_number` loses nothing, and the number is small enough to work out by hand.
bool is_simple_number(double number);

/// A single number or word is a list of one.
Items entries_of(const Answer& answer);

/// The entries with spaces between them and no count before them, or "none".
std::string write_answer(const Answer& answer);

/// "67/2", "33.5", "33,5", "33 1/2" and "33½" are one number.
std::optional<double> read_written_number(std::string_view text);

/// "1,250", "1.250" or "1 250" read as 1250, or nothing if the text is not in groups of three.
std::optional<double> read_grouped_number(std::string_view text);

/// Entries between spaces, commas, semicolons or arrows, with or without brackets around them.
Words read_written_words(std::string_view text);

/// "-1", "root", "none" and the like.
bool means_no_row(std::string_view entry);

/// As `read_written_words`, for the names of rows in any letter case. Single letters need no spaces
/// between them. Nothing if an entry is neither a name nor `means_no_row`.
std::optional<Words> read_written_names(std::string_view text, const Words& names);

/// As `read_written_words`. In "1 0,5 0" the comma is a decimal one, if the entries need not be
/// whole and that reading has the `expected` length.
std::optional<Reals> read_written_numbers(std::string_view text, bool are_whole,
                                          std::size_t expected);

/// The entries of an answer to a problem, as a list of any length.
std::optional<Answer> read_written_answer(std::string_view text, const Type& type,
                                          std::size_t expected);

/// Without the marks that keyboards and spreadsheets add: outer spaces, a leading apostrophe, and
/// look-alikes of the space, the minus sign and the digits.
std::string plain_cell(std::string_view text);

}  // namespace algograde

#pragma once

// What Canvas and Moodle do with an upload, by the rules in their sources: Canvas's
// lib/gradebook_importer.rb and app/models/assignment.rb, and Moodle's mod/assign/feedback/offline/
// and mod/assign/feedback/file/importziplib.php.

#include <gmock/gmock.h>

#include <algorithm>
#include <map>

#include "harness/base/archive/archive_reader.hpp"
#include "harness/base/sheet/sheet.hpp"
#include "harness/base/support/text.hpp"

namespace algograde::test {

using TextByKey = std::map<std::string, std::string>;

inline std::vector<std::string> parts_between_underscores(const std::string& name) {
  const std::string lines = replace_all(name, "_", "\n");
  const std::vector<std::string_view> parts = split_lines(lines);
  return {parts.begin(), parts.end()};
}

/// Neither platform looks for its header: it is the first line, and commas separate it.
inline std::vector<Row> rows_as_imported(const std::string& csv) {
  return parse_csv(csv, csv.starts_with("\uFEFF") ? 3 : 0, ',', 1000).rows;
}

struct CanvasCourse {
  std::map<std::string, TextByKey> grades;  ///< by user id, then by the column's title
  TextByKey owners;                         ///< the user of each uploaded file's id
  TextByKey feedback;                       ///< by user id

  /// Each cell after `Section` is a grade, even an empty one.
  void import_grades(const std::string& csv) {
    const std::vector<Row> rows = rows_as_imported(csv);
    const Row& header = rows.at(0);
    ASSERT_TRUE(header.text(0) == "Student" && header.text(1) == "ID");
    const std::size_t section =
        std::ranges::find(header.cells, "Section", &Cell::text) - header.cells.begin();
    ASSERT_LT(section, header.cells.size());
    for (const Row& row : rows) {
      for (std::size_t i = section + 1; is_digits(row.text(1)) && i < header.cells.size(); ++i)
        grades.at(row.text(1))[header.text(i)] = row.text(i);
    }
  }

  /// The first two numbers in a name are the user and one of that user's files.
  void import_feedback(const fs::path& zip) {
    ArchiveReader reader(zip, "zip");
    while (const auto entry = reader.next()) {
      std::vector<std::string> numbers = parts_between_underscores(entry->name);
      std::erase_if(numbers, [](const std::string& part) { return !is_digits(part); });
      if (numbers.size() >= 2 && owners[numbers[1]] == numbers[0])
        feedback[numbers[0]] = reader.read(kMegabyte).value_or("");
    }
  }
};

/// In German.
struct MoodleAssignment {
  struct Participant {
    std::string name;
    std::string status;
    std::string handed_in = "-";
    std::string grade;
    std::string comment;
    int graded_on = 0;  ///< a day of February
    std::string feedback;
  };

  std::map<std::string, Participant> participants;
  int today = 10;

  static std::string date_of(int day) {
    return day == 0 ? "-" : "Montag, " + std::to_string(day) + ". Februar 2030, 09:00";
  }

  std::string worksheet() const {
    std::string csv =
        "\uFEFFID,\"Vollständiger Name\",Status,Bewertung,Bestwertung,\"Bewertung kann geändert "
        "werden\",\"Zuletzt geändert (Abgabe)\",\"Zuletzt geändert (Bewertung)\",\"Feedback als "
        "Kommentar\"\n";
    for (const auto& [number, one] : participants) {
      csv += "\"" +
             join({"Teilnehmer/in" + number, one.name, one.status, one.grade, "20,00", "Ja",
                   one.handed_in, date_of(one.graded_on), one.comment},
                  "\",\"") +
             "\"\n";
    }
    return csv;
  }

  /// A row is skipped if it was modified since. An empty grade is skipped, an empty comment is not.
  void import_grades(const std::string& csv) {
    const std::vector<Row> rows = rows_as_imported(csv);
    const auto column = [&](const char* title) -> std::size_t {
      return std::ranges::find(rows.at(0).cells, title, &Cell::text) - rows[0].cells.begin();
    };
    for (const char* needed : {"ID", "Bewertung", "Zuletzt geändert (Bewertung)"})
      ASSERT_LT(column(needed), rows[0].cells.size()) << needed;
    for (auto row = rows.begin() + 1; row != rows.end(); ++row) {
      Participant& one = participants.at(row->text(column("ID")).substr(13));
      if (row->text(column("Zuletzt geändert (Bewertung)")) != date_of(one.graded_on)) continue;
      const std::string& grade = row->text(column("Bewertung"));
      if (parse_decimal(grade).value_or(21) <= 20) one.grade = grade;
      one.comment = row->text(column("Feedback als Kommentar"));
      one.graded_on = today;
    }
    ++today;
  }

  void import_feedback(const fs::path& zip) {
    ArchiveReader reader(zip, "zip");
    while (const auto entry = reader.next()) {
      const std::vector<std::string> parts = parts_between_underscores(entry->name);
      if (parts.size() >= 5 && parts[2] == "assignsubmission" && parts[3] == "file")
        participants.at(parts[1]).feedback = reader.read(kMegabyte).value_or("");
    }
  }
};

}  // namespace algograde::test

#pragma once

// Each platform's download and gradebook export for a made-up class. Header only, so that any test
// that links algograde_archive can use it.

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <vector>

#include "harness/base/archive/zip_writer.hpp"
#include "harness/base/support/text.hpp"

namespace algograde::test {

struct SimulatedStudent {
  int number;  ///< gives each of the ids below
  std::string first_name;
  std::string last_name;
  std::vector<ZipEntry> files;  ///< none: on the export, but not in the download
  bool late = false;
  std::string time = "2030-01-02 03:04:05";

  std::string name() const { return first_name + " " + last_name; }
  int canvas_id() const { return 100 + number; }
  int participant() const { return 70 + number; }
  std::string sid() const { return fmt::format("{:03}", number); }
  std::string login() const { return "s" + sid(); }
  std::string email() const { return login() + "@example.edu"; }
};

using SimulatedClass = std::vector<SimulatedStudent>;

inline std::vector<ZipEntry> canvas_download(const SimulatedClass& students) {
  std::vector<ZipEntry> zip;
  for (const SimulatedStudent& s : students) {
    for (const ZipEntry& file : s.files) {
      zip.push_back(
          {fmt::format("{}{}_{}_{}_{}", lower_case(s.last_name + s.first_name),
                       s.late ? "_LATE" : "", s.canvas_id(), 9001 + zip.size(), file.name),
           file.bytes});
    }
  }
  return zip;
}

/// `joint` is "/" for today's folders, "_/" for the older ones and "_" for the flat layout.
inline std::vector<ZipEntry> moodle_download(const SimulatedClass& students,
                                             const std::string& joint = "/") {
  std::vector<ZipEntry> zip;
  for (const SimulatedStudent& s : students) {
    for (const ZipEntry& file : s.files) {
      zip.push_back({fmt::format("{}_{}_assignsubmission_file{}{}", s.name(), s.participant(),
                                 joint, file.name),
                     file.bytes});
    }
  }
  return zip;
}

/// A student who is listed twice has two attempts, here and for Gradescope.
inline std::vector<ZipEntry> blackboard_download(const SimulatedClass& students) {
  std::vector<ZipEntry> zip;
  for (const SimulatedStudent& s : students) {
    const std::string stem =
        "HW_1_" + s.login() + "_attempt_" + replace_all(replace_all(s.time, " ", "-"), ":", "-");
    std::string receipt =
        fmt::format("Name: {} ({})\r\nAssignment: HW_1\r\n\r\nFiles:\r\n", s.name(), s.login());
    for (const ZipEntry& file : s.files) {
      zip.push_back({stem + "_" + replace_all(file.name, " ", "20"), file.bytes});
      receipt += fmt::format("\tOriginal filename: {}\r\n\tFilename: {}\r\n\r\n", file.name,
                             zip.back().name);
    }
    if (!s.files.empty()) zip.push_back({stem + ".txt", receipt});
  }
  return zip;
}

inline std::vector<ZipEntry> gradescope_download(const SimulatedClass& students) {
  std::vector<ZipEntry> zip;
  std::string metadata = "---\n";
  for (const SimulatedStudent& s : students) {
    if (s.files.empty()) continue;
    const std::string folder = fmt::format("submission_{}", 40 + zip.size());
    metadata += fmt::format(
        "{}:\n  :submitters:\n  - :name: {}\n    :sid: '{}'\n    :email: {}\n"
        "  :created_at: {}.000000000 Z\n  :history:\n  - :created_at: 2020-01-01 00:00:00 Z\n",
        folder, s.name(), s.sid(), s.email(), s.time);
    for (const ZipEntry& file : s.files) {
      zip.push_back({"assignment_5_export/" + folder + "/" + file.name, file.bytes});
    }
  }
  zip.push_back({"assignment_5_export/submission_metadata.yml", metadata});
  return zip;
}

// Each export has one column for grades, out of 10. `grades` are its cells, student by student.

inline std::string canvas_export(const SimulatedClass& students,
                                 std::vector<std::string> grades = {}) {
  grades.resize(students.size());
  std::string csv =
      "Student,ID,SIS User ID,SIS Login ID,Section,HW 1 (555),Final Score\n"
      "    Points Possible,,,,,10.00,(read only)\n";
  for (std::size_t i = 0; i < students.size(); ++i) {
    const SimulatedStudent& s = students[i];
    csv += fmt::format("\"{}, {}\",{},{},{},S1,{},0.00\n", s.last_name, s.first_name, s.canvas_id(),
                       s.sid(), s.login(), grades[i]);
  }
  return csv;
}

inline std::string moodle_export(const SimulatedClass& students,
                                 std::vector<std::string> grades = {}) {
  grades.resize(students.size());
  std::string csv =
      "\uFEFFIdentifier,\"Full name\",\"Email address\",Grade,\"Maximum Grade\","
      "\"Grade can be changed\",\"Last modified (grade)\",\"Feedback comments\"\n";
  for (std::size_t i = 0; i < students.size(); ++i) {
    const SimulatedStudent& s = students[i];
    csv += fmt::format("\"Participant {}\",\"{}\",{},{},10.00,Yes,-,\"two\nlines\"\n",
                       s.participant(), s.name(), s.email(), grades[i]);
  }
  return csv;
}

inline std::string blackboard_export(const SimulatedClass& students,
                                     std::vector<std::string> grades = {}) {
  grades.resize(students.size());
  std::string csv =
      "\uFEFF\"Last Name\",\"First Name\",\"Username\",\"Student ID\","
      "\"Total [Total Pts: up to 10 Score] |887\",\"HW 1 [Total Pts: 10 Score] |888\"\r\n";
  for (std::size_t i = 0; i < students.size(); ++i) {
    const SimulatedStudent& s = students[i];
    csv += fmt::format("\"{}\",\"{}\",\"{}\",\"{}\",\"\",\"{}\"\r\n", s.last_name, s.first_name,
                       s.login(), s.sid(), grades[i]);
  }
  return csv;
}

/// What is uploaded for the first students of an export: their rows, and only the needed columns.
inline std::string upload_of(const std::string& whole, std::size_t students) {
  const bool is_canvas = whole.starts_with("Student");
  const std::size_t lines =
      is_canvas ? 2 + students : 1 + students * (contains(whole, "two\n") ? 2 : 1);
  std::string upload;
  for (const std::string_view line : split_lines(whole)) {
    if (static_cast<std::size_t>(std::ranges::count(upload, '\n')) == lines) break;
    upload.append(is_canvas ? line.substr(0, line.rfind(',')) : line).append("\n");
  }
  return replace_all(replace_all(upload, "\"Total [Total Pts: up to 10 Score] |887\",", ""),
                     ",\"\",", ",");
}

}  // namespace algograde::test

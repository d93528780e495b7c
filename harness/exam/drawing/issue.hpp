#pragma once

#include <functional>

#include "harness/exam/drawing/exam_spec.hpp"

namespace algograde {

struct Examinee {
  std::string id;
  std::string name;
};

/// s001, s002 and so on.
std::vector<Examinee> numbered_examinees(std::size_t count);
bool is_numbered_id(const std::string& id);

struct IssueRequest {
  std::vector<Examinee> examinees;
  std::optional<std::string> seed;  ///< without one: that of `earlier`, or a new secret
  std::optional<Exam> earlier;      ///< what the output folder holds already
  std::string folder;               ///< for messages
  std::function<void(const std::string&)> progress = [](const std::string&) {};
};

/// The earlier papers, and a new one for each student who has none. Throws InputError if the seed
/// or the questions are not those of the earlier papers, or a question has too few instances.
Exam issue_papers(const ExamSpec& spec, IssueRequest request);

}  // namespace algograde

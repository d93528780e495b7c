#pragma once

#include "harness/base/templating/template.hpp"
#include "harness/course/classroom/class_statistics.hpp"
#include "harness/course/classroom/standing.hpp"

namespace algograde {

/// index.html, built up one student at a time.
class ClassPage {
 public:
  explicit ClassPage(const ClassRecord& record) : record_(record) {}

  void add(const Standing& standing);

  std::string html(const std::vector<std::string>& warnings,
                   const std::vector<std::string>& moved) const;

 private:
  const ClassRecord& record_;
  Template row_template_{"harness/course/classroom/templates/student_row.html"};
  ClassStatistics statistics_;
  std::string rows_;  ///< as HTML, which is far smaller than the data that it is made from
  std::size_t students_ = 0;
  std::size_t missing_ = 0;
  std::size_t ungraded_ = 0;
};

}  // namespace algograde

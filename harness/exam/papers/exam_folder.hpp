#pragma once

#include <functional>

#include "harness/base/support/files.hpp"
#include "harness/exam/drawing/exam.hpp"

namespace algograde {

/// LaTeX takes far longer than all the rest, so a larger class has to ask for its PDFs.
constexpr std::size_t kMostPapersForPdf = 60;

enum class PdfWish { if_quick, always, never };

struct ExamMessages {
  std::function<void(const std::string&)> progress;
  std::function<void(const std::string&)> warn;
};

/// The output folder of `exam`, which no other run may write to while this exists.
class ExamFolder {
 public:
  /// Throws InputError if it cannot be written, or holds papers without their manifest.
  explicit ExamFolder(fs::path path);
  ExamFolder(const ExamFolder&) = delete;
  ExamFolder& operator=(const ExamFolder&) = delete;
  /// Removes the folder if it was made here and is still empty.
  ~ExamFolder();

  /// The exam that it holds, if any.
  std::optional<Exam> issued() const;

  /// The manifest first, so that no paper can exist that it does not hold.
  void write(const Exam& exam, PdfWish pdf, const ExamMessages& messages) const;

 private:
  void write_answer_sheets(const Exam& exam, const ExamMessages& messages) const;
  void write_pdfs(const Exam& exam, const std::vector<std::string>& names, PdfWish wish,
                  const ExamMessages& messages) const;

  fs::path path_;
  bool is_new_ = false;
  FileDescriptor lock_;
};

}  // namespace algograde

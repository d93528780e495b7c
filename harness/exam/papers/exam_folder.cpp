#include "harness/exam/papers/exam_folder.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <future>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/manifest.hpp"
#include "harness/exam/marking/answer_sheet.hpp"
#include "harness/exam/papers/banks.hpp"
#include "harness/exam/papers/booklet.hpp"
#include "harness/exam/papers/exam_warnings.hpp"
#include "harness/exam/papers/pdf.hpp"

namespace algograde {
namespace {

/// Also true where it cannot be read: then it is no longer the file that we wrote.
bool has_been_filled_in(const fs::path& sheet, const Exam& exam) {
  if (!fs::exists(sheet)) return false;
  try {
    const AnswerSheet read = parse_answer_sheet(read_file(sheet, kMaxSheetBytes), "", exam);
    return !read.unknown_columns.empty() || !std::ranges::all_of(read.rows, &AnswerRow::is_blank);
  } catch (const InputError&) {
    return true;
  }
}

}  // namespace

ExamFolder::ExamFolder(fs::path path) : path_(std::move(path)) {
  const auto refuse = [&](const std::string& cause) {
    throw InputError(printable(path_.string()) + ": " + cause);
  };
  std::error_code error;
  is_new_ = fs::create_directories(path_, error);
  lock_ = FileDescriptor(open(path_.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (!lock_.is_open() || access(path_.c_str(), W_OK) != 0) {
    refuse("is no folder that can be written to: " +
           (error ? error.message() : std::generic_category().message(errno)));
  }
  if (flock(lock_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    refuse("another `algograde exam` is writing to it");
  }
  for (const char* name :
       {"papers.html", "papers.tex", "papers.pdf", "key.html", "key.tex", "key.pdf"}) {
    if (!fs::exists(path_ / name) || fs::exists(path_ / kManifestName)) continue;
    refuse(
        fmt::format("it has {} but no {}, so its papers would be lost; restore the manifest or "
                    "use another --out folder",
                    name, kManifestName));
  }
}

ExamFolder::~ExamFolder() {
  if (is_new_) rmdir(path_.c_str());
}

std::optional<Exam> ExamFolder::issued() const {
  return fs::exists(path_ / kManifestName) ? std::optional(load_manifest(path_)) : std::nullopt;
}

void ExamFolder::write(const Exam& exam, PdfWish pdf, const ExamMessages& messages) const {
  const std::vector<Subject> subjects = subjects_of(exam);
  write_file_atomically(path_ / kManifestName, write_manifest(exam));
  const auto print = [&](const std::string& name, const std::vector<Paper>& papers,
                         bool has_answers) {
    // An earlier PDF would lack the new students.
    fs::remove(path_ / (name + ".pdf"));
    write_in_pieces(path_ / (name + ".html"), [&](const Sink& html) {
      write_in_pieces(path_ / (name + ".tex"), [&](const Sink& latex) {
        write_booklet({exam, subjects, papers, has_answers}, html, latex);
      });
    });
  };
  messages.progress("Writing the papers, keys and banks");
  // The key is about half of the work.
  auto key = std::async(std::launch::async, [&] { print("key", exam.papers, true); });
  print("papers", exam.papers, false);
  std::vector<std::string> booklets = {"papers", "key"};
  if (!exam.practice.empty()) {
    print("practice", exam.practice, false);
    print("practice_key", exam.practice, true);
    booklets.insert(booklets.end(), {"practice", "practice_key"});
  }
  write_in_pieces(path_ / "moodle.xml",
                  [&](const Sink& sink) { write_moodle_bank(exam, subjects, sink); });
  write_file_atomically(path_ / "qti.zip", qti_bank(exam, subjects));
  key.get();
  messages.progress("");
  write_answer_sheets(exam, messages);
  for (const std::string& warning : warnings_about(exam)) messages.warn(warning);
  if (pdf != PdfWish::never) write_pdfs(exam, booklets, pdf, messages);
}

void ExamFolder::write_answer_sheets(const Exam& exam, const ExamMessages& messages) const {
  write_file_atomically(path_ / "key_answers.csv", key_answer_sheet(exam));
  const fs::path blank = path_ / "blank_answers.csv";
  if (has_been_filled_in(blank, exam)) {
    messages.warn(
        "blank_answers.csv has been filled in, so it is kept as it is, without any new students");
  } else {
    write_file_atomically(blank, blank_answer_sheet(exam));
  }
}

void ExamFolder::write_pdfs(const Exam& exam, const std::vector<std::string>& names, PdfWish wish,
                            const ExamMessages& messages) const {
  const auto latex = find_latex();
  if (!latex)
    return messages.warn(
        "no PDFs were made, since pdflatex is not installed; print the .html files");
  if (wish == PdfWish::if_quick && exam.papers.size() > kMostPapersForPdf) {
    return messages.warn(fmt::format("no PDFs were made; for more than {} papers, ask with --pdf",
                                     kMostPapersForPdf));
  }
  for (const std::string& name : names) {
    messages.progress("Making " + name + ".pdf");
    const auto complaint = make_pdf(*latex, path_ / (name + ".tex"));
    messages.progress("");
    if (!complaint) continue;
    const std::string message = fmt::format("{}.pdf could not be made: {}", name, *complaint);
    if (wish == PdfWish::always) throw GraderFault(message);
    return messages.warn(message);
  }
}

}  // namespace algograde

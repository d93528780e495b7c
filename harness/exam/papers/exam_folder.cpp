#include "harness/exam/papers/exam_folder.hpp"

#include <fcntl.h>
#include <fmt/format.h>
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
  const auto print = [&](const std::string& name,
                         const std::function<void(const Sink&, const Sink&)>& fill) {
    // An earlier PDF would lack the new students.
    fs::remove(path_ / (name + ".pdf"));
    write_in_pieces(path_ / (name + ".html"), [&](const Sink& html) {
      write_in_pieces(path_ / (name + ".tex"), [&](const Sink& latex) { fill(html, latex); });
    });
  };
  const auto booklet = [&](bool has_answers, bool is_practice) {
    return std::bind_front(write_booklet,
                           Booklet{exam, subjects, is_practice ? exam.practice : exam.papers,
                                   has_answers, is_practice});
  };
  messages.progress("Writing the papers, keys and banks");
  // The key is about half of the work.
  auto key = std::async(std::launch::async, [&] { print("key", booklet(true, false)); });
  print("papers", booklet(false, false));
  print("short_key", std::bind_front(write_short_key, std::cref(exam)));
  std::vector<std::string> booklets = {"papers", "key", "short_key"};
  if (!exam.practice.empty()) {
    print("practice", booklet(false, true));
    print("practice_key", booklet(true, true));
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
  if (latex_engines(false).empty())
    return messages.warn("no PDFs were made, since LaTeX is not installed; print the .html files");
  if (wish == PdfWish::if_quick && exam.papers.size() > kMostPapersForPdf) {
    return messages.warn(fmt::format("no PDFs were made; for more than {} papers, ask with --pdf",
                                     kMostPapersForPdf));
  }
  std::set<char32_t> lacking;
  for (const std::string& name : names) {
    messages.progress("Making " + name + ".pdf");
    const auto [complaint, lacking_here] = make_pdf(path_ / (name + ".tex"));
    lacking.insert(lacking_here.begin(), lacking_here.end());
    messages.progress("");
    if (!complaint) continue;
    const std::string message = fmt::format("{}.pdf could not be made: {}", name, *complaint);
    if (wish == PdfWish::always) throw GraderFault(message);
    return messages.warn(message);
  }
  if (!lacking.empty()) messages.warn(warning_of_lacking(exam, lacking));
}

}  // namespace algograde

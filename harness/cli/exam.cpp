#include <fmt/format.h>

#include "harness/base/sheet/roster.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/grading_flags.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/exam/drawing/issue.hpp"
#include "harness/exam/papers/exam_folder.hpp"
#include "harness/exam/papers/pdf.hpp"

namespace algograde {
namespace {

struct ExamFlags {
  std::string spec;
  std::string out;
  std::string roster;
  std::string count;
  std::string seed;
  bool wants_pdf = false;
  bool skips_pdf = false;
};

std::vector<Examinee> examinees_of(const ExamFlags& flags) {
  if (!flags.count.empty()) {
    const auto count = parse_integer(flags.count);
    if (!count || *count < 1 || *count > static_cast<std::int64_t>(kMostPapers)) {
      throw InputError("--count must be a whole number from 1 to " + with_commas(kMostPapers));
    }
    return numbered_examinees(*count);
  }
  std::vector<Examinee> examinees;
  if (flags.roster.empty()) return examinees;
  for (const RosterEntry& entry : read_roster(flags.roster)) {
    examinees.push_back({entry.id, entry.person.name});
  }
  return examinees;
}

ExitStatus run_exam(const ExamFlags& flags) {
  if (flags.wants_pdf && latex_engines(false).empty())
    throw InputError("--pdf needs pdflatex, xelatex or lualatex, and none is on the PATH");
  IssueRequest request = {.examinees = examinees_of(flags),
                          .seed = chosen_seed(flags.seed),
                          .folder = flags.out,
                          .progress = show_progress};
  const ExamFolder folder(flags.out);
  request.earlier = folder.issued();
  const Edition edition = request.earlier ? request.earlier->edition : Edition::second;
  const ExamSpec spec =
      flags.spec.empty() ? default_exam_spec(edition) : load_exam_spec(flags.spec, edition);
  for (const std::string& warning : spec.warnings) warn(warning);
  if (!request.earlier && request.examinees.empty()) {
    throw InputError("say who sits the exam, with --roster CSV or --count N");
  }
  const std::size_t kept = request.earlier ? request.earlier->papers.size() : 0;
  const Exam exam = issue_papers(spec, std::move(request));
  const PdfWish pdf = flags.wants_pdf   ? PdfWish::always
                      : flags.skips_pdf ? PdfWish::never
                                        : PdfWish::if_quick;
  folder.write(exam, pdf, {show_progress, warn});
  print_output(fmt::format(
      "{} of {} in {}: {} new, {} kept.\n"
      "Print papers.html or papers.pdf. Keep the rest from students, but for the practice files.\n"
      "To mark, fill in a copy of blank_answers.csv and run: algograde mark {} ANSWERS.csv\n",
      counted(exam.papers.size(), "paper"), counted(exam.questions.size(), "question"),
      printable(flags.out), exam.papers.size() - kept, kept, printable(shell_quote(flags.out))));
  return ExitStatus::passed;
}

}  // namespace

void add_exam(CommandLine& line) {
  auto [command, flags] = line.add("exam", "Make a different, equally hard paper for each student",
                                   R"(  algograde exam --out final --count 30
  algograde exam midterm.yaml --out midterm --roster class.csv
  algograde exam midterm.yaml --out midterm --roster longer.csv   # keeps the issued papers)",
                                   run_exam);
  command.add_option("SPEC", flags.spec,
                     "An exam spec; by default, a question on each core problem");
  command.add_option("--out", flags.out, "The exam's folder")->type_name("DIR")->required();
  auto* roster = command.add_option("--roster", flags.roster, "The students")->type_name("CSV");
  command.add_option("--count", flags.count, "Papers for s001, s002 and so on")
      ->type_name("N")
      ->excludes(roster);
  command.add_option("--seed", flags.seed, "Else ALGOGRADE_SEED, else a secret one that is saved")
      ->type_name("TEXT");
  auto* pdf =
      command.add_flag("--pdf", flags.wants_pdf,
                       fmt::format("Make PDFs even for more than {} papers", kMostPapersForPdf));
  command.add_flag("--no-pdf", flags.skips_pdf, "Make no PDFs")->excludes(pdf);
}

}  // namespace algograde

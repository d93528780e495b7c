#include "harness/exam/drawing/issue.hpp"

#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/variant_source.hpp"

namespace algograde {
namespace {

/// Such as K7Q2MX: no spreadsheet takes it for a number or a date, no two of its characters look
/// alike, and the last is a check, so that one mistyped character never gives another paper's code.
std::string draw_code(Random& random) {
  constexpr std::string_view kLetters = "ABCDEFGHJKLMNPQRSTUVWXY";  // a prime number of them
  constexpr std::string_view kDigits = "234679";
  std::string code;
  std::size_t check = 0;
  for (const std::string_view alphabet : {kLetters, kDigits, kLetters, kDigits, kLetters}) {
    const std::size_t drawn = random.index(alphabet.size());
    code += alphabet[drawn];
    check += drawn * code.size();
  }
  return code + kLetters[check % kLetters.size()];
}

/// Puts s999 before s1000.
auto id_order(const Paper& paper) {
  const std::string id = lower_case(paper.student);
  return std::tuple(id.substr(0, id.find_last_not_of("0123456789") + 1), id.size(), id);
}

void take_over(Exam& exam, Exam earlier, const IssueRequest& request) {
  const auto refuse = [&](const std::string& cause, const std::string& remedy) {
    throw InputError(
        fmt::format("{}: its papers were made {}. To add to them, {}; for a new exam, "
                    "use another --out folder.",
                    printable(request.folder), cause, remedy));
  };
  if (request.seed && *request.seed != earlier.seed) {
    refuse("with another seed", "leave out --seed and ALGOGRADE_SEED");
  }
  for (std::size_t q = 0; q < std::max(exam.questions.size(), earlier.questions.size()); ++q) {
    if (q >= std::min(exam.questions.size(), earlier.questions.size()) ||
        exam.questions[q].id != earlier.questions[q].id ||
        exam.questions[q].fingerprint != earlier.questions[q].fingerprint) {
      refuse(fmt::format("from other questions (the first difference is in question {})", q + 1),
             "give the spec that they were made from");
    }
    exam.questions[q].work = earlier.questions[q].work;
    exam.questions[q].undefeated = earlier.questions[q].undefeated;
  }
  exam.seed = std::move(earlier.seed);
  exam.edition = earlier.edition;
  exam.papers = std::move(earlier.papers);
  exam.practice = std::move(earlier.practice);
}

void enrol(Exam& exam, const std::vector<Examinee>& examinees) {
  std::map<std::string, std::size_t> known;
  for (const Paper& paper : exam.papers) known.emplace(lower_case(paper.student), known.size());
  for (const auto& [id, name] : examinees) {
    const auto [entry, is_new] = known.emplace(lower_case(id), exam.papers.size());
    if (is_new) exam.papers.push_back({id});
    if (!name.empty()) exam.papers[entry->second].name = replace_all(name, "\u00A0", " ");
  }
  if (exam.papers.size() > kMostPapers) {
    throw InputError(fmt::format("an exam has at most {} papers, and this would have {}",
                                 with_commas(kMostPapers), with_commas(exam.papers.size())));
  }
  std::ranges::sort(exam.papers, {}, id_order);
}

struct PaperInDraw {
  Paper* paper;
  Hash stream;
  bool is_practice;
  bool is_new;
};

/// Where two draw the same, the one who is earlier in this list keeps it. So the practice set comes
/// first, and the students are in the order of their ids, not of the roster.
std::vector<PaperInDraw> papers_in_draw(Exam& exam) {
  std::vector<PaperInDraw> all;
  std::set<std::string> codes;
  for (std::vector<Paper>* papers : {&exam.practice, &exam.papers}) {
    for (Paper& paper : *papers) {
      codes.insert(paper.code);
      const bool is_practice = papers == &exam.practice;
      all.push_back({&paper,
                     {exam.seed, is_practice ? "practice" : "student", lower_case(paper.student)},
                     is_practice,
                     paper.code.empty()});
    }
  }
  for (const PaperInDraw& one : all) {
    Random random(one.stream.number());
    while (one.is_new && !codes.insert(one.paper->code).second) one.paper->code = draw_code(random);
    one.paper->variants.resize(exam.questions.size());
  }
  return all;
}

/// Moves each option that was printed to its old place. Reworded ones take the places left.
void keep_places(const Words& printed, Words& options) {
  for (std::size_t at = 0; at < std::min(printed.size(), options.size()); ++at) {
    const auto same = std::ranges::find(options, printed[at]);
    if (same != options.end()) std::swap(*same, options[at]);
  }
}

/// Issued papers draw the same again, and so get any wording that was corrected. Options keep the
/// letters under which they were printed, also once another of them is called right.
void draw_from_pool(const Question& question, std::size_t q,
                    const std::vector<PaperInDraw>& papers) {
  for (const PaperInDraw& one : papers) {
    Random random(Hash(one.stream).add(question.id).number());
    Variant& variant = one.paper->variants[q];
    const Variant printed =
        std::exchange(variant, question.pool[random.index(question.pool.size())]);
    for (std::size_t p = 0; p < variant.parts.size(); ++p) {
      Words& options = variant.parts[p].options;
      random.shuffle(options);
      if (p < printed.parts.size()) keep_places(printed.parts[p].options, options);
    }
  }
}

/// By problem, so that no student's first question is another's second.
std::map<std::string, UsedInstances> instances_in_use(const Exam& exam, const ExamSpec& spec) {
  std::map<std::string, UsedInstances> used;
  for (const std::vector<Paper>* papers : {&exam.practice, &exam.papers}) {
    for (const Paper& paper : *papers) {
      for (std::size_t q = 0; q < paper.variants.size(); ++q) {
        if (exam.questions[q].is_fixed()) continue;
        const Subject& subject = spec.questions[q].subject;
        used[exam.questions[q].problem].insert(
            canonical_form(subject.spec().instance, subject.instance_of(paper.variants[q])));
      }
    }
  }
  return used;
}

}  // namespace

std::vector<Examinee> numbered_examinees(std::size_t count) {
  std::vector<Examinee> examinees;
  for (std::size_t i = 1; i <= count; ++i) examinees.push_back({fmt::format("s{:03}", i)});
  return examinees;
}

bool is_numbered_id(const std::string& id) {
  const std::int64_t number = id.empty() ? 0 : parse_integer(id.substr(1)).value_or(0);
  return number >= 1 && number <= static_cast<std::int64_t>(kMostPapers) &&
         id == fmt::format("s{:03}", number);
}

Exam issue_papers(const ExamSpec& spec, IssueRequest request) {
  Exam exam = spec.heading;
  for (const QuestionSpec& question : spec.questions) exam.questions.push_back(question.question);
  exam.seed = request.seed ? *request.seed : draw_secret_seed();
  // The manifest is JSON, which would not give other bytes back.
  if (printable(exam.seed) != exam.seed) throw InputError("the seed must be printable UTF-8 text");
  if (request.earlier) take_over(exam, std::move(*request.earlier), request);
  enrol(exam, request.examinees);
  // A practice paper must not give a fixed question away.
  const bool has_practice = !std::ranges::all_of(exam.questions, &Question::is_fixed);
  while (has_practice && exam.practice.size() < spec.practice_papers) {
    exam.practice.push_back({fmt::format("Practice {}", exam.practice.size() + 1)});
  }

  std::map<std::string, UsedInstances> used = instances_in_use(exam, spec);
  const std::vector<PaperInDraw> papers = papers_in_draw(exam);
  const auto wanted =
      static_cast<std::size_t>(std::ranges::count(papers, true, &PaperInDraw::is_new));
  for (std::size_t q = 0; q < exam.questions.size(); ++q) {
    Question& question = exam.questions[q];
    if (question.is_fixed()) draw_from_pool(question, q, papers);
    if (question.is_fixed() || wanted == 0) continue;
    request.progress(fmt::format("Drawing question {} of {}", q + 1, exam.questions.size()));
    VariantSource source(spec.questions[q], exam, question, used[question.problem], wanted);
    if (!request.earlier) source.settle_question();
    for (const PaperInDraw& one : papers) {
      if (!one.is_practice) source.count_answers(one.paper->variants[q]);
    }
    for (const PaperInDraw& one : papers) {
      if (!one.is_new) continue;
      one.paper->variants[q] = source.draw(Hash(one.stream).add(question.id).number());
      if (!one.is_practice) source.count_answers(one.paper->variants[q]);
    }
  }
  return exam;
}

}  // namespace algograde

#include "harness/exam/marking/mark_part.hpp"

#include <fmt/format.h>

#include <cmath>
#include <span>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/part_keys.hpp"
#include "harness/exam/drawing/written.hpp"
#include "harness/exam/marking/partial_credit.hpp"
#include "harness/problem/model/literal.hpp"

namespace algograde {
namespace {

/// A wrong method's value need not be simple, so a student may have rounded it to two places.
constexpr double kRoundingSlack = 0.0051;

bool is_same_number(double a, double b) { return std::abs(a - b) < kTolerance; }

std::string without_spaces(std::string_view text) { return join(read_written_words(text), ""); }

PartMark unreadable(const std::string& note) {
  return {.finding = PartFinding::unreadable, .note = note};
}

PartMark right_if(bool is_right) { return {is_right ? PartFinding::right : PartFinding::wrong}; }

class PartMarker {
 public:
  PartMarker(const Part& part, const PartKey& key, const Subject& subject, const Variant& variant)
      : part_(part), key_(key), subject_(subject), variant_(variant) {}

  PartMark mark(const std::string& text) const {
    if (key_.options.empty()) return mark_free(text);
    const bool is_fixed = part_.ask == "answer";
    const auto mark_option = [&](const std::string& option) {
      return is_fixed ? right_if(option == key_.answer) : mark_free(option);
    };
    const std::string letter = lower_case(replace_all(without_spaces(text), ".", ""));
    for (std::size_t option = 0; option < key_.options.size(); ++option) {
      if (letter == lower_case(option_letter(option))) return mark_option(key_.options[option]);
    }
    const bool has_letters =
        std::ranges::any_of(text, is_letter) && part_.form != AnswerForm::words;
    if ((has_letters || is_fixed) && std::ranges::count(key_.options, text) == 0) {
      return unreadable("not one letter from A to " + option_letter(key_.options.size() - 1));
    }
    return mark_option(text);
  }

 private:
  PartMark mark_free(const std::string& text) const {
    if (part_.form == AnswerForm::number) return mark_number(text);
    if (part_.form == AnswerForm::bits) return mark_bits(text);
    PartMark mark = part_.form == AnswerForm::solution ? mark_solution(text) : mark_list(text);
    if (mark.finding != PartFinding::wrong && mark.finding != PartFinding::partly_right)
      return mark;
    // What is right but for its spaces or leading zeros may have been spoilt in the typing.
    if (is_key_run_together(text)) return unreadable("put spaces between the entries");
    if (mark.methods.empty() && (part_.ask == "solution" || part_.ask == "rule")) {
      const std::string written = join(read_written_words(text), " ");
      for (const Mistake& mistake : variant_.mistakes) {
        if (mistake.answer == written) name(mistake.method, mark);
      }
    }
    return mark;
  }

  bool is_key_run_together(const std::string& text) const {
    const std::string key = without_spaces(key_.answer);
    const std::string given = without_spaces(text);
    const bool is_one_entry = read_written_words(text).size() == 1;
    return is_one_entry && key.ends_with(given) &&
           key.find_first_not_of('0') >= key.size() - given.size();
  }

  PartMark mark_number(const std::string& text) const {
    const double right = read_written_number(key_.answer).value_or(NAN);
    // "1,250" has two readings. Nobody reaches the right digits by meaning the other one.
    const auto grouped = read_grouped_number(text);
    auto number = read_written_number(text);
    if (grouped && (!number || (!is_same_number(*number, right) && right >= 100))) number = grouped;
    if (!number) return unreadable("not a number");
    PartMark mark = right_if(is_same_number(*number, right));
    if (mark.finding == PartFinding::right || (part_.ask != "value" && part_.ask != "rule"))
      return mark;
    if (part_.ask == "rule" && is_same_number(*number, variant_.value.value_or(NAN))) {
      mark.note = "That is the optimum, not what the rule gives.";
    } else {
      name_methods_worth(*number, mark);
    }
    return mark;
  }

  /// A table may start with its base cases.
  std::size_t zeros_in_front(const Reals& numbers, std::size_t expected) const {
    const ExamStep* step = subject_.step(part_.ask);
    const std::size_t extra = numbers.size() - std::min(numbers.size(), expected);
    const bool are_zeros =
        std::ranges::all_of(std::span(numbers).first(extra), [](double one) { return one == 0; });
    return step != nullptr && extra <= step->base_cases && are_zeros ? extra : 0;
  }

  PartMark mark_bits(const std::string& text) const {
    const std::string bits = without_spaces(text);
    if (bits.find_first_not_of("01") != std::string::npos) return unreadable("not 0s and 1s");
    if (bits == without_spaces(key_.answer)) return right_if(true);
    if (is_key_run_together(text))
      return unreadable("a spreadsheet may have dropped leading zeros");
    return right_if(false);
  }

  PartMark mark_list(const std::string& text) const {
    const Words right = read_written_words(key_.answer);
    const auto mark_entries = [&](const Words& given) {
      return given == right || !part_.is_partial ? right_if(given == right)
                                                 : credit_for_list(part_, given, right);
    };
    if (part_.form == AnswerForm::words) {
      const auto& names = subject_.notation().names;
      const auto given = names ? read_written_names(text, *names) : read_written_words(text);
      return given ? mark_entries(*given) : unreadable("not a list of the table's names");
    }
    const bool are_whole = !contains(key_.answer, ".");
    auto numbers = read_written_numbers(text, are_whole, right.size());
    // With decimal commas, the length decides how the list is read.
    for (std::size_t more = 1; more <= 2 && !are_whole; ++more) {
      const auto longer = read_written_numbers(text, false, right.size() + more);
      if (longer && zeros_in_front(*longer, right.size()) == more &&
          (!numbers || numbers->size() != right.size()))
        numbers = longer;
    }
    if (!numbers)
      return unreadable(are_whole ? "not a list of whole numbers" : "not a list of numbers");
    Words given;
    for (const double number :
         std::span(*numbers).subspan(zeros_in_front(*numbers, right.size()))) {
      const bool is_right =
          given.size() < right.size() &&
          is_same_number(number, read_written_number(right[given.size()]).value_or(NAN));
      given.push_back(is_right ? right[given.size()] : exact_decimal(number));
    }
    return mark_entries(given);
  }

  PartMark mark_solution(const std::string& text) const {
    const Judge& judge = subject_.judge();
    const Type& type = subject_.spec().answer;
    const Instance instance = subject_.instance_of(variant_);
    const auto stored =
        parse_answer(type, subject_.spec().instance, instance, variant_.answer, Prompts::reject);
    const auto* best = std::get_if<Answer>(&stored);
    const auto best_worth = best != nullptr ? judge.assess(instance, *best) : Illegal{};
    if (!std::holds_alternative<Worth>(best_worth)) {
      throw InputError("manifest.json: is damaged: `" + excerpt(variant_.answer) +
                       "` is no answer");
    }
    auto answer = subject_.read(text, entries_of(*best).size());
    if (!answer || (type.holds(Type::Kind::text) && !has_the_letters_of(*answer, *best))) {
      return unreadable("not a list of the kind that the question asks for");
    }
    if (type.is_scalar() && answer->size() != 1)
      return {.finding = PartFinding::wrong,
              .note = "Your answer has " + counted(answer->size(), "entry", "entries") +
                      "; it should have 1."};
    if (type.is_scalar()) answer = (*answer)[0];
    const auto fault = judge.why_wrong(instance, *answer, std::get<Worth>(best_worth));
    if (!fault) return {.finding = PartFinding::right, .solution = answer};
    if (type.length.is_counted() &&
        write_answer(*answer) == join(read_written_words(variant_.answer), " ")) {
      return unreadable("the first number may be a count; leave it out if so");
    }
    PartMark mark = {PartFinding::wrong};
    if (part_.is_partial) {
      const auto entries = [](const Answer& one) { return read_written_words(write_answer(one)); };
      mark = (type.length.is_counted() ? credit_for_set : credit_for_list)(part_, entries(*answer),
                                                                           entries(*best));
    }
    // A course's checker words its reason by the reference's numbering, not by the paper's.
    const bool speaks_as_paper =
        judge.knows_method() || (!subject_.notation().names &&
                                 subject_.notation().first == subject_.spec().index_base.first);
    if (mark.note.empty() && speaks_as_paper) mark.note = *fault;
    if (const auto value = value_of(instance, *answer)) name_methods_worth(*value, mark);
    return mark;
  }

  /// Where the right words are all digits, text with letters is a remark rather than an answer.
  static bool has_the_letters_of(const Answer& answer, const Answer& best) {
    const auto has_only_digits = [](const Answer& words) {
      return join(Data(entries_of(words)).words(), "").find_first_not_of("0123456789") ==
             std::string::npos;
    };
    return has_only_digits(answer) || !has_only_digits(best);
  }

  std::optional<double> value_of(const Instance& instance, const Answer& answer) const {
    const auto assessment = subject_.judge().assess(instance, answer);
    const auto* worth = std::get_if<Worth>(&assessment);
    if (worth == nullptr) return std::nullopt;
    return subject_.value_in(*worth);
  }

  void name(const std::string& method, PartMark& mark) const {
    if (method != part_.method && std::ranges::count(mark.methods, method) == 0) {
      mark.methods.push_back(method);
    }
  }

  /// The manifest has each method's result with ties in input order. Compiled-in methods are also
  /// run with their other tie-breaks, if that explains nothing.
  void name_methods_worth(double value, PartMark& mark) const {
    const auto matches = [&](std::optional<double> other) {
      return other && std::abs(*other - value) < kRoundingSlack;
    };
    for (const Mistake& mistake : variant_.mistakes) {
      if (matches(mistake.value)) name(mistake.method, mark);
    }
    if (!mark.methods.empty()) return;
    const Instance instance = subject_.instance_of(variant_);
    for (const WrongMethod& method : subject_.judge().wrong_methods()) {
      // A method with a great many outcomes would match a slip in the arithmetic by chance.
      constexpr std::size_t kMostOutcomesNamed = 12;
      bool is_match = false;
      const bool saw_all =
          for_each_outcome(method, instance, subject_.spec().index_base, kMostOutcomesNamed,
                           [&](const Answer& answer, const MethodRun&) {
                             is_match |= matches(value_of(instance, answer));
                             return true;
                           });
      if (is_match && saw_all) name(method.id, mark);
    }
  }

  const Part& part_;
  const PartKey& key_;
  const Subject& subject_;
  const Variant& variant_;
};

}  // namespace

PartMark mark_by_hand(const Part& part, std::string_view cell) {
  const std::string text = plain_cell(cell);
  const double most = in_points(part.points);
  const std::size_t bar = text.find('/');
  // "1 1/2" is a number, but "1/2" is so many out of so many.
  const bool is_out_of = bar != std::string::npos &&
                         trim(text.substr(0, bar)).find_first_of(" +") == std::string::npos;
  const bool is_clear = !is_out_of || read_written_number(text.substr(bar + 1)) == most;
  const double points =
      text == "-" ? 0 : read_written_number(is_out_of ? text.substr(0, bar) : text).value_or(-1);
  PartMark mark =
      is_clear && points >= 0 && points <= most
          ? PartMark{PartFinding::by_hand, std::llround(points * kOnePoint)}
          : unreadable("marked by hand: enter its points, from 0 to " + write_number(most));
  mark.given = text;
  return mark;
}

PartMark mark_part(const Question& question, std::size_t part, const Subject& subject,
                   const Variant& variant, std::string_view cell,
                   const std::optional<Answer>& own) {
  const Part& asked = question.parts[part];
  // An empty cell under prose says that nobody has marked it yet, not that nothing was written.
  if (asked.form == AnswerForm::by_hand) return mark_by_hand(asked, cell);
  const std::string text = plain_cell(cell);
  if (text.empty() || text == "-") return {PartFinding::blank, 0, text};
  const PartKey& key = variant.parts[part];
  PartMark mark = PartMarker(asked, key, subject, variant).mark(text);
  const ExamStep* step = subject.step(asked.ask);
  if (mark.finding != PartFinding::right && own && step != nullptr && step->follow != nullptr) {
    if (const auto followed = step->follow(*own, key.detail, subject.notation())) {
      const PartMark by_own = PartMarker(asked, PartKey{*followed}, subject, variant).mark(text);
      if (by_own.finding == PartFinding::unreadable) mark = by_own;
      if (by_own.finding == PartFinding::right)
        mark = {.finding = PartFinding::right,
                .note = "It follows from the student's own solution."};
    }
  }
  mark.given = text;
  if (mark.finding == PartFinding::right) mark.points = asked.points;
  if (mark.finding == PartFinding::wrong) mark.points = 0;
  return mark;
}

}  // namespace algograde

#include "harness/exam/drawing/fairness.hpp"

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/options.hpp"
#include "harness/exam/drawing/part_keys.hpp"
#include "harness/exam/drawing/written.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/model/literal.hpp"

namespace algograde {
namespace {

bool is_simple_answer(const Answer& answer, std::optional<double> value) {
  return is_simple_number(value.value_or(0)) &&
         std::ranges::all_of(entries_of(answer), [](const Data& entry) {
           return !entry.is_real() || is_simple_number(entry.real());
         });
}

Worth worth_of_best(const Judge& judge, const Instance& instance, const Answer& best) {
  auto assessment = judge.assess(instance, best);
  if (auto* worth = std::get_if<Worth>(&assessment)) return std::move(*worth);
  // This reports the reference that breaks its own rules.
  return judge.best_worth(instance);
}

}  // namespace

FairnessCheck::FairnessCheck(const QuestionSpec& spec, const std::set<std::string>& undefeated,
                             Edition edition)
    : spec_(spec), edition_(edition) {
  std::set<std::string> seen;
  for (const WrongMethod& method : spec.subject.judge().wrong_methods()) {
    const bool is_usual_form = seen.insert(method.id).second;
    const bool is_asked = std::ranges::count(spec.question.parts, method.id, &Part::method) > 0;
    rivals_.push_back({method, rivals_.size(), spec.ties_in_input_order.contains(method.id),
                       is_usual_form && is_asked, undefeated.contains(method.id)});
  }
}

std::optional<Mistake> FairnessCheck::defeat(const Rival& rival, const Instance& instance,
                                             const Worth& best) const {
  const Judge& judge = spec_.subject.judge();
  std::optional<Mistake> first;
  bool fails = true;
  const auto look = [&](const Answer& answer, const MethodRun&) {
    const auto assessment = judge.assess(instance, answer);
    const auto* worth = std::get_if<Worth>(&assessment);
    if (worth != nullptr && judge.is_same(*worth, best)) return fails = false;
    // A wrong method that does better than the reference shows a fault, which this throws.
    if (!first && judge.spec().checker) judge.why_wrong(instance, answer, best);
    const auto value = worth != nullptr ? spec_.subject.value_in(*worth) : std::nullopt;
    if (!first) first = {rival.method.id, spec_.subject.written(answer), value};
    return fails = !rival.is_asked_about || value == first->value;
  };
  const bool saw_all = for_each_outcome(rival.method, instance, judge.spec().index_base,
                                        rival.ties_in_input_order ? 1 : kMostTieBreaks, look);
  return fails && (saw_all || rival.ties_in_input_order) ? first : std::nullopt;
}

std::optional<std::vector<Mistake>> FairnessCheck::defeat_all(const Instance& instance,
                                                              const Worth& best) {
  std::vector<Mistake> in_order(rivals_.size());
  for (std::size_t i = 0; i < rivals_.size(); ++i) {
    auto mistake = defeat(rivals_[i], instance, best);
    if (!mistake && rivals_[i].is_spared) continue;
    if (!mistake) {
      ++rivals_[i].wins;
      if (i > 0 && rivals_[i].wins > rivals_[i - 1].wins) std::swap(rivals_[i], rivals_[i - 1]);
      return std::nullopt;
    }
    in_order[rivals_[i].position] = std::move(*mistake);
  }
  std::vector<Mistake> mistakes;
  for (Mistake& mistake : in_order) {
    const bool repeats = std::ranges::any_of(mistakes, [&](const Mistake& other) {
      return other.method == mistake.method && other.answer == mistake.answer;
    });
    if (!repeats && !mistake.method.empty()) mistakes.push_back(std::move(mistake));
  }
  return mistakes;
}

std::optional<FairVariant> FairnessCheck::vet(const Instance& instance,
                                              std::optional<std::int64_t> work, Random random) {
  const Subject& subject = spec_.subject;
  const Spec& problem = subject.spec();
  const auto refuse = [](bool& reason) {
    reason = true;
    return std::nullopt;
  };
  // A compiled-in problem's own checks cost far less than solving, so they come first.
  FairVariant fair;
  if (const ExamRules* rules = subject.rules()) {
    if (!rules->is_clear_cut(instance)) return refuse(any_unclear_);
    fair.work = rules->work(instance);
    if (work && fair.work != *work) return refuse(any_of_other_work_);
  }
  const Answer best = subject.judge().solve(instance);
  if (subject.rules() == nullptr && problem.answer.length.is_counted()) {
    fair.work = static_cast<std::int64_t>(best.size());
    if (work && fair.work != *work) return refuse(any_of_other_work_);
  }
  const Worth worth = worth_of_best(subject.judge(), instance, best);
  Variant& variant = fair.variant;
  variant.value = subject.value_in(worth);
  if (!is_simple_answer(best, variant.value)) return refuse(any_unclear_);

  auto mistakes = defeat_all(instance, worth);
  if (!mistakes) return std::nullopt;
  variant.mistakes = std::move(*mistakes);
  for (const Part& part : spec_.question.parts) {
    auto key = make_part_key(part, spec_.question, subject, instance, best, variant, random);
    if (!key || (edition_ == Edition::first &&
                 !offer_mistakes(*key, part, subject.written(best), variant, random)))
      return refuse(any_without_keys_);
    variant.parts.push_back(std::move(*key));
  }
  variant.input = format_instance(problem.instance, instance);
  variant.answer = format_answer(problem.answer, best);
  fair.instance = instance;
  fair.best = best;
  return fair;
}

std::optional<std::string> FairnessCheck::spare_a_method() {
  const auto wins = [&](const Rival& rival) {
    return std::ranges::count(spec_.question.parts, rival.method.id, &Part::method) > 0
               ? 0
               : rival.wins;
  };
  const auto winner = std::ranges::max_element(rivals_, {}, wins);
  if (winner == rivals_.end() || wins(*winner) == 0) return std::nullopt;
  const std::string id = winner->method.id;
  for (Rival& rival : rivals_) {
    rival.is_spared |= rival.method.id == id;
    rival.wins = 0;
  }
  return id;
}

std::string FairnessCheck::hardest_demand() const {
  if (any_without_keys_) return "give each part a simple answer and enough distinct `choices`";
  const auto winner = std::ranges::max_element(rivals_, {}, &Rival::wins);
  if (winner != rivals_.end() && winner->wins > 0) {
    return "defeat every wrong method, above all `" + winner->method.id + "`";
  }
  if (any_of_other_work_) return "take the same `work`";
  return any_unclear_ ? "have one right answer that is simple" : "keep the problem's own limits";
}

std::string canonical_form(const InstanceShape& shape, const Instance& instance) {
  // Columns of one length are one table.
  std::map<std::size_t, Words> tables;
  std::string form;
  for (std::size_t f = 0; f < shape.type.parts.size(); ++f) {
    const Type& type = shape.type.parts[f].type;
    const Data value = instance[f];
    if (!type.is(Type::Kind::list)) {
      form += literal_of(type, value) + ";";
      continue;
    }
    Words& rows = tables[type.length.named ? type.length.named->slot : shape.slots.size() + f];
    rows.resize(std::max(rows.size(), value.size()));
    for (std::size_t row = 0; row < value.size(); ++row)
      rows[row] += literal_of(type.item(), value[row]) + " ";
  }
  for (auto& [length, rows] : tables) {
    std::ranges::sort(rows);
    form += join(rows, ";") + ";";
  }
  return form;
}

}  // namespace algograde

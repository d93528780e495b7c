#include "harness/course/authoring/validation.hpp"

#include <fmt/format.h>

#include <map>

#include "harness/base/support/parallel.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/authoring/lopsided.hpp"
#include "harness/grading/engine/causes/diagnoses.hpp"
#include "harness/grading/engine/examiner.hpp"
#include "harness/grading/engine/grade_problem.hpp"

namespace algograde {
namespace {

/// A fault that k random cases catch is missed under about one seed in e^k.
constexpr std::size_t kSafeCatches = 5;

/// All that is learnt about one sample, seed by seed.
struct Record {
  Sample sample;
  std::optional<Builds> built;
  Validation::Row row;
  std::map<std::string, std::vector<std::string>> seeds_by_surprise;
  std::size_t seeds_caught = 0;
  std::optional<std::size_t> few_catches;
  LimitShares shares;
};

/// How many cases catch a sample that only this group catches, up to a safe number. A case that is
/// the same under every seed is safe by itself.
std::size_t count_catches(const Problem& problem, std::size_t group, const Record& record) {
  const GroupSpec& spec = problem.spec().groups[group];
  const Cases& cases = problem.cases(group);
  Examiner examiner(problem, record.sample.sources, std::get<Executable>(*record.built->whole));
  std::size_t catches = 0;
  examiner.runner().run_each(
      instances_of(cases), spec.cpu_seconds, [&](std::size_t index, Run& run) {
        const Recipe& recipe = *std::ranges::find(spec.recipes, cases[index].recipe, &Recipe::name);
        const bool is_aimed = recipe.kind == Recipe::Kind::fixed ||
                              recipe.kind == Recipe::Kind::every ||
                              (recipe.count == 1 && cases[index].instance.cells() > 1000);
        if (examiner.judge(cases[index], run, spec.cpu_seconds))
          catches += is_aimed ? kSafeCatches : 1;
        return catches < kSafeCatches;
      });
  return catches;
}

GradeOptions grade_options(const Sample& sample, bool is_quick) {
  GradeOptions options{.rebuilds_to_explain =
                           std::ranges::count(sample.diagnoses, kUninitialised) > 0};
  if (!is_quick) return options;
  options.only_groups = sample.passes;
  if (!sample.too_slow_in.empty()) options.only_groups.push_back(sample.too_slow_in);
  if (sample.too_slow_in.empty()) options.only_groups.clear();
  options.stops_at_failure = sample.passes.empty() && sample.too_slow_in.empty() && !sample.score &&
                             sample.diagnoses.size() < 2;
  if (sample.score) options.only_groups.clear();
  return options;
}

void try_sample(const Problem& problem, const std::string& seed, const ValidationOptions& options,
                Record& record) {
  const Spec& spec = problem.spec();
  const bool is_first_seed = !record.built;
  if (is_first_seed) record.built = build_for(spec, record.sample.sources);
  LimitShares shares;
  const ProblemResult result = grade_built(problem, record.sample.sources, *record.built,
                                           grade_options(record.sample, options.is_quick), &shares);
  record.shares = {std::max(record.shares.time, shares.time),
                   std::max(record.shares.memory, shares.memory)};
  const Words named = diagnosis_ids(result);
  record.row.outcome = name_of(result.verdict) + (named.empty() ? "" : ": " + join(named, ", "));
  record.seeds_caught += result.verdict != Verdict::pass ? 1 : 0;
  for (const std::string& surprise : surprises(record.sample, spec, result))
    record.seeds_by_surprise[surprise].push_back(seed);

  std::vector<std::size_t> catchers;
  for (const GroupResult& group : result.groups) {
    const std::size_t index =
        std::ranges::find(spec.groups, group.name, &GroupSpec::name) - spec.groups.begin();
    if (group.verdict == Verdict::skipped) continue;
    ++record.row.groups[index].runs;
    if (group.verdict == Verdict::pass) continue;
    ++record.row.groups[index].catches;
    catchers.push_back(index);
  }
  const bool rests_on_one_group = catchers.size() == 1 && result.verdict == Verdict::wrong_answer;
  if (is_first_seed && !options.is_quick && rests_on_one_group &&
      !spec.groups[catchers[0]].growth && !problem.cases(catchers[0]).empty()) {
    if (const std::size_t catches = count_catches(problem, catchers[0], record);
        catches < kSafeCatches) {
      record.few_catches = catches;
    }
  }
}

void sum_up(const Record& record, Validation& validation) {
  const std::string name = printable(record.sample.name());
  validation.rows.push_back(record.row);
  for (const auto& [surprise, seeds] : record.seeds_by_surprise) {
    validation.errors.push_back(fmt::format("{} (seed {}) {}", name, join(seeds, ", "), surprise));
  }
  if (!record.sample.is_right()) {
    if (record.seeds_caught > 0 && record.seeds_caught < validation.seeds) {
      validation.warnings.push_back(
          fmt::format("{} is caught only by luck: under {} of {} seeds. Add a recipe aimed at it.",
                      name, record.seeds_caught, validation.seeds));
    } else if (record.few_catches) {
      validation.warnings.push_back(
          fmt::format("{} is caught only by luck: by {}. Add a recipe aimed at it.", name,
                      counted(*record.few_catches, "random case")));
    }
    return;
  }
  for (const auto& [share, limit] :
       {std::pair{record.shares.time, "time"}, {record.shares.memory, "memory"}}) {
    if (share < kNearLimit) continue;
    validation.warnings.push_back(fmt::format(
        "{} is right and comes near a limit: {:.0f}% of the {} limit.", name, 100 * share, limit));
  }
}

std::vector<Survivor> survivors_among(const std::vector<Record>& records, const Spec& spec,
                                      const ValidationOptions& options) {
  std::vector<Survivor> survivors;
  std::optional<HoleSearch> search;
  for (const Record& record : records) {
    const bool may_pass = std::ranges::count(record.sample.verdicts, Verdict::pass) > 0;
    if (may_pass || record.seeds_caught == options.seeds) continue;
    if (options.progress) options.progress(spec.id + ": searching for " + record.sample.name());
    if (!search) search.emplace(spec);
    survivors.push_back({printable(record.sample.name()), search->find(record.sample.sources)});
  }
  return survivors;
}

}  // namespace

bool ValidationOptions::selects(const std::string& sample) const {
  return only.empty() ||
         std::ranges::any_of(only, [&](const std::string& part) { return contains(sample, part); });
}

Validation validate(const Spec& spec, const ValidationOptions& options) {
  Validation validation{spec.id, options.seeds};
  for (const GroupSpec& group : spec.groups) validation.groups.push_back(group.name);
  std::vector<Record> records;
  for (Sample& sample : samples_of(spec)) {
    if (!options.selects(sample.name())) continue;
    Validation::Row row{printable(sample.name()), "",
                        std::vector<Validation::Tally>(spec.groups.size())};
    records.push_back({std::move(sample), std::nullopt, std::move(row)});
  }
  if (options.only.empty() && !spec.package &&
      std::ranges::all_of(records, [](const Record& record) { return record.sample.is_right(); })) {
    validation.warnings.emplace_back(
        "no wrong sample is listed in samples/expected.yaml, so nothing shows that a fault is "
        "caught.");
  }

  if (const auto& graph = spec.instance.one().graph; graph && graph->acyclic && !graph->directed) {
    validation.warnings.emplace_back(
        "every edge leads to a higher vertex, so a solution can rely on that. If the problem "
        "does not promise it, add `directed: true` to `graph`.");
  }

  for (std::size_t number = 1; number <= options.seeds; ++number) {
    const std::string seed = std::to_string(number);
    const Problem problem(spec, seed);
    validation.cases = 0;
    for (std::size_t group = 0; group < spec.groups.size(); ++group)
      validation.cases += problem.prepare(group);
    if (number == 1)
      std::ranges::move(lopsided_answers(problem), std::back_inserter(validation.warnings));
    for_each_in_parallel(records.size(), options.jobs, [&](std::size_t index) {
      if (options.progress)
        options.progress(
            fmt::format("{}, seed {}: {}", spec.id, seed, records[index].sample.name()));
      try_sample(problem, seed, options, records[index]);
    });
  }
  for (const Record& record : records) sum_up(record, validation);
  validation.survivors = survivors_among(records, spec, options);
  return validation;
}

}  // namespace algograde

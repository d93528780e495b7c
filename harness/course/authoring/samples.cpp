#include "harness/course/authoring/samples.hpp"

#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/spec_files.hpp"

namespace algograde {
namespace {

const Words kLaterDiagnoses = {"rounded_output", "small_infinity", "float_precision",
                               "uninitialised", "missing_package"};

Sample read_sample(const Yaml& node, const Spec& spec) {
  node.allow_only({"verdict", "diagnosis", "rows", "passes", "too_slow_in", "score", "line"});
  Sample sample{sources_of_file(spec, SpecFiles(node.file).read(node, node.key))};
  for (const Yaml& verdict : node.at("verdict").items()) {
    sample.verdicts.push_back(static_cast<Verdict>(verdict.choice(verdict_names())));
  }
  std::vector<std::string> groups;
  for (const GroupSpec& group : spec.groups) groups.push_back(group.name);
  if (const Yaml* diagnosis = node.find("diagnosis")) {
    for (const Yaml& id : diagnosis->items()) sample.diagnoses.push_back(id.text());
  }
  if (const Yaml* rows = node.find("rows")) sample.rows = rows->integer(0, INT32_MAX);
  if (const Yaml* score = node.find("score")) sample.score = score->number(0, spec.max_score());
  if (const Yaml* line = node.find("line")) sample.line = line->integer(1, INT32_MAX);
  if (const Yaml* slow = node.find("too_slow_in"))
    sample.too_slow_in = groups[slow->choice(groups)];
  if (const Yaml* passes = node.find("passes")) {
    for (const Yaml& group : passes->items()) sample.passes.push_back(groups[group.choice(groups)]);
  }
  return sample;
}

bool names_line(const ProblemResult& result, const GroupResult* failed, std::int64_t line) {
  const std::string texts =
      result.message + (failed != nullptr ? failed->reason : "") +
      (failed != nullptr && failed->counterexample ? failed->counterexample->reason : "");
  return contains(texts, fmt::format("{}:{}: ", result.file, line));
}

Verdict verdict_in(const ProblemResult& result, const std::string& group) {
  return std::ranges::find(result.groups, group, &GroupResult::name)->verdict;
}

}  // namespace

std::vector<Sample> samples_of(const Spec& spec) {
  // Samples are not inside the program, so a bundled problem has them only in a checkout.
  std::string_view spec_file = spec.document.at("format").file;
  if (spec_file.starts_with(kBundledPrefix)) spec_file.remove_prefix(kBundledPrefix.size());
  const fs::path list = fs::path(spec_file).parent_path() / "samples/expected.yaml";
  std::vector<Sample> samples;
  if (fs::exists(list)) {
    const Yaml document = load_yaml(list.string());
    document.allow_only({"format", "samples", "lists_all_diagnoses"});
    check_format(document, 1);
    for (const Yaml& node : document.at("samples").entries()) {
      samples.push_back(read_sample(node, spec));
      samples.back().lists_all = document.flag("lists_all_diagnoses");
    }
    return samples;
  }
  for (const ExampleSubmission& one :
       spec.package ? spec.package->submissions : std::vector<ExampleSubmission>()) {
    if (one.is_accepted() && one.program.can_run() && allows(spec, {.id = one.program.language}))
      samples.push_back({sources_of_program(spec, one.program), {Verdict::pass}});
  }
  if (!samples.empty()) return samples;
  // Sources written for another function or index base are no submissions to this spec.
  if (spec.document.find("written_for") != nullptr) return samples;
  // The model of a class may be slow.
  if (spec.reference && !spec.is_class())
    samples.push_back({sources_from_course(spec, *spec.reference), {Verdict::pass}});
  for (const WrongSolution& wrong : spec.wrong_solutions) {
    samples.push_back(
        {sources_from_course(spec, wrong.source), {Verdict::wrong_answer}, {wrong.id}});
  }
  return samples;
}

Words diagnosis_ids(const ProblemResult& result) {
  Words ids;
  for (const Diagnosis& diagnosis : result.diagnoses) {
    if (std::ranges::count(ids, diagnosis.id) == 0) ids.push_back(diagnosis.id);
  }
  return ids;
}

std::vector<std::string> surprises(const Sample& sample, const Spec& spec,
                                   const ProblemResult& result) {
  std::vector<std::string> found;
  const auto failed = std::ranges::find_if(result.groups, [](const GroupResult& group) {
    return group.counterexample || !group.reason.empty();
  });
  const Counterexample* example =
      failed != result.groups.end() && failed->counterexample ? &*failed->counterexample : nullptr;
  if (std::ranges::count(sample.verdicts, result.verdict) == 0) {
    const std::string why =
        example != nullptr
            ? example->reason + " Input: " + excerpt(replace_all(example->input, "\n", " "))
        : failed != result.groups.end() ? failed->reason
                                        : result.message;
    found.push_back(fmt::format("got {}, not {}. {}", name_of(result.verdict),
                                name_of(sample.verdicts[0]), why));
  }
  const Words named = diagnosis_ids(result);
  // Samples that were listed before these had names stay right without them.
  const auto is_expected = [&](const std::string& id) {
    return std::ranges::count(sample.diagnoses, id) > 0 ||
           (!sample.is_right() && !sample.lists_all && std::ranges::count(kLaterDiagnoses, id) > 0);
  };
  const auto is_named = [&](const std::string& id) { return std::ranges::count(named, id) > 0; };
  if (!std::ranges::all_of(named, is_expected) ||
      !std::ranges::all_of(sample.diagnoses, is_named)) {
    const auto listed = [](const Words& ids) {
      return ids.empty() ? "nothing" : join(ids, " and ");
    };
    found.push_back(
        fmt::format("was diagnosed as {}, not as {}", listed(named), listed(sample.diagnoses)));
  }
  if (sample.score && result.score != *sample.score)
    found.push_back(fmt::format("scored {}, not {}", to_two_places(result.score),
                                to_two_places(*sample.score)));
  if (sample.line &&
      !names_line(result, failed != result.groups.end() ? &*failed : nullptr, *sample.line))
    found.push_back(fmt::format("was not shown at its line {}", *sample.line));
  if (sample.rows && example != nullptr) {
    const InstanceShape& shape =
        (spec.functions.empty()
             ? spec
             : spec.functions.at(std::ranges::find(spec.groups, failed->name, &GroupSpec::name) -
                                 spec.groups.begin()))
            .instance;
    const std::int64_t rows =
        example->truncated ? -1 : shape.size_of(parse_instance(shape, example->input, ""));
    if (rows != sample.rows) {
      found.push_back(fmt::format("shrank to {}, not to size {}",
                                  excerpt(replace_all(example->input, "\n", " ")), *sample.rows));
    }
  }
  for (const std::string& group : sample.passes) {
    if (verdict_in(result, group) != Verdict::pass) found.push_back("failed " + group);
  }
  if (!sample.too_slow_in.empty()) {
    const Verdict verdict = verdict_in(result, sample.too_slow_in);
    if (verdict != Verdict::too_slow && verdict != Verdict::timeout) {
      found.push_back(
          fmt::format("got {} in {}, not too_slow", name_of(verdict), sample.too_slow_in));
    }
  }
  return found;
}

}  // namespace algograde

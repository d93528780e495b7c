#include "harness/course/handout/public_package.hpp"

#include <algorithm>

#include "harness/problem/spec/package/package.hpp"

namespace algograde {
namespace {

void add_programs(FileSet& handout, const fs::path& folder,
                  const std::vector<PackageProgram>& programs) {
  for (const PackageProgram& program : programs) {
    if (!program.can_run()) continue;
    const bool is_one_file = program.files.size() == 1 && program.files[0].name == program.name;
    for (const SpecFile& file : program.files)
      handout.files[is_one_file ? folder / file.name : folder / program.name / file.name] =
          file.content;
  }
}

std::string settings_of(const TestCase& test) {
  Yaml by_name = yaml_map("input_validator_args");
  for (const auto& [name, arguments] : test.input_validator_arguments)
    by_name.children.push_back(yaml_list(name, arguments));
  if (test.input_validator_arguments.contains(""))
    by_name = yaml_list(by_name.key, test.input_validator_arguments.at(""));
  return yaml_map("", {yaml_list("args", test.arguments),
                       yaml_list("output_validator_args", test.validator_arguments), by_name})
      .dump();
}

}  // namespace

void add_public_package(FileSet& handout, const std::string& folder, const Spec& spec,
                        bool with_input_validators) {
  const Package& package = *spec.package;
  const fs::path root = folder;
  Yaml limits = yaml_map("limits", {yaml_scalar("memory", std::to_string(spec.limits.memory_mb)),
                                    yaml_scalar("output", std::to_string(spec.limits.output_mb))});
  // With no limit, `check` would try to derive one.
  for (const GroupSpec& group : spec.groups) {
    if (group.test_data != nullptr && limits.find("time_limit") == nullptr)
      limits.children.push_back(yaml_scalar("time_limit", to_decimal(group.cpu_seconds)));
  }
  if (package.most_code_bytes)
    limits.children.push_back(yaml_scalar("code", std::to_string(*package.most_code_bytes >> 10)));
  handout.files[root / "problem.yaml"] =
      yaml_map("", {yaml_scalar("problem_format_version", "2025-09"),
                    yaml_scalar("name", spec.title), limits})
          .dump();
  // Generated cases take their validators' arguments from here.
  handout.files[root / "data/secret/test_group.yaml"] = settings_of(package.usual_case);

  add_programs(handout, root / "output_validators", package.output_validators);
  if (with_input_validators)
    add_programs(handout, root / "input_validators", package.input_validators);
  if (!package.output_validators.empty())
    handout.warnings.push_back(spec.id +
                               ": students get the output validator, which `check` needs");

  const auto sample = std::ranges::find(spec.groups, "sample", &GroupSpec::name);
  if (sample == spec.groups.end() || sample->visibility != Visibility::everything) return;
  for (const TestData* one : sample->test_data->cases()) {
    const std::string stem = root / "data" / one->name;
    handout.files[stem + ".in"] = package.folder->read_data(one->input_file());
    handout.files[stem + ".ans"] = package.folder->read_data(one->answer_file());
    handout.files[stem + ".yaml"] = settings_of(*one->test);
    for (const auto& [name, path] : one->test->files)
      handout.files[fs::path(stem + ".files") / name] = package.folder->read(path);
  }
}

}  // namespace algograde

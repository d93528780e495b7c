#include "harness/problem/spec/package/package_spec.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/package/package_reading.hpp"

namespace algograde {
namespace {

std::string id_of_package(const fs::path& package) {
  std::string id = name_of_package(package).substr(0, 60);
  std::ranges::replace_if(
      id, [](char c) { return !is_letter(c) && !is_digit(c) && c != '-'; }, '_');
  return !id.empty() && is_letter(id[0]) ? id : "p" + id;
}

}  // namespace

Yaml document_of_package(const fs::path& package) {
  Yaml document =
      yaml_map("", {yaml_scalar("format", std::to_string(kSpecFormat)),
                    yaml_scalar("id", id_of_package(package)), yaml_scalar(kPackageKey, "true")});
  document.file = fs::is_directory(package) ? package / "problem.yaml" : package;
  for (Yaml& entry : document.children) entry.file = document.file;
  return document;
}

void adopt_package(Spec& spec, SpecFiles& files) {
  Yaml& document = spec.document;
  const std::optional<fs::path> path = package_at(document.at(kPackageKey).file);
  if (!path) document.at(kPackageKey).fail("this key belongs to a package");
  spec.package = std::make_shared<Package>(read_package(*path));
  const Package& package = *spec.package;
  files.hash().add(package.fingerprint);
  spec.title = package.title;
  spec.statement = package.statement;
  spec.languages = package.languages;
  spec.limits = package.limits;
  spec.support = package.included;
  spec.warnings = package.warnings;
  spec.interface = Interface::program;
  spec.ancestors.push_back(name_of_package(*path));
  if (document.find("instance") != nullptr && document.find("default_groups") == nullptr)
    document.children.push_back(yaml_scalar("default_groups", "true"));
}

bool adopt_packages_answer(Spec& spec) {
  const Yaml& document = spec.document;
  if (const Yaml* form = document.find("interface"); form != nullptr && !form->is_word("program"))
    form->fail("the solution to a package is a program");
  for (const TestData* one : spec.package->data.cases()) {
    if (!one->test->arguments.empty() || !one->test->files.empty())
      spec.shape_node().fail(
          fmt::format("`instance` describes standard input, and {} has arguments or files too",
                      printable(one->name)));
    if (one->name.starts_with("sample/")) require_described(spec, *one);
  }
  if (document.find("checker") != nullptr) return false;
  if (const Yaml* answer = document.find("answer"))
    spec.warnings.push_back(answer->place() +
                            ": `answer` has no effect without a `checker`, as the package's "
                            "validator judges the output");
  if (const Yaml* methods = document.find("wrong_methods"))
    methods->fail("with a package, `wrong_methods` need an `answer` and a `checker`");
  spec.answer = {.kind = Type::Kind::text, .is_line = true, .is_verbatim = true};
  return true;
}

std::optional<SpecFile> reference_in(const Package& package) {
  for (const auto& [language, extension] :
       {std::pair{"cpp", ".cpp"}, {"c", ".c"}, {"java", ".java"}, {"python", ".py"}}) {
    for (const ExampleSubmission& submission : package.submissions) {
      const PackageProgram& program = submission.program;
      if (submission.is_accepted() && program.language == language && program.files.size() == 1)
        return SpecFile{fs::path(program.files[0].name).replace_extension(extension),
                        program.files[0].content};
    }
  }
  return std::nullopt;
}

void require_described(const Spec& spec, const TestData& one) {
  const PackageFolder& folder = *spec.package->folder;
  try {
    parse_instance(spec.instance, folder.read_data(one.input_file()),
                   folder.place(one.input_file()));
  } catch (const InputError& error) {
    spec.shape_node().fail(fmt::format(
        "`instance` and `layout` do not describe the package's input: {}", error.what()));
  }
}

void add_package_groups(const Spec& spec, std::vector<GroupSpec>& groups) {
  const Package& package = *spec.package;
  // Generated cases do not know the limits of a subtask, so there they only teach.
  const double share = groups.empty() || package.is_scoring ? 1 : 0.5;
  for (GroupSpec& group : groups) group.points *= 1 - share;
  const Yaml* limits = spec.document.find("limits");
  const bool has_own_limit = limits != nullptr && limits->find("cpu_seconds") != nullptr;
  for (const ScoredPart& part : package.parts) {
    const bool is_sample = part.name == "sample";
    groups.insert(
        is_sample ? groups.begin() : groups.end(),
        {.name = part.name,
         .points = part.points * share,
         .visibility = is_sample ? Visibility::everything : Visibility::verdict_only,
         .cpu_seconds = has_own_limit ? spec.limits.cpu_seconds : package.timing.limit.value_or(0),
         .place = package.folder->place("data/" + part.name),
         .test_data = package.data.find(part.group)});
  }
}

void change_package_group(const Yaml& node, GroupSpec& group) {
  node.allow_only({"points", "visibility"});
  if (const Yaml* points = node.find("points")) group.points = points->number(0, 1'000'000);
  if (const Yaml* visibility = node.find("visibility"))
    group.visibility = read_visibility(*visibility);
}

void settle_package_groups(Spec& spec) {
  const auto is_empty = [](const GroupSpec& group) {
    return group.test_data != nullptr && group.test_data->cases().empty();
  };
  for (const GroupSpec& group : spec.groups) {
    if (is_empty(group) && group.name != "sample")
      throw InputError(group.place + ": holds no test case, which is a pair of .in and .ans files");
  }
  // A handout without samples still shows whether the code compiles.
  if (spec.groups.size() > 1) std::erase_if(spec.groups, is_empty);
}

std::optional<double> time_limit_of(const Spec& spec) {
  for (const GroupSpec& group : spec.groups) {
    if (group.test_data != nullptr && group.cpu_seconds > 0) return group.cpu_seconds;
  }
  return std::nullopt;
}

}  // namespace algograde

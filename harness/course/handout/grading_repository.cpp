#include "harness/course/handout/grading_repository.hpp"

#include <fmt/format.h>

#include <set>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/handout/tools.hpp"
#include "harness/problem/spec/spec_files.hpp"

namespace algograde {
namespace {

void collect_files(const Yaml& node, std::set<fs::path>& files) {
  if (!node.file.empty() && !node.file.starts_with(kBundledPrefix)) files.insert(node.file);
  for (const Yaml& child : node.children) collect_files(child, files);
}

std::string path_in_repository(const fs::path& file, const fs::path& folder) {
  if (!lies_within(file, folder)) {
    throw InputError(
        fmt::format("{} is outside {}, so the CI job would not have it; move it there first",
                    printable(file.string()), printable(folder.string())));
  }
  return fs::relative(fs::absolute(file), fs::absolute(folder)).string();
}

std::string list_of_problems(const Assignment& assignment, const fs::path& folder) {
  std::vector<std::string> names;
  for (const Spec& spec : assignment.specs) {
    const std::string& file = spec.document.file;
    names.push_back(file.starts_with(kBundledPrefix) ? spec.id : path_in_repository(file, folder));
  }
  return yaml_map("", {yaml_scalar("format", std::to_string(kAssignmentFormat)),
                       yaml_list("problems", names)})
      .dump();
}

}  // namespace

std::vector<fs::path> spec_files_of(const Assignment& assignment) {
  std::set<fs::path> files;
  for (const Spec& spec : assignment.specs) collect_files(spec.document, files);
  return {files.begin(), files.end()};
}

FileSet make_grading_repository(const fs::path& folder, const Assignment& assignment,
                                const fs::path& assignment_file, const std::string& source,
                                const std::string& templates) {
  for (const fs::path& file : spec_files_of(assignment)) path_in_repository(file, folder);
  FileSet repository;
  const std::string name =
      assignment_file.empty() ? "assignment.yaml" : path_in_repository(assignment_file, folder);
  if (assignment_file.empty()) repository.files[name] = list_of_problems(assignment, folder);
  repository.add_templates(
      templates, {{"assignment", shell_quote(name)}, {"assignment_literal", Json(name).dump()}});
  add_tools(repository, source, assignment.specs);
  return repository;
}

}  // namespace algograde

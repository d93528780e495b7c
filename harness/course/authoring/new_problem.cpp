#include "harness/course/authoring/new_problem.hpp"

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/handout/file_set.hpp"

namespace algograde {
namespace {

/// "Week 3" gives `week_3`, and "03" gives `problem_03`.
std::string id_for_folder(const fs::path& folder) {
  fs::path whole = fs::absolute(folder).lexically_normal();
  if (!whole.has_filename()) whole = whole.parent_path();
  std::string id;
  for (const char c : lower_case(whole.filename().string()).substr(0, 50)) {
    if (is_letter(c) || is_digit(c)) {
      id += c;
    } else if (!id.empty() && id.back() != '_') {
      id += '_';
    }
  }
  // Unquoted, `null` is no text in YAML.
  if (id.empty() || is_digit(id[0]) || id == "null") id.insert(0, "problem_");
  if (id.back() == '_') id.pop_back();
  return id;
}

}  // namespace

const std::vector<std::string>& kinds_of_problem() {
  static const std::vector<std::string> kinds = {"function", "class", "functions", "files",
                                                 "tests"};
  return kinds;
}

std::vector<std::string> write_new_problem(const fs::path& folder, const std::string& kind) {
  if (folder.empty()) throw InputError("the folder's name is empty");
  std::vector<BundledFile> files = bundled_below("harness/course/authoring/templates/" + kind);
  files.push_back({"spec.schema.json", bundled("schemas/spec.schema.json")});
  const std::string id = id_for_folder(folder);
  FileSet made;
  std::vector<std::string> names;
  for (const BundledFile& file : files)
    made.files[names.emplace_back(file.path)] = replace_all(file.content, "{{id}}", id);
  made.write_into(folder, "new");
  return names;
}

}  // namespace algograde

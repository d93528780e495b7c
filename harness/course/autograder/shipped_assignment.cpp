#include "harness/course/autograder/shipped_assignment.hpp"

#include "harness/base/support/error.hpp"
#include "harness/base/support/json.hpp"
#include "harness/base/support/read_log.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/bundled_problems.hpp"
#include "harness/problem/spec/package/package_reading.hpp"
#include "harness/problem/spec/package/package_spec.hpp"

namespace algograde {
namespace {

bool lies_below(const fs::path& file, const fs::path& folder) {
  return *file.lexically_relative(folder).begin() != "..";
}

fs::path common_folder(const std::set<fs::path>& files) {
  fs::path folder = files.empty() ? "/" : files.begin()->parent_path();
  for (const fs::path& file : files) {
    while (!lies_below(file, folder)) folder = folder.parent_path();
  }
  return folder;
}

std::string shipped_name(const fs::path& file, const fs::path& root) {
  return ("specs" / fs::absolute(file).lexically_normal().lexically_relative(root)).string();
}

/// JSON is YAML, and quotes any path.
ZipEntry assignment_listing(const std::vector<std::string>& problems, const fs::path& root) {
  Json names = Json::array();
  for (const std::string& problem : problems) {
    const bool is_bundled = std::ranges::count(bundled_problem_ids(), lower_case(problem)) > 0;
    names.push_back(is_bundled ? problem : "./" + shipped_name(problem, root));
  }
  return {"assignment.yaml", dump_json({{"format", kAssignmentFormat}, {"problems", names}})};
}

/// Throws InputError unless the copy loads, and from its own files alone.
void prove_complete(const ShippedAssignment& shipped) {
  const TemporaryFolder copy;
  for (const ZipEntry& file : shipped.files) write_file(copy.path() / file.name, file.bytes);
  const ReadLog log;
  load_assignment(copy.path() / shipped.file);
  for (const fs::path& file : log.paths()) {
    if (lies_below(file, fs::absolute(copy.path()).lexically_normal())) continue;
    throw InputError(
        file.string() +
        ": is named by an absolute path, which will not exist in the autograder; name it "
        "relative to the YAML file");
  }
}

}  // namespace

ShippedAssignment ship_assignment(const std::string& assignment_file,
                                  const std::vector<std::string>& problems) {
  ShippedAssignment shipped;
  std::set<fs::path> originals;
  {
    const ReadLog log;
    shipped.assignment =
        assignment_file.empty() ? assignment_of(problems) : load_assignment(assignment_file);
    originals = log.paths();
  }
  // A package takes its id from its folder, which must therefore be shipped too.
  std::set<fs::path> places = originals;
  for (const Spec& spec : shipped.assignment.specs) {
    if (!spec.package) continue;
    places.insert(spec.package->folder->location());
    if (!time_limit_of(spec) && std::ranges::any_of(spec.groups, &GroupSpec::test_data))
      throw InputError(printable(kept_limit_file(*spec.package).string()) +
                       ": cannot be written, and the zip must hold the time limit; copy the "
                       "package to a folder of your own");
  }
  // A path such as ../hw3/cases leaves the common folder and comes back, and needs a higher root.
  for (fs::path root = common_folder(places);; root = root.parent_path()) {
    shipped.files.clear();
    for (const fs::path& file : originals) {
      shipped.files.push_back({shipped_name(file, root), read_file(file, kMostInstanceBytes)});
    }
    if (assignment_file.empty()) shipped.files.push_back(assignment_listing(problems, root));
    shipped.file =
        assignment_file.empty() ? shipped.files.back().name : shipped_name(assignment_file, root);
    try {
      prove_complete(shipped);
      return shipped;
    } catch (const InputError&) {
      if (!root.has_relative_path()) throw;
    }
  }
}

}  // namespace algograde

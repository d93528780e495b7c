#include "harness/course/autograder/gradescope_zip.hpp"

#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/course/autograder/portable_program.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {

std::string gradescope_zip(const ShippedAssignment& shipped, const std::string& seed) {
  PortableProgram program = portable_program();
  const std::vector<Spec>& specs = shipped.assignment.specs;
  Json view = {{"assignment", shipped.file},
               {"loader", program.loader},
               {"has_due_date", shipped.assignment.due.has_value()}};
  for (const Toolchain& toolchain : toolchains_needed(specs)) {
    view["toolchains"].push_back(
        {{"command", toolchain.packaged_command}, {"packages", toolchain.packages}});
  }
  view["has_tests"] = std::ranges::any_of(specs, &Spec::has_tests);
  view["test_packages"] = kSuitePackages;
  const auto in_cpp =
      std::ranges::find_if(specs, [](const Spec& spec) { return allows(spec, {.id = "cpp"}); });
  if (in_cpp != specs.end())
    view["warm_up_file"] = solution_name(*in_cpp, toolchains_of(*in_cpp)[0]);

  std::vector<ZipEntry> entries = {{"seed", seed}};
  const std::string templates = "harness/course/autograder/templates/";
  for (const char* script : {"setup.sh", "run_autograder", "algograde"}) {
    entries.push_back(
        {script, render_template(templates + script + ".mustache", view, shell_quote), true});
  }
  entries.insert(entries.end(), shipped.files.begin(), shipped.files.end());
  std::ranges::move(program.files, std::back_inserter(entries));
  return write_zip(entries);
}

}  // namespace algograde

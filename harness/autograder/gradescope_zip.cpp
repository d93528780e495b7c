#include "harness/autograder/gradescope_zip.hpp"

#include <fmt/core.h>

#include <random>
#include <set>

#include "harness/autograder/portable_program.hpp"
#include "harness/support/text.hpp"
#include "harness/templating/template.hpp"
#include "harness/toolchain/toolchain.hpp"

namespace algograde {
namespace {

bool takes_language(const Spec& spec, const std::string& language) {
  return spec.languages.empty() || std::ranges::count(spec.languages, language) > 0;
}

/// The languages that students may use, and those of the instructor's own code.
std::set<std::string> languages_needed(const Assignment& assignment) {
  std::set<std::string> needed;
  for (const Spec& spec : assignment.specs) {
    const std::vector<Toolchain> toolchains = toolchains_of(spec);
    for (const Toolchain& toolchain : toolchains) {
      if (takes_language(spec, toolchain.id)) needed.insert(toolchain.id);
    }
    std::vector<std::optional<SpecFile>> own = {spec.reference, spec.checker};
    for (const WrongSolution& wrong : spec.wrong_solutions) own.emplace_back(wrong.source);
    for (const auto& file : own) {
      const auto toolchain = file ? toolchain_for(file->name, toolchains) : std::nullopt;
      if (toolchain) needed.insert(toolchain->id);
    }
  }
  return needed;
}

}  // namespace

std::string gradescope_zip(const ShippedAssignment& shipped, const std::string& seed) {
  PortableProgram program = portable_program();
  const std::vector<Spec>& specs = shipped.assignment.specs;
  Json view = {{"assignment", shipped.file},
               {"loader", program.loader},
               {"has_due_date", shipped.assignment.due.has_value()}};
  for (const std::string& language : languages_needed(shipped.assignment)) {
    view["needs_" + language] = true;
  }
  const auto in_cpp =
      std::ranges::find_if(specs, [](const Spec& spec) { return takes_language(spec, "cpp"); });
  if (in_cpp != specs.end()) view["warm_up_file"] = in_cpp->id + ".cpp";

  std::vector<ZipEntry> entries = {{"seed", seed}};
  const std::string templates = "harness/autograder/templates/";
  for (const char* script : {"setup.sh", "run_autograder", "algograde"}) {
    entries.push_back(
        {script, render_template(templates + script + ".mustache", view, shell_quote), true});
  }
  entries.insert(entries.end(), shipped.files.begin(), shipped.files.end());
  std::ranges::move(program.files, std::back_inserter(entries));
  return write_zip(entries);
}

std::string draw_secret_seed() {
  std::random_device device("/dev/urandom");
  return fmt::format("{:08x}{:08x}{:08x}{:08x}", device(), device(), device(), device());
}

}  // namespace algograde

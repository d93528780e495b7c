#include "harness/execution/languages/build.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/execution/languages/stub.hpp"

namespace algograde {
namespace {

/// Whether the compiler was told to look in a folder that this machine lacks.
std::optional<std::string> missing_folder_in(const Words& flags) {
  for (std::size_t i = 0; i < flags.size(); ++i) {
    const std::string folder = flags[i] == "-I" && i + 1 < flags.size() ? flags[i + 1]
                               : flags[i].starts_with("-I")             ? flags[i].substr(2)
                                                                        : "";
    std::error_code absent;
    if (folder.starts_with('/') && !fs::is_directory(folder, absent)) return folder;
  }
  return std::nullopt;
}

/// Throws ProblemFault if the error may come of the course's own files. That is so if the stub does
/// not build either, with those of them that the sources use.
void rule_out_course_files(const BuildRequest& request, const CompileError& error) {
  const Toolchain& toolchain = request.sources.toolchain;
  if (const auto folder =
          error.missing_library.empty() ? std::nullopt : missing_folder_in(toolchain.flags))
    throw ProblemFault(
        request.problem,
        fmt::format("a header was not found, and the folder {} in its `flags` does not exist:\n{}",
                    printable(*folder), error.message),
        "a support file");
  // With tests, the reference has shown that the course's files build.
  if (request.signature.support.empty() || request.tests ||
      error.cause == CompileError::Cause::banned)
    return;

  BuildRequest probe = request;
  probe.spare_core = nullptr;
  probe.bans.clear();
  const std::string text = request.sources.text();
  Signature used = request.signature;
  std::erase_if(used.support, [&](const SpecFile& file) {
    return !language_of(toolchain).mentions(text, file.name);
  });
  const bool is_function =
      request.interface != Interface::program &&
      std::ranges::all_of(records_in(request.signature), [&](const Type* record) {
        return request.signature.file_defining(*record) == nullptr ||
               used.file_defining(*record) != nullptr;
      });
  probe.interface = is_function ? Interface::function : Interface::program;
  probe.sources = {toolchain,
                   {"stub" + toolchain.extensions[0], stub_for(used, toolchain, is_function)}};
  probe.sources.is_from_course = true;
  const BuildResult built = language_of(toolchain).build(Workshop(probe));
  if (const auto* fault = std::get_if<CompileError>(&built))
    throw ProblemFault(request.problem,
                       fmt::format("even the {} stub does not build with the `support` files: {}",
                                   toolchain.name, fault->message),
                       "a support file");
}

}  // namespace

std::vector<const SpecFile*> Sources::files() const {
  std::vector<const SpecFile*> all = {&primary};
  for (const SpecFile& file : companions) all.push_back(&file);
  return all;
}

const SpecFile* Sources::find(std::string_view name) const {
  for (const SpecFile* file : files()) {
    if (file->name == name) return file;
  }
  return nullptr;
}

std::string Sources::text() const {
  std::string all;
  for (const SpecFile* file : files()) all += file->content + "\n";
  return all;
}

Sources sources_of_file(const Spec& spec, SpecFile file) {
  const auto toolchain = solution_toolchain(file.name, spec);
  if (!toolchain)
    throw InputError(printable(file.name) + ": its extension is of no known language");
  return {*toolchain, std::move(file)};
}

Sources sources_from_course(const Spec& spec, SpecFile file) {
  Sources sources = sources_of_file(spec, std::move(file));
  sources.is_from_course = true;
  return sources;
}

Sources sources_of_program(const Spec& spec, const PackageProgram& program) {
  const std::vector<Toolchain> toolchains = toolchains_of(spec);
  return {*std::ranges::find(toolchains, program.language, &Toolchain::id),
          program.files.front(),
          {program.files.begin() + 1, program.files.end()},
          true};
}

BuildRequest request_for(const Spec& spec, const Sources& sources, Checks checks) {
  const bool has_free_form = sources.is_from_course && checks != Checks::none &&
                             !spec.answer.is_verbatim && !spec.is_class() && spec.runs.empty();
  BuildRequest request{spec.id,
                       sources,
                       signature_of(spec, sources.toolchain, sources.is_from_course),
                       has_free_form ? Interface::either : spec.interface,
                       spec.limits.memory_mb,
                       checks};
  request.other_functions = spec.function.others;
  if (checks == Checks::light || checks == Checks::thorough) return request;
  if (const auto bans = spec.bans.find(sources.toolchain.id);
      bans != spec.bans.end() && !sources.is_from_course)
    request.bans = bans->second;
  request.finds_leaks =
      checks == Checks::grading && std::ranges::any_of(spec.groups, &GroupSpec::finds_leaks);
  return request;
}

BuildResult build(const BuildRequest& request) {
  BuildResult built = language_of(request.sources.toolchain).build(Workshop(request));
  if (const auto* error = std::get_if<CompileError>(&built)) rule_out_course_files(request, *error);
  return built;
}

}  // namespace algograde

#include "harness/problem/spec/toolchains.hpp"

#include <set>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/environment.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/package/package.hpp"

namespace algograde {
namespace {

Toolchain read_toolchain(Yaml node, const Yaml* changes) {
  const std::string packaged_command = node.at("command").words().at(0);
  if (changes != nullptr) {
    changes->allow_only({"command", "standard", "flags", "time_factor", "extensions"});
    if (changes->find("command") != nullptr) node.erase("variable");
    node.merge(*changes);
  }
  Toolchain toolchain{.id = node.key,
                      .name = node.at("name").text(),
                      .extensions = node.at("extensions").words(),
                      .commands = node.at("command").words(),
                      .flags = node.at("flags").words(),
                      .time_factor = node.at("time_factor").number(0.1, 100),
                      .other_extensions = node.at("other_extensions").words(),
                      .packages = node.at("packages").words(),
                      .packaged_command = packaged_command};
  if (toolchain.commands.empty()) node.at("command").fail("`command` names no program");
  if (toolchain.extensions.empty()) node.at("extensions").fail("`extensions` is empty");
  if (const Yaml* standard = node.find("standard")) toolchain.standard = standard->text();
  const Yaml* variable = node.find("variable");
  const std::string chosen =
      variable != nullptr ? environment_variable(variable->text()).value_or("") : "";
  for (const std::string_view word : split_words(chosen)) {
    if (word.ends_with("ccache")) continue;
    toolchain.commands = {std::string(word)};
    break;
  }
  return toolchain;
}

/// Each language's folder has one, whose `order` is its place in the preference.
std::vector<Yaml> bundled_toolchains() {
  std::vector<Yaml> all;
  for (const BundledFile& file : bundled_below("harness/execution/languages")) {
    if (!file.path.ends_with("/toolchain.yaml")) continue;
    all.push_back(Yaml::parse(file.content, std::string(file.path)));
    all.back().key = file.path.substr(0, file.path.find('/'));
  }
  std::ranges::sort(all, {}, [](const Yaml& node) { return node.at("order").integer(1, 100); });
  return all;
}

}  // namespace

std::vector<Toolchain> read_toolchains(const Yaml* overrides) {
  static const std::vector<Yaml> defaults = bundled_toolchains();
  std::vector<Toolchain> toolchains;
  toolchains.reserve(defaults.size());
  for (const Yaml& node : defaults) {
    toolchains.push_back(
        read_toolchain(node, overrides != nullptr ? overrides->find(node.key) : nullptr));
  }
  if (overrides != nullptr) overrides->allow_only(ids_of(toolchains));
  return toolchains;
}

std::vector<Toolchain> toolchains_of(const Spec& spec) {
  return read_toolchains(spec.document.find("toolchains"));
}

bool allows(const Spec& spec, const Toolchain& toolchain) {
  return spec.languages.empty() || std::ranges::count(spec.languages, toolchain.id) > 0;
}

std::vector<Toolchain> toolchains_accepted(const Spec& spec) {
  std::vector<Toolchain> accepted = toolchains_of(spec);
  std::erase_if(accepted, [&](const Toolchain& toolchain) { return !allows(spec, toolchain); });
  return accepted;
}

std::vector<Toolchain> toolchains_needed(const std::vector<Spec>& specs) {
  std::set<std::string> ids;
  for (const Spec& spec : specs) {
    for (const Toolchain& toolchain : toolchains_accepted(spec)) ids.insert(toolchain.id);
    for (const Toolchain& toolchain : toolchains_needed(spec.functions)) ids.insert(toolchain.id);
    const auto add = [&](const SpecFile& file) {
      if (const auto own = toolchain_for(file.name, toolchains_of(spec))) ids.insert(own->id);
    };
    if (spec.reference) add(*spec.reference);
    if (spec.checker) add(*spec.checker);
    if (spec.generator) add(*spec.generator);
    if (spec.validity_rule) add(*spec.validity_rule);
    for (const WrongSolution& wrong : spec.wrong_solutions) add(wrong.source);
    if (!spec.package) continue;
    for (const auto* programs :
         {&spec.package->output_validators, &spec.package->input_validators}) {
      for (const PackageProgram& program : *programs) {
        ids.insert(program.language);
        if (program.has_scripts) ids.insert({"cpp", "c", "python"});
      }
    }
  }
  std::vector<Toolchain> needed = read_toolchains();
  std::erase_if(needed, [&](const Toolchain& toolchain) { return !ids.contains(toolchain.id); });
  const auto cpp = std::ranges::find(needed, "cpp", &Toolchain::id);
  if (cpp != needed.end() && std::ranges::any_of(specs, &Spec::has_tests))
    cpp->packages.insert(cpp->packages.end(), kSuitePackages.begin(), kSuitePackages.end());
  return needed;
}

std::vector<std::string> ids_of(const std::vector<Toolchain>& toolchains) {
  std::vector<std::string> ids;
  ids.reserve(toolchains.size());
  for (const Toolchain& toolchain : toolchains) ids.push_back(toolchain.id);
  return ids;
}

std::vector<std::string> read_languages(const Yaml& node) {
  const std::vector<std::string> ids = ids_of(read_toolchains());
  std::vector<std::string> languages;
  for (const Yaml& item : node.items()) {
    languages.push_back(lower_case(item.text()) == "c++" ? "cpp" : ids[item.choice(ids)]);
  }
  if (languages.empty()) node.fail("`languages` names no language");
  return languages;
}

bool is_cpp_header(const fs::path& file) {
  return lower_case(file.extension().string()).starts_with(".h") &&
         std::ranges::count(read_toolchains()[0].other_extensions,
                            lower_case(file.extension().string())) > 0;
}

std::optional<Toolchain> solution_toolchain(const fs::path& file, const Spec& spec) {
  const std::vector<Toolchain> known = toolchains_of(spec);
  const bool takes_header = spec.document.find("class") != nullptr || is_cpp_header(spec.source);
  return takes_header && is_cpp_header(file) ? known[0] : toolchain_for(file, known);
}

std::string solution_name(const Spec& spec, const Toolchain& toolchain) {
  if (spec.source.empty())
    return (spec.is_class() && toolchain.id == "java" ? spec.function.name : spec.id) +
           toolchain.extensions[0];
  const std::optional<Toolchain> own = solution_toolchain(spec.source, spec);
  return own && own->id == toolchain.id
             ? spec.source
             : fs::path(spec.source).stem().string() + toolchain.extensions[0];
}

std::optional<Toolchain> toolchain_for(const fs::path& file, const std::vector<Toolchain>& known) {
  const std::string extension = lower_case(file.extension().string());
  for (const Toolchain& toolchain : known) {
    if (std::ranges::count(toolchain.extensions, extension) > 0) return toolchain;
  }
  return std::nullopt;
}

}  // namespace algograde

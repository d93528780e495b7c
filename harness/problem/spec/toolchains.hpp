#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/base/support/files.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// Which of the ways of building a language takes.
enum class Family { native, python, java };

/// One entry of toolchains.yaml, after the instructor's overrides.
struct Toolchain {
  std::string id;
  std::string name;
  Family family = Family::native;
  std::vector<std::string> extensions;
  std::vector<std::string> commands;
  std::string standard;
  std::vector<std::string> flags;
  double time_factor = 1;
  std::string dialect;
  bool has_functions = false;
  std::vector<std::string> packages;
  std::string packaged_command;  ///< the one that `packages` provide
};

/// In order of preference. `overrides` is a `toolchains` map, or null. Throws InputError.
std::vector<Toolchain> read_toolchains(const Yaml* overrides = nullptr);

/// Those that a spec's `toolchains` describes, whether or not its `languages` allows them.
std::vector<Toolchain> toolchains_of(const Spec& spec);

/// Whether the spec's `languages` allows it.
bool allows(const Spec& spec, const Toolchain& toolchain);

/// Those in which the problem can be solved: allowed, and with functions if it asks for one.
/// Throws InputError if there is none.
std::vector<Toolchain> toolchains_accepted(const Spec& spec);

/// Those accepted by any of the specs, and those of their references, checkers and wrong methods.
std::vector<Toolchain> toolchains_needed(const std::vector<Spec>& specs);

std::vector<std::string> ids_of(const std::vector<Toolchain>& toolchains);

/// The language ids that a `languages` list names.
std::vector<std::string> read_languages(const Yaml& node);

/// The language of a file, by its extension in any letter case.
std::optional<Toolchain> toolchain_for(const fs::path& file, const std::vector<Toolchain>& known);

}  // namespace algograde

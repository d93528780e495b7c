#pragma once

#include <optional>
#include <string>
#include <vector>

#include <array>
#include "harness/base/support/files.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// What a GoogleTest suite needs beside a compiler.
constexpr std::array<const char*, 3> kSuitePackages = {"libgtest-dev", "libgmock-dev",
                                                       "librapidcheck-dev"};

/// A language's toolchain.yaml, after the instructor's overrides.
struct Toolchain {
  std::string id;
  std::string name;

  std::vector<std::string> extensions;
  std::vector<std::string> commands;
  std::string standard;
  std::vector<std::string> flags;
  double time_factor = 1;
  std::vector<std::string> other_extensions;  ///< of headers and libraries

  std::vector<std::string> packages;
  std::string packaged_command;  ///< the one that `packages` provide
};

/// In order of preference. `overrides` is a `toolchains` map, or null. Throws InputError.
std::vector<Toolchain> read_toolchains(const Yaml* overrides = nullptr);

/// Those that a spec's `toolchains` describes, whether or not its `languages` allows them.
std::vector<Toolchain> toolchains_of(const Spec& spec);

/// Whether the spec's `languages` allows it.
bool allows(const Spec& spec, const Toolchain& toolchain);

/// Those that it allows.
std::vector<Toolchain> toolchains_accepted(const Spec& spec);

/// Those accepted by any of the specs, and those of their own sources.
std::vector<Toolchain> toolchains_needed(const std::vector<Spec>& specs);

std::vector<std::string> ids_of(const std::vector<Toolchain>& toolchains);

/// The language ids that a `languages` list names.
std::vector<std::string> read_languages(const Yaml& node);

bool is_cpp_header(const fs::path& file);

/// The language of a file that could be a solution to the spec. A class or a suite of tests may
/// take a header.
std::optional<Toolchain> solution_toolchain(const fs::path& file, const Spec& spec);

/// What a student should call the solution in this language.
std::string solution_name(const Spec& spec, const Toolchain& toolchain);

/// The language of a file, by its extension in any letter case.
std::optional<Toolchain> toolchain_for(const fs::path& file, const std::vector<Toolchain>& known);

}  // namespace algograde

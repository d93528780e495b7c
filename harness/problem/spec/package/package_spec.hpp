#pragma once

#include <optional>
#include <vector>

#include "harness/problem/spec/package/package.hpp"
#include "harness/problem/spec/spec_files.hpp"

// How a package becomes a spec, by itself or below one that extends it.

namespace algograde {

/// The one key that tells a package's document from a spec's. Its `file` is the package.
constexpr const char* kPackageKey = "kattis package";

/// Stands for the package wherever a spec's document could.
Yaml document_of_package(const fs::path& package);

/// Reads the package, and sets all that the spec's own keys may then change.
void adopt_package(Spec& spec, SpecFiles& files);

/// For a spec that describes the input of a package. Without a `checker`, the package's validator
/// judges the output as it is printed. Returns whether that is so.
bool adopt_packages_answer(Spec& spec);
/// An accepted submission in one file, in the fastest language.
std::optional<SpecFile> reference_in(const Package& package);
/// Throws InputError unless the spec's `instance` and `layout` describe this test case.
void require_described(const Spec& spec, const TestData& one);

/// Puts the package's groups around the default ones, and shares out the points.
void add_package_groups(const Spec& spec, std::vector<GroupSpec>& groups);
/// A spec's entry under `groups` for one of those.
void change_package_group(const Yaml& node, GroupSpec& group);
/// Once the spec has had its say: drops or refuses those that have no test case.
void settle_package_groups(Spec& spec);

/// For each test case of the package. Nothing while it has yet to be derived.
std::optional<double> time_limit_of(const Spec& spec);

}  // namespace algograde

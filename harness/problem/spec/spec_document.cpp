#include "harness/problem/spec/spec_document.hpp"

#include <fmt/format.h>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/files.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/bundled_problems.hpp"
#include "harness/problem/spec/package/package_spec.hpp"
#include "harness/problem/spec/spec_files.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostAncestors = 8;

/// Settled before any merging, so that the `groups` of a spec that extends this one only override.
Yaml with_groups_implied(Yaml document) {
  if (document.find("groups") == nullptr && document.find("default_groups") == nullptr &&
      document.find("functions") == nullptr) {
    document.children.push_back(
        {Yaml::Kind::scalar, "default_groups", "true", {}, document.file, document.line});
  }
  return document;
}

/// A parent's sources still count indices, name their function and read their input as they did.
void remember_conventions(const Yaml& child, Yaml& parent) {
  const Yaml* reference = child.find("reference");
  if (reference != nullptr && !reference->is_word("none")) return parent.erase("written_for");
  if (parent.find("reference") == nullptr || parent.find("written_for") != nullptr) return;
  if (parent.find("instance") == nullptr || parent.find("functions") != nullptr) return;
  const Yaml* function = parent.find("function");
  const bool is_named_by_id =
      function == nullptr || (function->is_map() && function->find("name") == nullptr);
  Yaml before{Yaml::Kind::map, "written_for", "", {}, parent.file, parent.line};
  bool changes = false;
  for (const std::string key : {"id", "function", "index_base", "layout", "instances"}) {
    if (const Yaml* node = parent.find(key)) before.children.push_back(*node);
    changes |= child.find(key) != nullptr && (key != "id" || is_named_by_id);
  }
  if (changes) parent.children.push_back(std::move(before));
}

/// A spec's `more_cases` add to those that it inherits.
void keep_saved_cases(std::vector<Yaml> inherited, Yaml& merged) {
  Yaml& own = *std::ranges::find(merged.children, "more_cases", &Yaml::key);
  std::ranges::move(own.items(), std::back_inserter(inherited));
  own.kind = Yaml::Kind::list;
  own.children = std::move(inherited);
}

/// A spec within a package's folder means the package by that folder, and not itself.
Yaml parent_of(const Yaml& extends) {
  const fs::path folder = SpecFiles::resolve(extends, extends.text() + "/.");
  std::error_code absent;
  const bool is_own_folder = fs::equivalent(folder / "spec.yaml", extends.file, absent);
  const auto package = is_own_folder ? package_at(folder) : std::nullopt;
  return package ? document_of_package(*package) : load_document(extends);
}

}  // namespace

const std::vector<std::string>& spec_keys() {
  static const std::vector<std::string> keys = {
      "format",     "extends",        "id",        "title",       "statement",
      "instance",   "layout",         "graph",     "answer",      "function",
      "index_base", "interface",      "prompts",   "input_file",  "languages",
      "limits",     "groups",         "probes",    "oracle",      "reference",
      "checker",    "wrong_methods",  "goal",      "toolchains",  "examples",
      "growth",     "default_groups", "objective", "written_for", "instances",
      "support",    "generator",      "valid",     "class",       "functions",
      "runs",       "banned",         "source",    "stub",        "more_cases"};
  return keys;
}

Yaml load_document(const std::string& name, const std::string& path) {
  const std::string inside = "problems/" + lower_case(name) + "/spec.yaml";
  if (const auto text = find_bundled(inside)) {
    return Yaml::parse(*text, std::string(kBundledPrefix) + inside);
  }
  std::error_code ignored;
  const fs::path file =
      fs::is_directory(path, ignored) ? fs::path(path) / "spec.yaml" : fs::path(path);
  if (const auto package =
          file == path || !fs::exists(file, ignored) ? package_at(path) : std::nullopt)
    return document_of_package(*package);
  if (is_identifier(name) && !fs::exists(file, ignored)) {
    throw InputError(
        fmt::format("unknown problem `{}`; the nearest is `{}`, and `algograde list` shows all. "
                    "For a course's own problem, give the path of its spec",
                    name, nearest(name, bundled_problem_ids()).value_or("")));
  }
  return load_yaml(file.string());
}

Yaml load_document(const Yaml& name) {
  const std::string& text = name.text();
  try {
    return load_document(text, SpecFiles::resolve(name, text));
  } catch (const InputError& error) {
    name.fail(error.what());
  }
}

Yaml with_ancestors(const Yaml& document, Ancestry& ancestry) {
  std::vector<std::string>& ancestors = ancestry.ids;
  if (document.find(kPackageKey) != nullptr) return document;
  document.allow_only(spec_keys());
  check_format(document, kSpecFormat);
  const Yaml* extends = document.find("extends");
  if (extends == nullptr) return with_groups_implied(document);
  if (ancestors.size() == kMostAncestors) {
    extends->fail(
        fmt::format("`extends` goes round in a cycle, or more than {} specs deep", kMostAncestors));
  }
  const Yaml parent = parent_of(*extends);
  // With another answer it is another problem, and a file named after the parent is not for it.
  const bool is_same_task =
      (document.find("answer") == nullptr || parent.find(kPackageKey) != nullptr) &&
      std::ranges::count(ancestors, "") == 0;
  ancestors.push_back(is_same_task && parent.find("id") != nullptr ? parent.at("id").text() : "");
  Yaml merged = with_ancestors(parent, ancestry);
  ancestry.as_of_file.emplace(parent.file, merged);
  // The parts of an answer's shape mean nothing apart, and a new reference replaces any oracle.
  if (document.find("answer") != nullptr) merged.erase("answer");
  if (document.find("reference") != nullptr) merged.erase("oracle");
  remember_conventions(document, merged);
  const std::vector<Yaml> saved =
      merged.find("more_cases") != nullptr && document.find("more_cases") != nullptr
          ? merged.at("more_cases").items()
          : std::vector<Yaml>();
  merged.merge(document);
  if (!saved.empty()) keep_saved_cases(saved, merged);
  merged.erase("extends");
  return merged;
}

}  // namespace algograde

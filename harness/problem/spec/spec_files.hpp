#pragma once

#include <map>
#include <string>
#include <vector>

#include "harness/base/support/hash.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// Starts the name of a bundled file wherever a path could stand.
constexpr std::string_view kBundledPrefix = "bundled:";

/// Reads the files that a spec names, each relative to the YAML file that names it, on disk or
/// bundled, and keeps a hash of all that was read.
class SpecFiles {
 public:
  explicit SpecFiles(std::string top_file) : top_file_(std::move(top_file)) {}

  /// Whether the node comes from a spec that the one being read extends.
  bool is_inherited(const Yaml& node) const { return node.file != top_file_; }

  /// Fixed cases are text, and stay in the layout and the numbering of the spec that gave them.
  struct CaseForm {
    InstanceShape shape;
    IndexBase index_base;
  };
  void set_form(const std::string& file, CaseForm form) { forms_[file] = std::move(form); }
  /// Null for the spec that is being read.
  const CaseForm* earlier_form_at(const Yaml& node) const {
    return forms_.contains(node.file) ? &forms_.at(node.file) : nullptr;
  }

  /// The text file that `node` names.
  SpecFile read(const Yaml& node) { return read(node, node.text()); }
  SpecFile read(const Yaml& node, const std::string& name);
  /// Not decoded as text.
  SpecFile read_bytes(const Yaml& node, const std::string& name);
  static bool is_folder(const Yaml& node);

  /// The files in the folder that `node` names, sorted, as names for `read`.
  static std::vector<std::string> list(const Yaml& node);

  static std::string resolve(const Yaml& node, const std::string& name);

  Hash& hash() { return hash_; }

 private:
  std::string top_file_;
  std::map<std::string, CaseForm> forms_;
  Hash hash_;
};

}  // namespace algograde

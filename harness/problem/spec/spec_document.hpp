#pragma once

#include <map>

#include "harness/problem/spec/yaml.hpp"

// Finding a spec's YAML and merging it with what it extends, before any key is given a meaning.

namespace algograde {

/// The keys that a spec may have at its top level.
const std::vector<std::string>& spec_keys();

/// `name` is tried as a bundled id, and `path`, its place on disk, otherwise.
Yaml load_document(const std::string& name, const std::string& path);

/// For a name given in another YAML file.
Yaml load_document(const Yaml& name);

/// What is learnt of the specs that one extends.
struct Ancestry {
  std::vector<std::string> ids;  ///< as in Spec::ancestors
  /// For each of their files, the document as it stood once that file was merged.
  std::map<std::string, Yaml> as_of_file;
};

/// The document laid over all that it extends.
Yaml with_ancestors(const Yaml& document, Ancestry& ancestry);

}  // namespace algograde

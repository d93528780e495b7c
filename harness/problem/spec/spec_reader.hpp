#pragma once

#include <string>
#include <vector>

#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// Reads a bundled id, a YAML file, or a folder with a spec.yaml. Throws InputError.
Spec load_spec(const std::string& id_or_path);

/// As `load_spec`, for a name given in another YAML file: a path is relative to that file.
Spec load_spec(const Yaml& name);

/// From a document in memory, which may extend another.
Spec read_spec(const Yaml& document);

/// Without its groups, and with the function, index base and layout that its reference, checker and
/// wrong methods were written for. A spec that extends another may give students different ones.
/// They get one instance at a time, so where an input holds several, a program reads the count 1.
Spec as_its_sources_see_it(Spec spec);
bool sources_read_a_count(const Spec& spec);

/// Without its groups, and for one instance where an input holds several.
Spec for_one_instance(Spec spec);

}  // namespace algograde

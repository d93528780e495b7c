#include "harness/problem/spec/assignment.hpp"

#include <cmath>

#include "tests/fuzz/fuzzing.hpp"

void algograde::fuzz::try_input(std::string_view bytes) {
  const Yaml document = Yaml::parse(bytes, "bundled:problems/fuzzed.yaml");
  if (could_name_a_real_file(document)) return;
  for (const Spec& spec : read_assignment(document).specs) {
    require(std::isfinite(spec.max_score()) && spec.max_score() >= 0,
            "a problem has a sound worth");
  }
}

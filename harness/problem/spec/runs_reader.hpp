#pragma once

#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// Reads `runs`, after the instance. Unless the spec has an `answer`, which the last run then
/// prints, the answer is the record of all that the runs write.
void read_runs(const Yaml& node, Spec& spec);

/// A sentence for each run: its command, and what it gets and gives.
Words runs_in_words(const Spec& spec);

}  // namespace algograde

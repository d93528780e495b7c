#pragma once

#include "harness/course/classroom/publish.hpp"

namespace algograde {

/// Joins the out folders of `batch --shard` into the reports of a plain run. Throws InputError for
/// shards that are missing, repeated, unfinished, or of another class, seed, spec or grader.
ClassSummary merge_shards(const std::vector<fs::path>& folders, const fs::path& out_path,
                          const ClassFiles& given);

}  // namespace algograde

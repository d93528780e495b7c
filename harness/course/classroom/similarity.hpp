#pragma once

#include "harness/course/classroom/result_store.hpp"
#include "harness/course/classroom/staged_files.hpp"

namespace algograde {

/// Puts the graded sources in `folder`/<problem>/<language>/<student>/. Similarity checkers compare
/// one language at a time, and take a folder a student (JPlag) or a list of files (Dolos).
void add_similarity_sources(StagedFiles& files, const fs::path& folder, const std::string& student,
                            const StoredResult& stored);

}  // namespace algograde

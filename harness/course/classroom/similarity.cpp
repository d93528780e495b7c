#include "harness/course/classroom/similarity.hpp"

#include "harness/base/support/text.hpp"

namespace algograde {

void add_similarity_sources(StagedFiles& files, const fs::path& folder, const std::string& student,
                            const StoredResult& stored) {
  const ProblemResult& problem = stored.result.problems[0];
  if (problem.is_untouched || stored.sources.empty()) return;
  const fs::path own = folder / safe_key(problem.id) / safe_key(stored.toolchain) / student;
  // Flat, so that one pattern finds everyone's files however they were wrapped.
  for (std::size_t i = 0; i < stored.sources.size(); ++i) {
    const fs::path original = stored.sources[i].name;
    std::string name =
        safe_key(original.stem().string()) + lower_case(original.extension().string());
    while (files.has(own / name)) name.insert(0, std::to_string(i) + "_");
    files.add(own / name, stored.sources[i].content);
  }
}

}  // namespace algograde

#pragma once

#include "harness/base/support/files.hpp"
#include "harness/exam/drawing/exam.hpp"

namespace algograde {

constexpr std::string_view kManifestName = "manifest.json";

/// JSON, with one line for each paper.
std::string write_manifest(const Exam& exam);

/// Both throw InputError for a manifest that is damaged or of a newer format.
Exam read_manifest(std::string_view text, const std::string& file);
Exam load_manifest(const fs::path& folder);

}  // namespace algograde

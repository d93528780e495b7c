#pragma once

#include <optional>
#include <string>

#include "harness/base/support/files.hpp"

namespace algograde {

std::optional<fs::path> find_latex();

/// Compiles one of our .tex files to the PDF beside it. Returns LaTeX's complaint, if it failed.
std::optional<std::string> make_pdf(const fs::path& latex, const fs::path& source);

}  // namespace algograde

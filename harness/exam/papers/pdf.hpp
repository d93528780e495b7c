#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "harness/base/support/files.hpp"

namespace algograde {

/// Those that are installed. pdflatex is the quickest, but only the others print every alphabet.
std::vector<fs::path> latex_engines(bool needs_unicode);

struct PdfResult {
  std::optional<std::string> complaint;  ///< LaTeX's, if no PDF was made
  std::set<char32_t> lacking;            ///< characters that are printed as their numbers
};

/// Compiles one of our .tex files to the PDF beside it, with the first engine that works.
PdfResult make_pdf(const fs::path& source);

}  // namespace algograde

#pragma once

#include "harness/execution/languages/build.hpp"

namespace algograde {

/// The first error in a compiler's or linker's output. One inside a library header is placed at the
/// student's line that led to it.
CompileError read_first_error(std::string_view output, const Sources& sources,
                              const std::map<std::string, std::string>& renamed);

/// Whether the output complains of something that a broken installation would cause too.
bool is_about_the_system(std::string_view output);

/// The place that `text` starts with, as in "./wis.cpp:12:5: ...", if that is in the sources.
std::optional<SourcePlace> place_in(std::string_view text, const Sources& sources,
                                    const std::map<std::string, std::string>& renamed);

/// "   12 | the line itself", or nothing if there is no such line.
std::string quote_line(const SourcePlace& place, const Sources& sources);

/// "file:line: words", and below it the line itself. Without a place, the words alone.
std::string at_place(const std::string& words, const std::optional<SourcePlace>& place,
                     const Sources& sources);

}  // namespace algograde

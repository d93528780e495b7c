#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include "harness/execution/languages/build.hpp"

namespace algograde {

/// Whether the ban is of this name, or of a class, module or package that holds it. A `*` in the
/// ban stands for any characters.
bool is_covered_by(const std::string& ban, const std::string& name, std::string_view separator);

/// The test does not see a `//` comment.
std::optional<SourcePlace> first_line_where(const SpecFile& file,
                                            const std::function<bool(std::string_view)>& test);

/// What the student reads. `name` is what the code uses.
CompileError banned_use(const std::string& name, const std::optional<SourcePlace>& place,
                        const Sources& sources);

}  // namespace algograde

#pragma once

#include <optional>
#include <string>
#include "harness/execution/languages/native/assembly.hpp"
#include "harness/execution/languages/native/native_tools.hpp"

namespace algograde {

// A ban is judged by what the compiler makes of the code. The text is searched only to skip that
// where no banned name occurs at all, and to choose the line to show.

/// A banned header that one of the student's own files includes, starting from `file`.
std::optional<CompileError> banned_header(const NativeTools& tools, const std::string& file);

/// A banned name that `primary` uses, or one of the `companions`.
std::optional<CompileError> banned_name(const NativeTools& tools, const std::string& primary,
                                        const Words& companions);

/// For the assembly that the compiler has written to `path`.
Assembly assembly_at(const NativeTools& tools, const std::string& path);
std::optional<CompileError> banned_name_in(const Assembly& assembly, const BuildRequest& request);

}  // namespace algograde

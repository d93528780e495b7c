#pragma once

#include <string>
#include <string_view>

#include "harness/execution/languages/signature.hpp"

namespace algograde {

/// The file that a student starts from. It builds and scores 0.
std::string stub_for(const Spec& spec, const Toolchain& toolchain);
/// The same without the comments that describe the problem.
std::string stub_for(const Signature& signature, const Toolchain& toolchain, bool is_function);

/// Whether nothing but comments was changed, in the stub of either form.
bool is_untouched_stub(std::string_view source, const Spec& spec, const Toolchain& toolchain);

}  // namespace algograde

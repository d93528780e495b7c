#pragma once

#include "harness/problem/spec/toolchains.hpp"

namespace algograde {

/// The file that a student starts from, out of student_template/stubs. It builds and scores 0.
std::string stub_for(const Spec& spec, const Toolchain& toolchain);

bool is_untouched_stub(std::string_view source, const Spec& spec, const Toolchain& toolchain);

}  // namespace algograde

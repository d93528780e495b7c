#pragma once

#include "harness/base/support/json.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

constexpr int kResultFormat = 1;

/// The JSON report. All that differs between two runs with one seed is under `timing`.
Json to_json(const Result& result);

/// Reads it back. Throws InputError, naming `source`.
Result result_from_json(const Json& report, const std::string& source);

}  // namespace algograde

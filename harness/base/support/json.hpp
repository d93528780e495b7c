#pragma once

#include <nlohmann/json.hpp>

#include <string>

namespace algograde {

/// Keeps its keys in the order written, so that reports read top down.
using Json = nlohmann::ordered_json;

/// Valid JSON whatever bytes the strings hold, ending in a newline. An indent of -1 gives one line.
std::string dump_json(const Json& value, int indent = 2);

/// Rounded to a millionth, and written without a decimal point if it is then whole.
Json json_number(double number);

}  // namespace algograde

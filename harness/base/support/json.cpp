#include "harness/base/support/json.hpp"

#include <cmath>

namespace algograde {

std::string dump_json(const Json& value, int indent) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace) + "\n";
}

Json json_number(double number) {
  const double rounded = std::round(number * 1e6) / 1e6;
  const bool is_whole = rounded == std::floor(rounded) && std::abs(rounded) < 1e18;
  return is_whole ? Json(static_cast<std::int64_t>(rounded)) : Json(rounded);
}

}  // namespace algograde

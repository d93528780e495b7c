#include <fmt/format.h>

#include "harness/base/support/numbers.hpp"
#include "harness/problem/spec/package/package_reading.hpp"

namespace algograde {
namespace {

constexpr std::int64_t kKeptLimitFormat = 1;

}  // namespace

fs::path kept_limit_file(const Package& package) {
  const fs::path& location = package.folder->location();
  return location.parent_path() / (name_of_package(location) + ".limits.yaml");
}

std::optional<double> read_kept_limit(const Package& package) {
  std::error_code absent;
  if (!fs::exists(kept_limit_file(package), absent)) return std::nullopt;
  const Yaml document = load_yaml(kept_limit_file(package));
  document.allow_only({"format", "time_limit", "derived_from"});
  check_format(document, kKeptLimitFormat);
  const Yaml* basis = document.find("derived_from");
  if (basis != nullptr && basis->text() != package.timing.basis) return std::nullopt;
  return document.at("time_limit").number(0.001, 100'000);
}

std::string kept_limit_text(const Package& package, double seconds) {
  return "# The time limit that algograde derived, in seconds. Keep this file with the package.\n"
         "# It is derived again if the test data or the solutions change, unless you remove the "
         "last line.\n" +
         fmt::format("format: {}\ntime_limit: {}\nderived_from: \"{}\"\n", kKeptLimitFormat,
                     to_decimal(seconds), package.timing.basis);
}

}  // namespace algograde

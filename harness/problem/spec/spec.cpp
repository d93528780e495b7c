#include "harness/problem/spec/spec.hpp"

#include "harness/base/support/text.hpp"
#include "harness/problem/spec/package/package.hpp"

#include <algorithm>
#include <cmath>

namespace algograde {

const std::vector<std::string>& visibility_names() {
  static const std::vector<std::string> names = {"public", "verdict", "hidden"};
  return names;
}

Visibility read_visibility(const Yaml& node) {
  return static_cast<Visibility>(node.choice(visibility_names()));
}

std::string Spec::digits_needed() const {
  const double bound = tolerance.absolute > 0 ? tolerance.absolute : tolerance.relative;
  // With one digit more than the tolerance has, rounding takes only a twentieth of it.
  const auto digits =
      static_cast<std::size_t>(std::max(std::ceil(-std::log10(bound) - 1e-9), 0.0)) + 1;
  // The rounding of many numbers adds up in their value.
  if (is_judged_by_value() && !one_answer().is_scalar()) return "12 decimal places";
  return tolerance.absolute > 0 ? counted(digits, "decimal place")
                                : counted(digits + 1, "significant digit");
}

bool Spec::has_preconditions() const {
  return std::ranges::any_of(methods,
                             [](const MethodSpec& method) { return !method.precondition.empty(); });
}

bool Spec::has_tests() const { return std::ranges::any_of(groups, &GroupSpec::has_tests); }

bool Spec::uses_input_validators() const {
  return package && document.find("valid") == nullptr &&
         std::ranges::any_of(package->input_validators, &PackageProgram::can_run);
}

bool Spec::is_plain() const {
  const auto is_special = [](const Type& type) { return type.is_linked || type.is_character; };
  return has_instance() && !package && !is_class() && runs.empty() && !has_tests() &&
         source.empty() && !instance.type.holds(is_special) && !answer.holds(is_special);
}

const Yaml& Spec::shape_node() const {
  for (const char* key : {"instance", "class"}) {
    if (const Yaml* node = functions.empty() && document.is_map() ? document.find(key) : nullptr)
      return *node;
  }
  return document;
}

double Spec::max_score() const {
  double total = 0;
  for (const GroupSpec& group : groups) total += group.points;
  return total;
}

}  // namespace algograde

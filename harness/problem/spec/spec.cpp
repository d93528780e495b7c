#include "harness/problem/spec/spec.hpp"

#include "harness/base/support/text.hpp"

namespace algograde {

const std::vector<std::string>& visibility_names() {
  static const std::vector<std::string> names = {"public", "verdict", "hidden"};
  return names;
}

Visibility read_visibility(const Yaml& node) {
  return static_cast<Visibility>(node.choice(visibility_names()));
}

double Spec::max_score() const {
  double total = 0;
  for (const GroupSpec& group : groups) total += group.points;
  return total;
}

}  // namespace algograde

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "harness/base/support/text.hpp"
#include "harness/problem/spec/package/package_reading.hpp"

namespace algograde {
namespace {

/// `earlier` has the groups that are run before this one, which rules out a cycle.
void check_needs(const PackageFolder& folder, const TestData& group,
                 std::set<std::string>& earlier) {
  for (const std::string& need : group.needs) {
    if (!earlier.contains(need))
      folder.fail(
          "data/" + group.name,
          fmt::format("`require_pass` names `{}`, which is no earlier group", excerpt(need)));
  }
  for (const TestData& part : group.parts) {
    if (!part.test) check_needs(folder, part, earlier);
  }
  earlier.insert(group.name);
}

/// Whether its score is always the sum of its groups' scores.
bool adds_up_groups(const TestData& group) {
  double total = 0;
  for (const TestData& part : group.parts) total += part.test ? HUGE_VAL : part.best_score();
  return group.aggregation == TestData::Aggregation::sum && !group.parts.empty() &&
         std::abs(total - group.best_score()) < 1e-6;
}

/// Each of its groups then stands by itself, and must know what it waits for.
void add_groups_as_parts(TestData& secret, Package& package) {
  Words needs = secret.needs;
  for (TestData& group : secret.parts) {
    group.needs.insert(group.needs.begin(), needs.begin(), needs.end());
    if (secret.stops_at_rejection) needs.push_back(group.name);
    package.parts.push_back({group.name, group.name, group.best_score()});
  }
}

}  // namespace

void divide_into_parts(Package& package, bool ignores_sample) {
  TestData& root = package.data;
  TestData& sample = root.parts[0];
  TestData& secret = root.parts[1];
  std::set<std::string> earlier;
  check_needs(*package.folder, root, earlier);
  if (!package.is_scoring) secret.most = 100;
  const bool is_graded_as_legacy = root.aggregation != TestData::Aggregation::pass_fail;
  if (!sample.parts.empty() &&
      (!package.is_scoring || (is_graded_as_legacy && root.stops_at_rejection)))
    secret.needs.push_back(sample.name);
  if (sample.parts.empty()) ignores_sample = true;
  if (ignores_sample) {
    sample.most = 0;
    secret.most = std::min(secret.most.value_or(HUGE_VAL), root.most.value_or(HUGE_VAL));
    root.aggregation = TestData::Aggregation::sum;
    root.stops_at_rejection = false;
  }
  if (std::isinf(root.best_score()))
    package.folder->fail(
        "data/secret",
        "its score has no upper bound, so it cannot be points; give it a `range` or a `max_score`");

  const bool is_sum = adds_up_groups(root);
  package.parts = {{sample.name, sample.name, is_sum ? sample.best_score() : 0}};
  if (is_sum && adds_up_groups(secret)) return add_groups_as_parts(secret, package);
  const TestData& whole = is_sum ? secret : root;
  package.parts.push_back({secret.name, whole.name, whole.best_score()});
}

}  // namespace algograde

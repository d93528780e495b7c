#include "harness/problem/spec/bundled_problems.hpp"

#include <algorithm>

#include "harness/base/support/bundled.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

std::vector<std::string> bundled_problem_ids() {
  std::vector<std::string> ids;
  for (const BundledFile& file : bundled_below("problems")) {
    if (file.path.ends_with("/spec.yaml"))
      ids.emplace_back(file.path.substr(0, file.path.find('/')));
  }
  std::ranges::sort(ids);
  return ids;
}

std::vector<std::string> default_problem_ids() {
  const Yaml index = Yaml::parse(bundled("problems/defaults.yaml"), "problems/defaults.yaml");
  std::vector<std::string> ids;
  for (const Yaml& item : index.at("problems").items()) ids.push_back(item.text());
  return ids;
}

}  // namespace algograde

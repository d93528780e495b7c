#include "harness/base/support/environment.hpp"

#include <unistd.h>

#include <cstdlib>

#include "harness/base/support/text.hpp"

namespace algograde {

std::optional<std::string> environment_variable(const std::string& name) {
  const char* value = getenv(name.c_str());
  if (value == nullptr || value[0] == '\0') return std::nullopt;
  return value;
}

std::vector<std::string> inherited_variables(const std::vector<std::string>& names) {
  std::vector<std::string> settings;
  for (const std::string& name : names) {
    if (const auto value = environment_variable(name)) settings.push_back(name + "=" + *value);
  }
  return settings;
}

std::vector<fs::path> programs_named(const std::string& name) {
  const std::string folders =
      contains(name, "/") ? "." : environment_variable("PATH").value_or("/usr/bin:/bin");
  std::vector<fs::path> programs;
  for (std::size_t start = 0, end = 0; start < folders.size(); start = end + 1) {
    end = std::min(folders.find(':', start), folders.size());
    const fs::path folder = folders.substr(start, end - start);
    // A relative entry could name the folder of the submission being graded.
    if (!folder.is_absolute() && !contains(name, "/")) continue;
    const fs::path path = fs::absolute(folder / name).lexically_normal();
    if (access(path.c_str(), X_OK) == 0 && fs::is_regular_file(path)) programs.push_back(path);
  }
  return programs;
}

}  // namespace algograde

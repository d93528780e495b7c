#include "harness/course/authoring/saved_cases.hpp"

#include <fmt/format.h>

#include <set>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/spec_files.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

/// In the file's own encoding and line ends, and with nothing else changed.
std::string with_key_added(const std::string& original, const std::string& folder) {
  std::string text = to_narrow_text(original);
  const std::string line_end = contains(text, "\r\n") ? "\r\n" : "\n";
  if (!text.ends_with('\n')) text += line_end;
  return from_narrow_text(text + "more_cases: " + folder + line_end, original);
}

}  // namespace

std::string save_as_fixed_cases(const Spec& spec, const std::vector<Hole>& holes) {
  const std::string& file = spec.document.at("format").file;
  if (file.starts_with(kBundledPrefix))
    throw InputError(
        fmt::format("--save: `{}` is bundled; write a spec that `extends` it", spec.id));
  const Yaml own = load_yaml(file);
  const Yaml* named = own.find("more_cases");
  // Several specs may share a folder.
  const std::string stem = fs::path(file).stem();
  const std::string name = named != nullptr ? named->items().back().text()
                           : stem == "spec" ? "more_cases"
                                            : spec.id + "_more_cases";
  const fs::path folder = SpecFiles::resolve(own, name);
  std::set<std::string> inputs;
  for (const Hole& hole : holes) inputs.insert(hole.input);
  for (const std::string& input : inputs)
    write_file_atomically(folder / (Hash{input}.hex().substr(0, 8) + ".in"), input);
  std::string done =
      fmt::format("Saved {} in {}.\n", counted(inputs.size(), "input"), printable(folder.string()));
  if (named != nullptr) return done;

  const std::string changed = with_key_added(read_file(file, kMostYamlBytes), name);
  try {
    read_spec(Yaml::parse(changed, file));
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}The line `more_cases: {}` could not be added to the spec: {}",
                                 done, name, error.what()));
  }
  write_file_atomically(file, changed);
  return done + fmt::format("{} now ends with `more_cases: {}`.\n", printable(file), name);
}

}  // namespace algograde

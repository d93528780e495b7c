#include "harness/course/classroom/class_files.hpp"

#include <fmt/format.h>

#include <array>

#include "harness/base/sheet/sheet.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/classroom/staged_files.hpp"
#include "harness/course/classroom/state_file.hpp"
#include "harness/course/platforms/gradebook.hpp"

namespace algograde {
namespace {

struct NamedMember {
  std::string name;
  std::string ClassFiles::*member;
};

const std::array<NamedMember, 3> kKeptFiles = {{{"roster", &ClassFiles::roster},
                                                {"exceptions", &ClassFiles::exceptions},
                                                {"gradebook", &ClassFiles::gradebook}}};
const std::array<NamedMember, 3> kKeptSettings = {
    {{"column", &ClassFiles::column},
     {"utc_offset", &ClassFiles::utc_offset},
     {"gradebook_extension", &ClassFiles::gradebook_extension}}};

std::string find_kept(const std::string& name, const std::vector<fs::path>& kept) {
  std::string found;
  for (const fs::path& folder : kept) {
    const fs::path file = folder / (name + ".csv");
    if (!fs::exists(file)) continue;
    if (found.empty()) found = file.string();
    if (!has_content(file, read_file(found, kMaxSheetBytes))) {
      throw InputError(fmt::format("{} and {} differ; say which counts with --{}", printable(found),
                                   printable(file.string()), name));
    }
  }
  return found;
}

}  // namespace

std::optional<TimeZone> ClassFiles::zone(const std::optional<Moment>& due) const {
  if (utc_offset.empty())
    return due && due->zone.is_place() ? std::optional(due->zone) : std::nullopt;
  if (auto parsed = parse_time_zone(utc_offset)) return parsed;
  throw InputError("the time zone `" + excerpt(utc_offset) +
                   "` is not like Europe/Berlin, +01:00, -0500 or Z");
}

ClassFiles with_kept_files(ClassFiles given, const std::vector<fs::path>& kept) {
  const bool names_column = !given.column.empty();
  if (!given.gradebook.empty()) given.gradebook_extension = extension_for_upload(given.gradebook);
  for (const auto& [name, member] : kKeptFiles) {
    if ((given.*member).empty()) given.*member = find_kept(name, kept);
  }
  if (names_column && given.gradebook.empty()) throw InputError("--column needs a --gradebook");
  for (const fs::path& folder : kept) {
    if (!fs::exists(folder / "settings.json")) continue;
    Json settings = read_state_file(folder / "settings.json");
    for (const auto& [name, member] : kKeptSettings) {
      if ((given.*member).empty() && settings[name].is_string()) given.*member = settings[name];
    }
  }
  given.gradebook_extension = extension_for_upload("a" + given.gradebook_extension);
  return given;
}

ClassFiles keep_files(ClassFiles files, const OutFolder& out) {
  StagedFiles copies(out.work() / "keeping");
  for (const auto& [name, member] : kKeptFiles) {
    if ((files.*member).empty()) continue;
    const fs::path copy = out.kept() / (name + ".csv");
    const std::string bytes = read_file(files.*member, kMaxSheetBytes);
    if (member == &ClassFiles::gradebook) files.is_gradebook_old = has_content(copy, bytes);
    // The copy may have been edited where it lies.
    if (fs::exists(copy) && !has_content(copy, bytes)) {
      copies.add(out.kept() / (name + "-previous.csv"), read_file(copy, kMaxSheetBytes));
    }
    copies.add(copy, bytes);
    files.*member = copy.string();
  }
  if (!files.gradebook.empty() || !files.utc_offset.empty()) {
    Json settings = {{"format", kClassFormat}};
    for (const auto& [name, member] : kKeptSettings) settings[name] = files.*member;
    copies.add(out.kept() / "settings.json", dump_json(settings));
  }
  copies.put_in_place();
  return files;
}

}  // namespace algograde

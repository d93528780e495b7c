// One folder, git clone or archive a student, named after that student.

#include "harness/base/archive/entry_name.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/platform.hpp"

namespace algograde {
namespace {

std::string without_archive_extension(const std::string& item) {
  const fs::path stem = fs::path(item).stem();
  return (lower_case(stem.extension().string()) == ".tar" ? stem.stem() : stem).string();
}

bool is_student_folder(const std::string& item) {
  return is_folder_item(item) && !item.starts_with('.');
}

std::vector<Attempt> folder_attempts(const Download& /*download*/,
                                     const std::set<std::string>& items,
                                     const IntakeOptions& /*options*/) {
  std::vector<Attempt> attempts;
  for (const std::string& item : items) {
    const bool is_folder = is_student_folder(item);
    if (!is_folder && (item.starts_with('.') || !has_archive_extension(item))) continue;
    const std::string name =
        is_folder ? item.substr(0, item.size() - 1) : without_archive_extension(item);
    if (!is_folder && items.contains(name + "/")) continue;  // it was unpacked there
    const Person student{.ids = {{IdKind::unspecified, name}}};
    attempts.push_back({.owner = item,
                        .hand_in = {.key = name, .name = name, .members = {student}},
                        .items = {{item, is_folder ? "" : item}}});
  }
  return attempts;
}

}  // namespace

Platform folders_platform() { return {"folders", is_student_folder, folder_attempts}; }

}  // namespace algograde

#include "harness/course/classroom/unused_files.hpp"

#include "harness/base/support/text.hpp"
#include "harness/course/platforms/download.hpp"

namespace algograde {

void list_unused_files(HandIn& hand_in, const std::set<std::string>& graded) {
  constexpr std::size_t kMostListed = 50;
  std::set<std::string> first_names;
  std::size_t more = 0;
  visit_on_disk(hand_in.folder, "in", [&](const Entry& entry) {
    // Litter and links were listed when the class was read.
    if (entry.kind != EntryKind::file || entry.litter) return;
    const std::string name = entry.path.substr(entry.path.find('/') + 1);
    if (graded.contains(name) || lower_case(name).ends_with(".rar")) return;
    first_names.insert(name);
    if (first_names.size() <= kMostListed) return;
    first_names.erase(std::prev(first_names.end()));
    ++more;
  });
  const std::string reason = "is not the graded solution of any problem, nor used by one";
  for (const std::string& name : first_names) hand_in.left_out.push_back({name, reason});
  if (more > 0) hand_in.left_out.push_back({"(" + counted(more, "more file") + ")", reason});
}

}  // namespace algograde

#pragma once

#include <map>
#include <string>

namespace algograde {

/// Ids of different kinds may be equal by chance, so each keeps its kind.
enum class IdKind {
  unspecified,         ///< a folder's name, or the id of a plain list: it may be of any kind
  canvas,              ///< Canvas's own user id
  moodle_participant,  ///< differs from one assignment to the next
  student_number,      ///< the institution's
  login,
  email,
};

/// What one source knows of a student. The text is untrusted.
struct Person {
  std::string name;                   ///< may be empty
  std::map<IdKind, std::string> ids;  ///< none is empty
  std::string group;                  ///< the team that a list puts the student in, if any
  std::string alias;                  ///< the name under blind marking

  void add_id(IdKind kind, const std::string& id) {
    if (!id.empty()) ids.emplace(kind, id);
  }

  bool operator==(const Person&) const = default;
};

}  // namespace algograde

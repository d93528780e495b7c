#include "harness/execution/languages/crash_report.hpp"

#include <algorithm>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/diagnostics.hpp"

namespace algograde {

std::string CrashReport::missing_module() const {
  constexpr std::string_view kStart = "No module named '";
  if (!threw("ModuleNotFoundError") || !exception->message.starts_with(kStart)) return "";
  const std::string name = exception->message.substr(kStart.size());
  return excerpt(name.substr(0, name.find('\'')));
}

const char* first_clue(std::span<const Clue> clues, std::string_view text) {
  const auto found =
      std::ranges::find_if(clues, [&](const Clue& clue) { return contains(text, clue.text); });
  return found != clues.end() ? found->cause : nullptr;
}

CrashCause cause_of_exception(const ThrownException& exception, std::span<const Clue> clues,
                              const Executable& executable, const Sources& sources) {
  const std::string raised =
      excerpt(exception.type + (exception.message.empty() ? "" : ": " + exception.message), 200);
  const char* clue = first_clue(clues, raised);
  return {(clue != nullptr ? clue + std::string(" ") : "") + "Uncaught exception " + raised,
          place_in(exception.place, sources, executable.renamed)};
}

}  // namespace algograde

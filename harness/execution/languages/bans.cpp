#include "harness/execution/languages/bans.hpp"

#include <fmt/format.h>
#include <fnmatch.h>
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/diagnostics.hpp"

namespace algograde {

bool is_covered_by(const std::string& ban, const std::string& name, std::string_view separator) {
  return fnmatch(ban.c_str(), name.c_str(), 0) == 0 ||
         fnmatch(fmt::format("{}{}*", ban, separator).c_str(), name.c_str(), 0) == 0;
}

CompileError banned_use(const std::string& name, const std::optional<SourcePlace>& place,
                        const Sources& sources) {
  std::string message = fmt::format("{} is banned in this problem.", excerpt(name, 200));
  if (place)
    message = fmt::format("{}:{}: {}\n{}", printable(place->file), place->line, message,
                          quote_line(*place, sources));
  return {.message = message +
                     "\nTake it out, also from any code that only tests your work. The "
                     "statement lists all that is banned.",
          .place = place,
          .cause = CompileError::Cause::banned};
}

}  // namespace algograde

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

std::optional<SourcePlace> first_line_where(const SpecFile& file,
                                            const std::function<bool(std::string_view)>& test) {
  std::int64_t number = 0;
  for (const std::string_view line : split_lines(file.content)) {
    ++number;
    if (test(line.substr(0, line.find("//")))) return SourcePlace{file.name, number};
  }
  return std::nullopt;
}

CompileError banned_use(const std::string& name, const std::optional<SourcePlace>& place,
                        const Sources& sources) {
  return {.message = at_place(excerpt(name, 200) + " is banned in this problem.", place, sources) +
                     "\nTake it out, also from any code that only tests your work. The "
                     "statement lists all that is banned.",
          .place = place,
          .cause = CompileError::Cause::banned};
}

}  // namespace algograde

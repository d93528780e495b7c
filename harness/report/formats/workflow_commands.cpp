#include "harness/report/formats/workflow_commands.hpp"

#include "harness/base/support/environment.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {

bool is_on_github() { return environment_variable("GITHUB_ACTIONS") == "true"; }

std::string without_workflow_commands(std::string_view text, Syntax syntax) {
  if (syntax == Syntax::json) {
    // Neither can occur outside a string.
    return replace_all(replace_all(text, "::", "\\u003a\\u003a"), "##[", "##\\u005b");
  }
  const bool is_markup = syntax == Syntax::markup;
  std::string safe;
  // The runner trims all of Unicode's white space, so only visible ASCII is trusted to start a
  // line.
  bool has_line_begun = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (!has_line_begun && text.substr(i).starts_with("::")) {
      safe += is_markup ? "&#58;" : ": ";
    } else {
      safe += c;
    }
    has_line_begun = c != '\n' && c != '\r' && (has_line_begun || (c > ' ' && c <= '~'));
  }
  return replace_all(safe, "##[", is_markup ? "##&#91;" : "## [");
}

}  // namespace algograde

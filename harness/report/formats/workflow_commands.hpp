#pragma once

#include <string>
#include <string_view>

// GitHub Actions obeys a line of either output stream that starts with `::` or holds `##[`. Its
// `stop-commands` would have to be written around a report, where no JSON or XML reader accepts it,
// so the text itself is made harmless.

namespace algograde {

/// How a kind of text can spell a character in another way.
enum class Syntax { plain, json, markup };

bool is_on_github();

/// Text in which GitHub finds no command. JSON, XML and HTML read back the same as before; plain
/// text gains a space in each `##[` and in each `::` that starts a line.
std::string without_workflow_commands(std::string_view text, Syntax syntax = Syntax::plain);

}  // namespace algograde

#pragma once

#include <string>
#include <string_view>

namespace algograde {

/// Makes text safe for one kind of file.
using Escape = std::string (*)(std::string_view);

/// For HTML and XML, in content and in quoted attributes. Also applies `printable`.
std::string escape_markup(std::string_view text);

/// For a plain text file, or text that was made safe already.
std::string escape_nothing(std::string_view text);

}  // namespace algograde

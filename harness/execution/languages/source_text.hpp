#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace algograde {

// Rough reading of source code, for the questions that need no compiler.

enum class Comments { slashes, hash };

/// The length of the comment or the literal that starts `text`, or 0.
std::size_t length_of_comment_or_literal(std::string_view text, Comments comments);

/// With spaces in the place of each comment and each literal, so that all else stays where it is.
std::string without_comments(std::string_view source, Comments comments);

/// Names and numbers, and each other character that is not white space. They point into `code`.
std::vector<std::string_view> tokens_of(std::string_view code);
bool is_name_token(std::string_view token);

/// Without each line end that a backslash continues.
std::string with_lines_joined(std::string_view source);

}  // namespace algograde

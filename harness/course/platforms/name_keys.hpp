#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace algograde {

/// The same for any letter case, and for any way in which Unicode can write an accent.
std::string folded(std::string_view text);

/// Its runs of letters and digits.
std::vector<std::string> folded_words(std::string_view name);

/// Only the letters and digits of a name, in lower case: what is left of it in a Canvas file name.
std::string name_key(std::string_view name);

/// The keys of each rotation of its words, so that "Doe, Sam" and "Sam Doe" share one.
std::set<std::string> rotated_name_keys(std::string_view name);

}  // namespace algograde

#pragma once

#include <string>
#include <string_view>

namespace algograde {

/// `decode_text` for source code. In Shift-JIS, GBK and Big5 the second byte of a character can be
/// that of a backslash, which would join two lines or escape a quote. Nothing in a file says which
/// of them it is in, so each such character becomes a stand-in that compilers take as one letter.
std::string decode_source(std::string_view bytes);

}  // namespace algograde

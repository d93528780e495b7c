#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "harness/base/support/files.hpp"

namespace algograde {

/// Takes a document piece by piece: the keys of a large class do not fit in memory.
using Sink = std::function<void(std::string_view)>;

/// Stands in a frame template's data for the pieces that `write_framed` puts there.
constexpr const char* kBodyMark = "\x01";

/// Gives `frame` to `sink`, with what `write_body` gives it in the place of kBodyMark.
void write_framed(const Sink& sink, const std::string& frame,
                  const std::function<void()>& write_body);

/// Replaces `path` with all that `write` gives its sink, or else leaves it as it was.
void write_in_pieces(const fs::path& path, const std::function<void(const Sink&)>& write);

}  // namespace algograde

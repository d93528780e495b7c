#pragma once

#include <string>
#include <string_view>

namespace algograde {

/// A stored name as UTF-8 (read as code page 437 if it is not), with `/` for `\`, and without `.`
/// parts, doubled slashes or a final one. `..` and a leading `/` stay, for `escapes_folder`.
std::string clean_entry_name(std::string_view stored);

/// Whether a clean name is absolute, starts with a drive letter or has a `..` part.
bool escapes_folder(std::string_view name);

/// What a desktop adds by itself: `__MACOSX/`, `.DS_Store`, `._*`, `Thumbs.db`, `desktop.ini`.
bool is_desktop_litter(std::string_view name);

/// Whether the name ends as those of the archives that ArchiveReader opens do.
bool has_archive_extension(std::string_view name);

}  // namespace algograde

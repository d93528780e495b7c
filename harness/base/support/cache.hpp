#pragma once

#include <functional>
#include <optional>
#include <string>

#include "harness/base/support/files.hpp"

// The cache below XDG_CACHE_HOME. An entry is a folder named after a hash of all that went into it.
// It counts only while each file has the size and time that were stamped when it was made. Past
// ALGOGRADE_CACHE_MB (1024 by default) the entries used longest ago are removed.

namespace algograde {

/// Where the cache is, or nothing if it cannot be written there.
const std::optional<fs::path>& cache_folder();

std::optional<fs::path> find_cached(const std::string& key);

/// The entry, filled by `make` first if need be. Concurrent callers wait for the one that makes it.
/// Nothing if there is no cache, or if `make` returned false.
std::optional<fs::path> make_cached(const std::string& key,
                                    const std::function<bool(const fs::path&)>& make);

void drop_cached(const std::string& key);

/// For an entry that is one string, checked against its hash when read.
std::optional<std::string> read_cached(const std::string& key);
void write_cached(const std::string& key, std::string_view content);

}  // namespace algograde

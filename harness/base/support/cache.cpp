#include "harness/base/support/cache.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <thread>

#include "harness/base/support/environment.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

constexpr const char* kStamp = "stamp";

std::string stamp_of(const fs::path& entry) {
  std::vector<std::string> lines;
  std::error_code ignored;
  for (const auto& file : fs::directory_iterator(entry, ignored)) {
    if (file.path().filename() == kStamp) continue;
    lines.push_back(fmt::format(
        "{} {} {}", file.path().filename().string(), file.file_size(ignored),
        static_cast<long long>(file.last_write_time(ignored).time_since_epoch().count())));
  }
  std::ranges::sort(lines);
  return "entry\n" + join(lines, "\n");
}

void empty_entry(const fs::path& entry) {
  std::error_code ignored;
  for (const auto& file : fs::directory_iterator(entry, ignored)) fs::remove_all(file, ignored);
}

void evict_past_limit(const fs::path& kept) {
  // Counting every entry as at least this large bounds their number too.
  constexpr std::uintmax_t kLeastBytes = kMegabyte / 2;
  const std::string setting = environment_variable("ALGOGRADE_CACHE_MB").value_or("");
  const std::uintmax_t limit = parse_integer(setting).value_or(1024) * kMegabyte;
  std::vector<std::tuple<fs::file_time_type, std::uintmax_t, fs::path>> entries;
  std::error_code error;
  for (const auto& entry : fs::directory_iterator(kept.parent_path(), error)) {
    std::uintmax_t bytes = 0;
    for (const auto& file : fs::directory_iterator(entry, error)) {
      const std::uintmax_t size = file.file_size(error);
      bytes += error ? 0 : size;
    }
    entries.emplace_back(entry.last_write_time(error), std::max(bytes, kLeastBytes), entry.path());
  }
  std::ranges::sort(entries, std::greater<>());
  std::uintmax_t total = 0;
  for (const auto& [used, bytes, path] : entries) {
    if ((total += bytes) <= limit || path == kept) continue;
    const FileDescriptor lock(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (flock(lock.get(), LOCK_EX | LOCK_NB) == 0) fs::remove_all(path, error);
  }
}

std::optional<fs::path> find_cache_folder() {
  const auto base = environment_variable("XDG_CACHE_HOME");
  const auto home = environment_variable("HOME");
  if (!base && !home) return std::nullopt;
  std::error_code error;
  const fs::path folder =
      fs::absolute(base ? fs::path(*base) : fs::path(*home) / ".cache", error) / "algograde";
  fs::create_directories(folder, error);
  fs::permissions(folder, fs::perms::owner_all, error);
  if (error || access(folder.c_str(), W_OK) != 0) return std::nullopt;
  return fs::canonical(folder, error);
}

}  // namespace

const std::optional<fs::path>& cache_folder() {
  static const std::optional<fs::path> folder = find_cache_folder();
  return folder;
}

std::optional<fs::path> find_cached(const std::string& key) {
  if (!cache_folder()) return std::nullopt;
  const fs::path entry = *cache_folder() / key;
  try {
    if (read_file(entry / kStamp, kMegabyte) != stamp_of(entry)) return std::nullopt;
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
  std::error_code ignored;
  fs::last_write_time(entry, fs::file_time_type::clock::now(), ignored);
  return entry;
}

std::optional<fs::path> make_cached(const std::string& key,
                                    const std::function<bool(const fs::path&)>& make) {
  if (auto found = find_cached(key); found || !cache_folder()) return found;
  const fs::path entry = *cache_folder() / key;
  std::error_code ignored;
  fs::create_directories(entry, ignored);
  const FileDescriptor lock(open(entry.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  while (flock(lock.get(), LOCK_EX | LOCK_NB) != 0) {
    if (errno != EWOULDBLOCK) return std::nullopt;
    throw_if_interrupted();
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  if (auto found = find_cached(key)) return found;
  empty_entry(entry);
  try {
    if (make(entry)) {
      write_file(entry / kStamp, stamp_of(entry));
      evict_past_limit(entry);
      return entry;
    }
  } catch (const std::runtime_error&) {
    // A full disk, say. The caller can do without.
  } catch (const Interrupted&) {
    fs::remove_all(entry, ignored);
    throw;
  }
  empty_entry(entry);
  return std::nullopt;
}

void drop_cached(const std::string& key) {
  std::error_code ignored;
  if (cache_folder()) fs::remove(*cache_folder() / key / kStamp, ignored);
}

std::optional<std::string> read_cached(const std::string& key) {
  const auto entry = find_cached(key);
  if (!entry) return std::nullopt;
  try {
    const std::string stored = read_file(*entry / "content", 64 * kMegabyte);
    const std::size_t hash_end = stored.find('\n');
    std::string content = stored.substr(hash_end + 1);
    if (stored.substr(0, hash_end) == Hash{key, content}.hex()) return content;
  } catch (const InputError&) {
    // Evicted between the look and the read.
  }
  drop_cached(key);
  return std::nullopt;
}

void write_cached(const std::string& key, std::string_view content) {
  make_cached(key, [&](const fs::path& entry) {
    write_file(entry / "content", Hash{key, content}.hex() + "\n" + std::string(content));
    return true;
  });
}

}  // namespace algograde

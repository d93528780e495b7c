#include "harness/course/platforms/download.hpp"

#include <unistd.h>

#include "harness/base/archive/entry_name.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

constexpr ArchiveLimits kClassLimits = {.max_entries = 2'000'000, .max_bytes = 65'536 * kMegabyte};

std::set<std::string> names_in_folder(const fs::path& folder, std::error_code& error) {
  std::set<std::string> names;
  for (fs::directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
    names.insert(at->path().filename().string());
  }
  return names;
}

}  // namespace

void visit_on_disk(const fs::path& place, const std::string& path,
                   const std::function<void(const Entry&)>& visitor) {
  throw_if_interrupted();
  std::error_code error;
  const fs::file_status status = fs::symlink_status(place, error);
  const auto save = [&](const fs::path& to, std::size_t max_bytes) {
    if (access(place.c_str(), R_OK) != 0) throw InputError(printable(path) + ": cannot be read");
    if (fs::file_size(place) > max_bytes) return false;
    fs::remove(to);
    return fs::copy_file(place, to);
  };
  const EntryKind kind = fs::is_symlink(status)        ? EntryKind::link
                         : fs::is_regular_file(status) ? EntryKind::file
                         : fs::is_directory(status)    ? EntryKind::folder
                                                       : EntryKind::special;
  const auto litter = is_environment_part(place) ? path : litter_by_name(path, kind);
  if (kind != EntryKind::folder || litter) return visitor({path, kind, save, litter});
  const std::set<std::string> names = names_in_folder(place, error);
  visitor({path, error ? EntryKind::special : EntryKind::folder});
  for (const std::string& name : names) visit_on_disk(place / name, path + "/" + name, visitor);
}

TemporaryFolder scratch_in(const fs::path& work_folder) {
  fs::create_directories(work_folder);
  return TemporaryFolder(work_folder);
}

std::string item_of(const Entry& entry) {
  if (entry.path.starts_with('/')) return entry.path;
  const std::size_t slash = entry.path.find('/');
  if (slash != std::string::npos) return entry.path.substr(0, slash + 1);
  // A link may stand for a student's folder, and must then be refused in that student's name.
  return entry.path + (entry.kind == EntryKind::file ? "" : "/");
}

bool is_folder_item(std::string_view item) { return item.ends_with('/'); }

Download::Download(const fs::path& source) : source_(source) {
  std::error_code error;
  const fs::file_status status = fs::status(source, error);
  if (error) throw InputError(printable(source.string()) + ": " + error.message());
  is_archive_ = fs::is_regular_file(status);
  if (!is_archive_ && !fs::is_directory(status)) {
    throw InputError(printable(source.string()) + ": is neither a folder nor an archive");
  }
  if (is_archive_) environments_.emplace(ArchiveReader(source_, source_.string(), kClassLimits));
}

fs::path Download::path_of(const std::string& item) const {
  return source_ / (top_ + item.substr(0, item.size() - (is_folder_item(item) ? 1 : 0)));
}

std::set<std::string> Download::items() const {
  std::set<std::string> items;
  if (is_archive_) {
    visit_archive([&](const Entry& entry) { items.insert(item_of(entry)); });
    return items;
  }
  std::error_code error;
  const std::set<std::string> names = names_in_folder(path_of(""), error);
  if (error) throw InputError(printable(path_of("").string()) + ": " + error.message());
  for (const std::string& name : names) {
    const bool is_file = fs::is_regular_file(fs::symlink_status(path_of(name), error));
    items.insert(name + (is_file ? "" : "/"));
  }
  return items;
}

Download Download::inside(const std::string& item) const {
  Download inner = *this;
  inner.top_ += item;
  return inner;
}

void Download::visit(const std::set<std::string>& wanted,
                     const std::function<void(const Entry&)>& visitor) const {
  if (is_archive_) {
    return visit_archive([&](const Entry& entry) {
      if (wanted.contains(item_of(entry))) visitor(entry);
    });
  }
  for (const std::string& item : wanted) {
    visit_on_disk(path_of(item), path_of(item).filename().string(), visitor);
  }
}

void Download::visit_archive(const std::function<void(const Entry&)>& visitor) const {
  ArchiveReader reader(source_, source_.string(), kClassLimits);
  const auto save = [&](const fs::path& to, std::size_t most) { return reader.save(to, most); };
  while (const std::optional<ArchiveEntry> entry = reader.next()) {
    if (entry->name.size() > top_.size() && entry->name.starts_with(top_)) {
      auto litter = environments_->litter_in(*entry);
      if (litter) litter->erase(0, top_.size());
      visitor({entry->name.substr(top_.size()), entry->kind, save, litter});
    }
  }
}

}  // namespace algograde

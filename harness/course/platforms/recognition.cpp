#include "harness/course/platforms/recognition.hpp"

#include <algorithm>

#include "harness/base/archive/entry_name.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

constexpr int kMaxWrappingFolders = 4;

std::string reason_to_pass_over(const std::string& item, const Download& download,
                                const IntakeOptions& options) {
  if (escapes_folder(item)) return "its path leads out of the download";
  if (litter_by_name(item, is_folder_item(item) ? EntryKind::folder : EntryKind::file))
    return kLitterReason;
  const auto holds = [&](const fs::path& folder) {
    return !folder.empty() && lies_within(folder, download.path_of(item));
  };
  if (!download.is_archive() && (holds(options.work_folder) || holds(options.out_folder))) {
    return "the grader's own output";
  }
  return "";
}

/// A platform's names must outnumber the plain folders, so that one odd name decides nothing.
RecognisedClass recognise_top(const Download& download, const IntakeOptions& options) {
  RecognisedClass found{folders_platform(), download};
  for (const std::string& item : download.items()) {
    const std::string reason = reason_to_pass_over(item, download, options);
    if (reason.empty()) found.items.insert(item);
    if (!reason.empty()) found.left_out.push_back({item, reason});
  }
  std::ptrdiff_t most = 0;
  for (const Platform& platform : all_platforms()) {
    const auto typical = std::ranges::count_if(found.items, platform.is_typical);
    const auto plain = std::ranges::count_if(found.items, [&](const std::string& item) {
      return is_folder_item(item) && !platform.is_typical(item);
    });
    if (typical > plain && typical > most) {
      found.platform = platform;
      most = typical;
    }
  }
  return found;
}

bool is_plain_layout(const RecognisedClass& found) {
  return found.platform.name == folders_platform().name;
}

/// What two hand-ins would have in common and two parts of one project would not: being an archive,
/// or a source's name. Empty for other files.
std::string sign_of_hand_in(const Entry& entry, const IntakeOptions& options) {
  if (entry.kind != EntryKind::file || entry.litter) return "";
  if (has_archive_extension(entry.path)) return "/archive";
  if (!is_folder_item(item_of(entry))) return "";
  const fs::path file = lower_case(entry.path);
  const std::set<std::string> by_products = {"", ".h", ".hpp", ".o", ".txt", ".md", ".in", ".out"};
  const std::string stem = file.stem().string();
  const bool expected = std::ranges::count(options.expected_stems, stem) > 0;
  return expected && !by_products.contains(file.extension().string()) ? stem : "";
}

/// Whether a lone folder holds a class, rather than being a class of one.
bool looks_like_a_class(const RecognisedClass& inner, const IntakeOptions& options) {
  if (std::ranges::count(inner.left_out, ".git/", &LeftOut::name) > 0 &&
      !inner.download.is_archive())
    return false;
  std::map<std::string, std::string> first_holder;
  bool shared = false;
  inner.download.visit(inner.items, [&](const Entry& entry) {
    const std::string sign = shared ? "" : sign_of_hand_in(entry, options);
    if (sign.empty()) return;
    shared = first_holder.emplace(sign, item_of(entry)).first->second != item_of(entry);
  });
  return shared;
}

std::optional<std::string> only_folder(const RecognisedClass& found) {
  std::vector<std::string> folders;
  std::ranges::copy_if(found.items, std::back_inserter(folders), found.platform.is_typical);
  if (folders.size() != 1) return std::nullopt;
  std::error_code error;
  const bool can_enter =
      found.download.is_archive() ||
      fs::is_directory(fs::symlink_status(found.download.path_of(folders[0]), error));
  return can_enter ? std::optional(folders[0]) : std::nullopt;
}

RecognisedClass recognise_below(const Download& download, const IntakeOptions& options, int depth) {
  RecognisedClass outer = recognise_top(download, options);
  if (!is_plain_layout(outer) || depth == kMaxWrappingFolders) return outer;
  const std::optional<std::string> wrapper = only_folder(outer);
  if (!wrapper) return outer;
  RecognisedClass inner = recognise_below(download.inside(*wrapper), options, depth + 1);
  if (is_plain_layout(inner) && !looks_like_a_class(inner, options)) return outer;
  inner.left_out.insert(inner.left_out.end(), outer.left_out.begin(), outer.left_out.end());
  for (const std::string& item : outer.items) {
    if (item != *wrapper) inner.left_out.push_back({item, "outside the class folder " + *wrapper});
  }
  return inner;
}

}  // namespace

RecognisedClass recognise_class(const fs::path& source, const IntakeOptions& options) {
  return recognise_below(Download(source), options, 0);
}

}  // namespace algograde

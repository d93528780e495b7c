#pragma once

#include <optional>
#include <string>

#include "harness/base/support/files.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// How well a file's name fits a problem. Less is better.
struct NameMatch {
  std::size_t ancestor = 0;  ///< 0 for the problem's own id, 1 for the spec that it extends
  /// 0 for the plain name. Copies such as `wis-2` or `wis (2)` come after it, the highest first.
  std::int64_t copy_rank = 0;

  auto operator<=>(const NameMatch&) const = default;
};

/// Letter case, `_`, `-` and spaces make no difference. The extension is not looked at.
std::optional<NameMatch> match_name(const fs::path& file, const std::string& id,
                                    const std::vector<std::string>& ancestors = {});

/// Letter case, `_`, `-` and spaces make no difference.
bool is_same_name(std::string_view first, std::string_view second);

/// As in `wis_final.py` or `SamWis.java`.
bool has_id_in_name(const fs::path& file, const std::string& id);

}  // namespace algograde

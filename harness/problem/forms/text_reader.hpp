#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "harness/problem/model/scope.hpp"

namespace algograde {

/// Why a text is no value of a type. The caller words it for its own readers.
struct TextFault {
  enum class Kind {
    ends_early,
    bad_token,         ///< `token` is no value of `type`
    bad_length,        ///< `found` is outside the limits of the length
    wrong_count,       ///< the count `wanted` has `found` items after it
    missing_constant,  ///< `token` stands where `constant` should
    extra_text,        ///< `token` and `found` - 1 more come after the value
    too_large,
  };
  Kind kind = Kind::ends_early;
  std::size_t line = 1;
  std::string position;  ///< "entry 2 of weights"
  const Type* type = nullptr;
  std::string_view token;  ///< points into the text
  std::string constant;
  std::int64_t wanted = 0;
  std::int64_t found = 0;
};

struct ReadingRules {
  /// The scope of each instance that the text answers. Empty if the text is an input.
  std::vector<Scope> instances;
  /// Whether an empty line is only a gap, and never an empty list or text.
  bool skips_blank_lines = false;
};

/// For each slot, the line of each of its values.
using LinesBySlot = std::vector<std::vector<std::uint32_t>>;

/// Reads the type's layout. Any white space parts tokens, and line ends matter only where nothing
/// else says where a list or a text stops. Limits other than lengths are not checked.
std::variant<Data, TextFault> read_text(const Type& type, std::string_view text,
                                        const ReadingRules& rules, LinesBySlot* lines = nullptr);

}  // namespace algograde

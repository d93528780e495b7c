#include "harness/course/classroom/shard.hpp"

#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {

Shard parse_shard(const std::string& text) {
  const std::size_t slash = std::min(text.find('/'), text.size());
  const std::int64_t number = parse_integer(text.substr(0, slash)).value_or(0);
  const std::int64_t count =
      parse_integer(text.substr(std::min(slash + 1, text.size()))).value_or(0);
  if (number < 1 || number > count || count > static_cast<std::int64_t>(kMostShards)) {
    throw InputError(fmt::format("the shard `{}` is not I/N, with I from 1 to N and N at most {}",
                                 excerpt(text), kMostShards));
  }
  return {static_cast<std::size_t>(number), static_cast<std::size_t>(count)};
}

}  // namespace algograde

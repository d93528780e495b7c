#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "harness/problem/model/type.hpp"

namespace algograde {

// Values as the drivers get and give them: 64-bit words in this machine's byte order.
//
//   integer, bool   one word            list, optional   the number of items, then the items
//   real            a double's bits     record           its fields
//   text            its length, then its bytes, padded to whole words
//   choice          the record of its alternative, whose first field is the tag
//
// A linked structure is the list of its nodes, as model/linked.hpp describes it.

void put_word(std::string& bytes, std::int64_t word);
void put_value(std::string& bytes, const Type& type, const Data& value);

/// Nothing unless the bytes are exactly one value of the type. They come from a submission's
/// process.
std::optional<Data> read_value(const Type& type, std::string_view bytes);

}  // namespace algograde

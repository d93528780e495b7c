#pragma once

#include <optional>
#include <string>

#include "harness/execution/running/run.hpp"
#include "harness/problem/model/shape.hpp"

// Arguments and answers as 64-bit words in this machine's byte order. A number is one word. A list
// is its length and then its items. A text is its length and then its bytes, padded to whole words.

namespace algograde {

void put_word(std::string& bytes, std::int64_t word);
void put_field(std::string& bytes, const Field& field, const Column& column);
void put_answer(std::string& bytes, const Answer& answer, bool is_list);

enum class FrameType : std::int64_t { integers, reals, words, unreadable, exception, native_crash };

struct FrameHeader {
  FrameType type;
  std::uint64_t items;
  std::uint64_t words;
  std::uint64_t steps;
  std::int64_t cpu_nanoseconds;
};

/// Nothing if the frame is not what its header says. It comes from the submission's own process.
std::optional<Answer> read_items(const FrameHeader& header, std::string_view payload);

}  // namespace algograde

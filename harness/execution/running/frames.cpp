#include "harness/execution/running/frames.hpp"

#include <cstdint>
#include <cstring>
#include <optional>
#include <string_view>
#include <utility>

#include "harness/problem/forms/wire.hpp"

namespace algograde {
namespace {

enum class FrameType : std::int64_t {
  answer,
  unreadable,
  exception,
  native_crash,
  leak,
  banned,
  thread_error,
  error_before_call,
  end_pointer,
  moves,
  program_ended
};

struct FrameHeader {
  FrameType type = FrameType::answer;
  std::uint64_t words = 0;
  std::uint64_t steps = 0;
  std::int64_t cpu_nanoseconds = 0;
};

/// Null for a frame that holds no exception.
std::optional<ThrownException> CrashReport::*field_for(FrameType frame) {
  switch (frame) {
    case FrameType::exception:
      return &CrashReport::exception;
    case FrameType::banned:
      return &CrashReport::banned;
    case FrameType::thread_error:
      return &CrashReport::in_thread;
    case FrameType::error_before_call:
      return &CrashReport::before_call;
    default:
      return nullptr;
  }
}

/// Null for a frame that has no place here.
const Type* type_in(FrameType frame, const Type* answer, const RunLimits& limits) {
  static const Type text{.kind = Type::Kind::text};
  static const Type exception = record_of({{"type", text}, {"message", text}, {"place", text}});
  static const Type numbers = list_of({});
  if (frame == FrameType::answer) return answer;
  if (frame == FrameType::unreadable) return answer != nullptr ? &text : nullptr;
  if (field_for(frame) != nullptr) return &exception;
  if (frame == FrameType::program_ended) return limits.shares_process ? &numbers : nullptr;
  return frame == FrameType::native_crash || frame == FrameType::leak ||
                 frame == FrameType::end_pointer || frame == FrameType::moves
             ? &numbers
             : nullptr;
}

/// Returns true if the frame ends a call, or the run of a program that stays.
bool note_frame(const FrameHeader& header, Data value, Run& run) {
  if (header.type == FrameType::leak) {
    const Integers& words = value.integers();
    if (words.size() >= 2) run.leak = {words[0], words[1], {words.begin() + 2, words.end()}};
    return false;
  }
  if (const auto field = field_for(header.type)) {
    run.crash.*field = {value[0].text(), value[1].text(), value[2].text()};
    return false;
  }
  if (header.type == FrameType::end_pointer) {
    run.took_end_pointer = true;
    return false;
  }
  if (header.type == FrameType::moves) {
    if (value.size() == 1) run.moves = value[0].integer();
    return false;
  }
  if (header.type == FrameType::native_crash) {
    const Integers& words = value.integers();
    if (words.size() >= 3)
      run.crash.native = {words[0],
                          static_cast<NativeCrash::Damage>(words[1] & 3),
                          words[2],
                          {words.begin() + 3, words.end()}};
    return false;
  }
  run.steps = header.steps;
  run.cpu_seconds = static_cast<double>(header.cpu_nanoseconds) / 1e9;
  if (header.type == FrameType::program_ended) return true;
  if (header.type == FrameType::unreadable) {
    run.answer = Unreadable{value.text()};
  } else if (value.is_sequence() && value.size() > kLongestList) {
    run.ending = Ending::too_much_output;
  } else {
    run.answer = std::move(value);
  }
  return true;
}

}  // namespace

bool FrameReader::take(std::string& bytes, const Type* answer, const RunLimits& limits, Run& run) {
  while (bytes.size() - taken_ >= sizeof(FrameHeader)) {
    FrameHeader header;
    std::memcpy(&header, bytes.data() + taken_, sizeof header);
    const Type* type = type_in(header.type, answer, limits);
    if (type != nullptr && header.words > limits.answer_bytes / 8) {
      run.ending = Ending::too_much_output;
      return true;
    }
    const std::string_view payload =
        std::string_view(bytes).substr(taken_ + sizeof header, header.words * 8);
    if (type != nullptr && payload.size() < header.words * 8) break;
    std::optional<Data> value = type != nullptr ? read_value(*type, payload) : std::nullopt;
    if (!value) {
      run.ending = Ending::crashed;
      run.crash.broke_protocol = true;
      return true;
    }
    taken_ += sizeof header + payload.size();
    if (note_frame(header, std::move(*value), run)) return true;
  }
  bytes.erase(0, std::exchange(taken_, 0));
  return false;
}

}  // namespace algograde

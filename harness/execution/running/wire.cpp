#include "harness/execution/running/wire.hpp"

#include <cstring>

namespace algograde {
namespace {

constexpr std::size_t kWord = sizeof(std::int64_t);

void put_text(std::string& bytes, const std::string& text) {
  put_word(bytes, std::ssize(text));
  bytes.append(text).append(-text.size() % kWord, '\0');
}

template <typename Number>
void put_items(std::string& bytes, const std::vector<Number>& items) {
  bytes.append(reinterpret_cast<const char*>(items.data()), items.size() * kWord);
}

void put_items(std::string& bytes, const Words& items) {
  for (const std::string& item : items) put_text(bytes, item);
}

template <typename List>
std::optional<Answer> read_numbers(std::uint64_t count, std::string_view payload) {
  if (count != payload.size() / kWord) return std::nullopt;
  List items(count);
  if (count > 0) std::memcpy(items.data(), payload.data(), payload.size());
  return items;
}

std::optional<Answer> read_texts(std::uint64_t count, std::string_view payload) {
  if (count > payload.size() / kWord) return std::nullopt;
  Words items;
  items.reserve(count);
  while (items.size() < count) {
    std::uint64_t size = 0;
    if (payload.size() < kWord) return std::nullopt;
    std::memcpy(&size, payload.data(), kWord);
    if (size > payload.size() - kWord) return std::nullopt;
    items.emplace_back(payload.substr(kWord, size));
    payload.remove_prefix(kWord + size + -size % kWord);
  }
  return items;
}

}  // namespace

void put_word(std::string& bytes, std::int64_t word) {
  bytes.append(reinterpret_cast<const char*>(&word), kWord);
}

void put_field(std::string& bytes, const Field& field, const Column& column) {
  if (field.kind == FieldKind::text) return put_text(bytes, field.text_of(column));
  if (field.kind != FieldKind::number) put_word(bytes, std::ssize(column));
  if (field.kind != FieldKind::words) return put_items(bytes, column);
  for (const std::int64_t rank : column) put_text(bytes, field.word_of(rank));
}

void put_answer(std::string& bytes, const Answer& answer, bool is_list) {
  if (is_list) put_word(bytes, static_cast<std::int64_t>(size_of(answer)));
  std::visit([&](const auto& items) { put_items(bytes, items); }, answer);
}

std::optional<Answer> read_items(const FrameHeader& header, std::string_view payload) {
  switch (header.type) {
    case FrameType::integers:
    case FrameType::native_crash:
      return read_numbers<Integers>(header.items, payload);
    case FrameType::reals:
      return read_numbers<Reals>(header.items, payload);
    case FrameType::words:
    case FrameType::unreadable:
    case FrameType::exception:
      return read_texts(header.items, payload);
  }
  return std::nullopt;
}

}  // namespace algograde

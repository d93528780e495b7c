#include "harness/problem/forms/wire.hpp"

#include <bit>
#include <vector>

namespace algograde {
namespace {

constexpr std::size_t kWord = sizeof(std::int64_t);

void put_text(std::string& bytes, const std::string& text) {
  put_word(bytes, std::ssize(text));
  bytes.append(text).append(-text.size() % kWord, '\0');
}

template <typename Number>
void put_numbers(std::string& bytes, const std::vector<Number>& numbers) {
  bytes.append(reinterpret_cast<const char*>(numbers.data()), numbers.size() * kWord);
}

/// Once the bytes run out or make no sense, `is_sound` is false and all that is read is empty.
class WireReader {
 public:
  explicit WireReader(std::string_view bytes) : rest_(bytes) {}

  bool has_read_all() const { return is_sound_ && rest_.empty(); }

  Data read(const Type& type) {
    if (type.is(Type::Kind::real)) return std::bit_cast<double>(word());
    if (type.is(Type::Kind::boolean)) return word() != 0;
    if (type.is(Type::Kind::integer)) return word();
    if (type.is(Type::Kind::text)) return text();
    if (type.is(Type::Kind::choice)) return alternative(type);
    const bool is_record = type.is(Type::Kind::record);
    const std::size_t size = is_record
                                 ? type.parts.size()
                                 : count(type.is(Type::Kind::optional) ? 1 : rest_.size() / kWord);
    if (type.is_list_of(Type::Kind::integer)) return numbers<Integers>(size);
    if (type.is_list_of(Type::Kind::real)) return numbers<Reals>(size);
    if (type.is_list_of(Type::Kind::text)) {
      Words texts(size);
      for (std::string& one : texts) one = text();
      return texts;
    }
    Items items;
    while (items.size() < size && is_sound_)
      items.push_back(read(type.parts[is_record ? items.size() : 0].type));
    return items;
  }

 private:
  Data alternative(const Type& choice) {
    const std::size_t tag = count(choice.parts.size() - 1);
    const std::vector<Field>& fields = choice.parts[tag].type.parts;
    if (fields.size() == 1) return bare_tag(tag);
    if (fields.size() == 2 && fields[1].type.is(Type::Kind::integer))
      return Integers{static_cast<std::int64_t>(tag), word()};
    Items items;
    items.reserve(fields.size());
    items.emplace_back(tag);
    while (items.size() < fields.size()) items.push_back(read(fields[items.size()].type));
    return items;
  }

  /// Shared, since a long sequence has many of each.
  const Data& bare_tag(std::size_t tag) {
    while (tags_.size() <= tag) tags_.emplace_back(Integers{std::ssize(tags_)});
    return tags_[tag];
  }

  std::string_view take(std::size_t size) {
    is_sound_ = is_sound_ && size <= rest_.size();
    const std::string_view bytes = rest_.substr(0, is_sound_ ? size : 0);
    rest_.remove_prefix(bytes.size());
    return bytes;
  }

  std::int64_t word() {
    std::int64_t number = 0;
    take(kWord).copy(reinterpret_cast<char*>(&number), kWord);
    return number;
  }

  std::size_t count(std::size_t most) {
    const auto size = static_cast<std::size_t>(word());
    is_sound_ = is_sound_ && size <= most;
    return is_sound_ ? size : 0;
  }

  std::string text() {
    const std::size_t size = count(rest_.size());
    return std::string(take(size + -size % kWord).substr(0, size));
  }

  template <typename List>
  List numbers(std::size_t size) {
    List list(size);
    if (size > 0) take(size * kWord).copy(reinterpret_cast<char*>(list.data()), size * kWord);
    return list;
  }

  std::string_view rest_;
  bool is_sound_ = true;
  Items tags_;
};

}  // namespace

void put_word(std::string& bytes, std::int64_t word) {
  bytes.append(reinterpret_cast<const char*>(&word), kWord);
}

void put_value(std::string& bytes, const Type& type, const Data& value) {
  if (type.is(Type::Kind::real)) return put_word(bytes, std::bit_cast<std::int64_t>(value.real()));
  if (type.is_number()) return put_word(bytes, value.integer());
  if (type.is(Type::Kind::text)) return put_text(bytes, value.text());
  const bool is_record = type.is(Type::Kind::record);
  if (!is_record && !type.is(Type::Kind::choice))
    put_word(bytes, static_cast<std::int64_t>(value.size()));
  if (value.has_integers()) return put_numbers(bytes, value.integers());
  if (type.is(Type::Kind::choice)) return put_value(bytes, type.chosen(value), value);
  if (type.is_list_of(Type::Kind::real)) return put_numbers(bytes, value.reals());
  for (std::size_t i = 0, size = value.size(); i < size; ++i)
    put_value(bytes, type.parts[is_record ? i : 0].type, value[i]);
}

std::optional<Data> read_value(const Type& type, std::string_view bytes) {
  WireReader reader(bytes);
  Data value = reader.read(type);
  return reader.has_read_all() ? std::optional(std::move(value)) : std::nullopt;
}

}  // namespace algograde

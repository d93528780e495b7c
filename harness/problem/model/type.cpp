#include "harness/problem/model/type.hpp"

#include <cmath>

namespace algograde {

bool Type::holds(const std::function<bool(const Type&)>& test) const {
  return test(*this) ||
         std::ranges::any_of(parts, [&](const Field& part) { return part.type.holds(test); });
}

bool Type::holds(Kind other) const {
  return holds([&](const Type& type) { return type.is(other); });
}

const Type& Type::chosen(const Data& value) const {
  return parts.at(value.has_integers() ? value.integers()[0] : value[0].integer()).type;
}

std::optional<std::size_t> Type::find(std::string_view field) const {
  const auto found = std::ranges::find(parts, field, &Field::name);
  return found == parts.end() ? std::nullopt : std::optional<std::size_t>(found - parts.begin());
}

Data Type::from_number(std::int64_t number) const {
  if (is_ranked) return word_of(number);
  if (!is(Kind::real)) return number;
  // Both are exact as doubles, so the quotient is the double that the decimal text reads as.
  return static_cast<double>(number) / static_cast<double>(power_of_ten(decimals));
}

std::int64_t Type::to_number(const Data& value) const {
  if (is_ranked) return rank_of(value.text()).value_or(0);
  if (!is(Kind::real)) return value.integer();
  return std::llround(value.real() * static_cast<double>(power_of_ten(decimals)));
}

std::string Type::word_of(std::int64_t rank) const {
  std::string word;
  for (; rank > 0; rank = (rank - 1) / std::ssize(alphabet))
    word += alphabet[(rank - 1) % alphabet.size()];
  return {word.rbegin(), word.rend()};
}

std::optional<std::int64_t> Type::rank_of(std::string_view word) const {
  std::int64_t rank = 0;
  for (const char letter : word) {
    const std::size_t position = alphabet.find(letter);
    if (position == std::string::npos || rank > INT64_MAX / 2 / std::ssize(alphabet))
      return std::nullopt;
    rank = rank * std::ssize(alphabet) + static_cast<std::int64_t>(position) + 1;
  }
  return rank;
}

std::string Type::text_of(const Integers& letters) const {
  std::string text;
  text.reserve(letters.size());
  for (const std::int64_t letter : letters) text += alphabet[letter];
  return text;
}

Integers Type::letters_of(std::string_view text) const {
  Integers letters;
  letters.reserve(text.size());
  for (const char letter : text)
    letters.push_back(static_cast<std::int64_t>(is_bytes ? static_cast<unsigned char>(letter)
                                                         : alphabet.find(letter)));
  return letters;
}

Type list_of(Type item) { return {.kind = Type::Kind::list, .parts = {{"", std::move(item)}}}; }

Type bytes_type() {
  Type bytes{.kind = Type::Kind::text, .is_line = true, .has_outer_spaces = true, .is_bytes = true};
  for (int byte = 0; byte < 256; ++byte) bytes.alphabet += static_cast<char>(byte);
  return bytes;
}

void add_alternative(Type& choice, const std::string& name, std::vector<Field> fields) {
  const std::int64_t tag = std::ssize(choice.parts);
  const bool has_fields = !fields.empty();
  fields.insert(fields.begin(), {"", {.values = {.range = {tag, tag}}, .is_tag = true}});
  Type record = record_of(std::move(fields));
  record.layout[0].pieces[0] = {.kind = LayoutLine::Piece::Kind::constant,
                                .text = has_fields ? name + " " : name};
  choice.parts.push_back({name, std::move(record)});
}

Type record_of(std::vector<Field> fields) {
  Type record{.kind = Type::Kind::record, .parts = std::move(fields)};
  LayoutLine line;
  for (std::size_t f = 0; f < record.parts.size(); ++f) line.pieces.push_back({.field = f});
  if (!line.pieces.empty()) record.layout.push_back(line);
  return record;
}

const Type& entry_type(const Type& record, ColumnName column) {
  const Type& item = record.parts[column.field].type.item();
  return column.part ? item.parts[*column.part].type : item;
}

Integers column_of(const Data& record, ColumnName column) {
  if (!column.part) return record.column(column.field);
  const Data rows = record[column.field];
  Integers numbers(rows.size());
  for (std::size_t row = 0; row < numbers.size(); ++row)
    numbers[row] = rows[row][*column.part].integer();
  return numbers;
}

Data with_column(const Data& record, ColumnName column, Integers numbers) {
  if (!column.part) return record.with(column.field, std::move(numbers));
  Items rows = record[column.field].items();
  for (std::size_t row = 0; row < rows.size(); ++row)
    rows[row] = rows[row].with(*column.part, numbers[row]);
  return record.with(column.field, std::move(rows));
}

std::int64_t power_of_ten(int exponent) {
  std::int64_t power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

}  // namespace algograde

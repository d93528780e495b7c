#include "harness/problem/model/instance_text.hpp"

#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

void append_cell(std::string& text, const Field& field, std::int64_t cell) {
  if (!text.empty() && text.back() != '\n') text += ' ';
  if (field.kind == FieldKind::words) {
    text += field.word_of(cell);
  } else {
    const fmt::format_int digits(cell);
    text.append(digits.data(), digits.size());
  }
}

void append_field(std::string& text, const Field& field, const Column& column) {
  if (field.kind == FieldKind::text) {
    text += (text.empty() || text.back() == '\n' ? "" : " ") + field.text_of(column);
    return;
  }
  for (const std::int64_t cell : column) append_cell(text, field, cell);
}

class InstanceReader {
 public:
  InstanceReader(const InstanceShape& shape, std::string_view text, std::string_view source)
      : shape_(shape), rest_(text), source_(source), lines_(shape.fields.size()) {
    instance_.fields.resize(shape.fields.size());
  }

  Instance read() {
    for (const LayoutLine& line : shape_.layout) {
      if (line.one_line_a_row) {
        for (std::int64_t row = length_of(line.fields[0]); row > 0; --row) {
          for (const std::size_t field : line.fields) read_cell(field);
        }
      } else {
        for (const std::size_t field : line.fields) read_field(field);
      }
    }
    if (const std::string_view extra = next_token(); !extra.empty()) {
      fail(line_, fmt::format("\"{}\" comes after the end of the instance; is {} right?",
                              excerpt(extra), shape_.fields[shape_.size_field()].name));
    }
    if (const auto violation = shape_.violation(instance_)) {
      const auto& lines = lines_[violation->field];
      fail(violation->row < lines.size() ? lines[violation->row] : line_, violation->message);
    }
    return std::move(instance_);
  }

 private:
  [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
    throw InputError(fmt::format("{}:{}: {}", printable(source_), line, cause));
  }

  /// Text pasted from a web page or a PDF has no-break spaces.
  std::size_t separator_at(std::size_t at) const {
    if (is_space(rest_[at])) return 1;
    return rest_.substr(at).starts_with("\u00A0") ? 2 : 0;
  }

  std::string_view next_token() {
    std::size_t line = line_;
    while (!rest_.empty() && separator_at(0) > 0) {
      if (rest_[0] == '\n') ++line;
      rest_.remove_prefix(separator_at(0));
    }
    std::size_t size = 0;
    while (size < rest_.size() && separator_at(size) == 0) ++size;
    if (size > 0) line_ = line;
    const std::string_view token = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return token;
  }

  std::string_view required_token(std::size_t index) {
    const std::string_view token = next_token();
    if (!token.empty()) return token;
    const Field& field = shape_.fields[index];
    if (field.kind == FieldKind::number || field.kind == FieldKind::text) {
      fail(line_, "the input ends before " + field.name);
    }
    fail(line_, fmt::format("the input ends after {} of the {} {}", instance_.column(index).size(),
                            length_of(index), field.name));
  }

  std::int64_t length_of(std::size_t field) const {
    return shape_.fields[field].length->in(instance_);
  }

  void read_cell(std::size_t index) {
    const Field& field = shape_.fields[index];
    const std::string_view token = required_token(index);
    const bool is_word = field.kind == FieldKind::words;
    const auto cell = is_word ? field.rank_of(token) : parse_integer(token);
    if (!cell) {
      fail(line_, is_word
                      ? fmt::format("\"{}\" is not a short word of the letters {}, as {} needs",
                                    excerpt(token), field.alphabet, field.name)
                      : fmt::format("\"{}\" is not a whole number from {} to {}, as {} needs",
                                    excerpt(token), field.range.min, field.range.max, field.name));
    }
    // A length is checked at once, since the reading of its columns depends on it.
    if (shape_.is_length(index) && !field.range.holds(*cell)) {
      fail(line_, fmt::format("{} is {}; it must be from {} to {}", field.name, *cell,
                              field.range.min, field.range.max));
    }
    instance_.fields[index].push_back(*cell);
    lines_[index].push_back(line_);
  }

  void read_text(std::size_t index) {
    const Field& field = shape_.fields[index];
    const std::string_view token = required_token(index);
    for (const char letter : token) {
      const std::size_t position = field.alphabet.find(letter);
      if (position == std::string::npos) {
        fail(line_, fmt::format("{} may hold only the letters {}", field.name, field.alphabet));
      }
      instance_.fields[index].push_back(static_cast<std::int64_t>(position));
    }
    // The layout may leave out a text's length, which the text itself then gives.
    if (Column& length = instance_.fields[field.length->field]; length.empty()) {
      length.push_back(std::ssize(token) - field.length->offset);
    }
  }

  void read_field(std::size_t index) {
    const FieldKind kind = shape_.fields[index].kind;
    if (kind == FieldKind::text) return read_text(index);
    for (std::int64_t left = kind == FieldKind::number ? 1 : length_of(index); left > 0; --left) {
      read_cell(index);
    }
  }

  const InstanceShape& shape_;
  std::string_view rest_;
  std::string_view source_;
  std::size_t line_ = 1;
  Instance instance_;
  std::vector<std::vector<std::size_t>> lines_;  ///< where each cell was read
};

}  // namespace

std::string format_instance(const InstanceShape& shape, const Instance& instance) {
  std::string text;
  for (const LayoutLine& line : shape.layout) {
    if (!line.one_line_a_row) {
      for (const std::size_t f : line.fields)
        append_field(text, shape.fields[f], instance.column(f));
      text += '\n';
      continue;
    }
    for (std::size_t row = 0; row < instance.column(line.fields[0]).size(); ++row) {
      for (const std::size_t f : line.fields) {
        append_cell(text, shape.fields[f], instance.column(f)[row]);
      }
      text += '\n';
    }
  }
  return text;
}

Instance parse_instance(const InstanceShape& shape, std::string_view text,
                        std::string_view source) {
  return InstanceReader(shape, text, source).read();
}

std::string instance_on_a_line(const InstanceShape& shape, const Instance& instance) {
  return excerpt(trim(replace_all(format_instance(shape, instance), "\n", " ")), 400);
}

std::string instance_in_prose(const InstanceShape& shape, const Instance& instance) {
  std::vector<std::string> named;
  std::string cells;
  for (std::size_t f = 0; f < shape.fields.size(); ++f) {
    if (shape.is_length(f)) continue;
    cells.clear();
    append_field(cells, shape.fields[f], instance.column(f));
    named.push_back(shape.fields[f].name + " " + cells);
  }
  return named.size() == 1 ? cells : join(named, "; ");
}

}  // namespace algograde

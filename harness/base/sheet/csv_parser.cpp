#include "harness/base/sheet/csv_parser.hpp"

#include <csv.h>

#include <utility>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// Also drops the no-break and zero-width spaces that come with text pasted from a web page.
std::string_view trim_blanks(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    text = trim(text);
    for (const std::string_view blank : {"\u00A0", "\u202F", "\u3000", "\u200B", "\uFEFF"}) {
      if (text.starts_with(blank)) text.remove_prefix(blank.size());
      if (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
  }
  return text;
}

std::string cell_text(std::string_view bytes) {
  const std::string decoded = decode_text(bytes);
  std::string_view text = trim_blanks(decoded);
  // How exports make a spreadsheet keep leading zeros: ="007".
  if (text.starts_with("=\"") && text.find('"', 2) == text.size() - 1) {
    text = text.substr(2, text.size() - 3);
  }
  return std::string(text);
}

/// libcsv's lenient mode, which lets O"Brien stand, would let one lost quote swallow whole rows.
bool has_sound_quotes(std::string_view raw) {
  raw = trim(raw);
  if (!raw.starts_with('"')) return true;
  return raw.size() > 1 && raw.ends_with('"') &&
         !contains(replace_all(raw.substr(1, raw.size() - 2), "\"\"", ""), "\"");
}

/// Feeds libcsv a byte at a time, since its callbacks do not say where they are.
class RowCollector {
 public:
  RowCollector(std::string_view text, char separator) : text_(text) {
    csv_init(&parser_, CSV_REPALL_NL);
    csv_set_delim(&parser_, separator);
  }
  RowCollector(const RowCollector&) = delete;
  RowCollector& operator=(const RowCollector&) = delete;
  ~RowCollector() { csv_free(&parser_); }

  ParsedCsv collect(std::size_t begin, std::size_t max_rows) {
    for (at_ = cell_begin_ = begin; at_ < text_.size(); ++at_) {
      if (csv_parse(&parser_, &text_[at_], 1, on_cell, on_row_end, this) != 1) {
        throw GraderFault(std::string("cannot parse CSV: ") + csv_strerror(csv_error(&parser_)));
      }
      if (parsed_.broken_quote_line || parsed_.rows.size() == max_rows) return std::move(parsed_);
    }
    csv_fini(&parser_, on_cell, on_row_end, this);
    return std::move(parsed_);
  }

 private:
  static void on_cell(void* bytes, std::size_t size, void* collector) {
    auto& self = *static_cast<RowCollector*>(collector);
    const std::size_t begin = std::exchange(self.cell_begin_, self.at_ + 1);
    if (self.row_.cells.empty()) self.row_.line = self.line_at(begin);
    if (!has_sound_quotes(self.text_.substr(begin, self.at_ - begin))) {
      self.parsed_.broken_quote_line = self.line_at(begin);
    }
    self.row_.cells.push_back(
        {cell_text({static_cast<const char*>(bytes), size}), begin, self.at_});
  }

  static void on_row_end(int /*terminator*/, void* collector) {
    auto& self = *static_cast<RowCollector*>(collector);
    self.cell_begin_ = self.at_ + 1;
    Row row = std::exchange(self.row_, {});
    // An empty row is still one when it is parsed with another separator than its own.
    const bool is_empty =
        row.width() <= 1 && row.text(0).find_first_not_of(",;|\t") == std::string::npos;
    const bool is_remark =
        row.width() == 1 && (row.text(0).starts_with("# ") || row.text(0).starts_with("```"));
    if (!is_empty && !is_remark && !self.parsed_.broken_quote_line) {
      self.parsed_.rows.push_back(std::move(row));
    }
  }

  /// Positions must come in rising order.
  std::size_t line_at(std::size_t position) {
    for (; counted_to_ < position; ++counted_to_) {
      const std::string_view rest = text_.substr(counted_to_);
      const bool lone_return =
          rest[0] == '\r' && !rest.starts_with("\r\n") && !rest.starts_with("\r\r\n");
      if (rest[0] == '\n' || lone_return) ++line_;
    }
    return line_;
  }

  csv_parser parser_{};
  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t cell_begin_ = 0;
  std::size_t counted_to_ = 0;
  std::size_t line_ = 1;
  Row row_;
  ParsedCsv parsed_;
};

}  // namespace

const std::string& Row::text(std::optional<std::size_t> column) const {
  static const std::string empty;
  return column && *column < cells.size() ? cells[*column].text : empty;
}

std::size_t Row::width() const {
  std::size_t size = cells.size();
  while (size > 0 && cells[size - 1].text.empty()) --size;
  return size;
}

ParsedCsv parse_csv(std::string_view text, std::size_t begin, char separator,
                    std::size_t max_rows) {
  return RowCollector(text, separator).collect(begin, max_rows);
}

}  // namespace algograde

#include "harness/execution/languages/java/class_file.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// The layout is that of chapter 4 of the Java Virtual Machine Specification.
class ClassFileReader {
 public:
  explicit ClassFileReader(std::string_view bytes) : rest_(bytes) {}

  ClassFile read() {
    take(8);  // the magic number and the version
    read_constants();
    take(6);  // flags, this class and its superclass
    take(2 * number(2));
    for (int fields_then_methods = 0; fields_then_methods < 2; ++fields_then_methods) {
      for (std::size_t left = number(2); left > 0; --left) {
        take(6);
        read_attributes();
      }
    }
    read_attributes();
    for (const auto& [index, name] : names_) file_.uses.push_back({name, lines_[index]});
    return file_;
  }

 private:
  enum Tag : std::uint8_t {
    kText = 1,
    kLong = 5,
    kDouble = 6,
    kClass = 7,
    kField = 9,
    kInterfaceMethod = 11
  };

  struct Constant {
    std::size_t tag = 0;
    std::string_view text;
    std::size_t first = 0;
    std::size_t second = 0;
  };

  std::string_view take(std::size_t size) {
    const std::string_view bytes = rest_.substr(0, size);
    rest_.remove_prefix(bytes.size());
    return bytes;
  }

  static std::size_t number_in(std::string_view bytes) {
    std::size_t value = 0;
    for (const char byte : bytes) value = value * 256 + static_cast<unsigned char>(byte);
    return value;
  }

  std::size_t number(std::size_t size) { return number_in(take(size)); }

  void read_constants() {
    constants_.resize(number(2));
    for (std::size_t index = 1; index < constants_.size(); ++index) {
      Constant& one = constants_[index];
      one.tag = number(1);
      const bool has_one_index =
          one.tag == kClass || one.tag == 8 || one.tag == 16 || one.tag >= 19;
      if (one.tag == kText) {
        one.text = take(number(2));
      } else if (one.tag == kLong || one.tag == kDouble) {
        take(8);
        ++index;
      } else {
        one.first = number(one.tag == 15 ? 1 : 2);
        one.second = has_one_index ? 0 : number(2);
      }
    }
    const auto text_of = [&](std::size_t index) {
      return replace_all(replace_all(constants_.at(constants_.at(index).first).text, "/", "."), "$",
                         ".");
    };
    for (std::size_t index = 1; index < constants_.size(); ++index) {
      const Constant& one = constants_[index];
      if (one.tag == kClass) names_[index] = text_of(index);
      if (one.tag >= kField && one.tag <= kInterfaceMethod)
        names_[index] = text_of(one.first) + "." + text_of(one.second);
    }
  }

  void read_attributes(std::string_view code = {}) {
    for (std::size_t left = number(2); left > 0; --left) {
      const std::string_view name = constants_.at(number(2)).text;
      const std::string_view body = take(number(4));
      const std::string_view after = std::exchange(rest_, body);
      if (name == "SourceFile") file_.source = constants_.at(number(2)).text;
      if (name == "LineNumberTable") read_lines(code);
      if (name == "Code") {
        take(4);
        const std::string_view instructions = take(number(4));
        take(8 * number(2));
        read_attributes(instructions);
      }
      rest_ = after;
    }
  }

  /// An operand that looks like an instruction could give a wrong line, and nothing worse.
  void read_lines(std::string_view code) {
    constexpr unsigned char kGetStatic = 0xB2;
    constexpr unsigned char kNew = 0xBB;
    std::map<std::size_t, std::int64_t> lines_by_start = {{0, 0}};
    for (std::size_t left = number(2); left > 0; --left) {
      const std::size_t start = number(2);
      lines_by_start[start] = static_cast<std::int64_t>(number(2));
    }
    for (std::size_t at = 0; at + 2 < code.size(); ++at) {
      const auto operation = static_cast<unsigned char>(code[at]);
      if (operation < kGetStatic || operation > kNew) continue;
      const std::int64_t line = std::prev(lines_by_start.upper_bound(at))->second;
      std::int64_t& first = lines_[number_in(code.substr(at + 1, 2))];
      first = first == 0 ? line : std::min(first, line);
    }
  }

  std::string_view rest_;
  std::vector<Constant> constants_;
  std::map<std::size_t, std::string> names_;
  std::map<std::size_t, std::int64_t> lines_;
  ClassFile file_;
};

}  // namespace

ClassFile read_class_file(std::string_view bytes) { return ClassFileReader(bytes).read(); }

}  // namespace algograde

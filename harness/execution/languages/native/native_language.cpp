#include "harness/execution/languages/native/native_language.hpp"

#include <fmt/format.h>

#include "harness/base/support/text.hpp"

namespace algograde {

const std::string_view kNativeKeywords =
    "alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t "
    "char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr "
    "constinit continue decltype default delete do double dynamic_cast else enum explicit export "
    "extern false float for friend goto if inline int long mutable namespace new noexcept not "
    "not_eq "
    "nullptr operator or or_eq private protected public register reinterpret_cast requires "
    "restrict "
    "return short signed sizeof static static_assert static_cast struct switch template this "
    "thread_local throw true try typedef typeid typename typeof union unsigned using virtual void "
    "volatile wchar_t while xor xor_eq errno linux unix stdin stdout stderr EOF NULL";

std::optional<std::string> NativeLanguage::identify(fs::path& program) const {
  return ask_tool({program, "--version"});
}

std::string_view NativeLanguage::keywords() const { return kNativeKeywords; }

bool NativeLanguage::mentions(std::string_view source, const fs::path& file) const {
  const bool is_source = lower_case(file.extension().string()).starts_with(".c");
  if (is_source) return contains(source, file.stem().string() + ".h");
  return contains(source, file.filename().string() + "\"") ||
         contains(source, "<" + file.string() + ">");
}

std::string NativeLanguage::includes_of(const Signature& signature) {
  std::string lines;
  for (const SpecFile& file : signature.support) {
    if (lower_case(fs::path(file.name).extension().string()).starts_with(".h"))
      lines += "#include \"" + file.name + "\"\n";
  }
  return lines;
}

std::string native_integer(const Type& type, const std::string& otherwise) {
  return !type.declared.empty() ? type.declared : type.is_index ? "int" : otherwise;
}

std::string native_literal(std::int64_t number) {
  return number == INT64_MIN ? fmt::format("({}LL - 1)", number + 1) : fmt::format("{}LL", number);
}

Range range_to_hold(const Type& type) {
  const bool is_open = type.values.range == Quantity().range;
  if (is_open && native_integer(type) == "short") return {INT16_MIN, INT16_MAX};
  return is_open && native_integer(type) == "int" ? Range{INT32_MIN, INT32_MAX} : type.values.range;
}

}  // namespace algograde

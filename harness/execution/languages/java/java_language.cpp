#include <fmt/format.h>

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/java/java_binding.hpp"
#include "harness/execution/languages/java/java_build.hpp"
#include "harness/execution/languages/language.hpp"

namespace algograde {
namespace {

constexpr std::array<Clue, 7> kJavaClues = {{
    {"IndexOutOfBounds", kOutOfRange},
    {"StackOverflowError", kStackOverflow},
    {"NullPointerException", kNullPointer},
    {"/ by zero", kDivision},
    {"violates its general contract",
     "A comparator is not a strict order: its results contradict each other."},
    {"InputMismatchException", "A number in the input does not fit the type that reads it."},
    {"FileNotFound", kMissingFile},
}};

class JavaLanguage : public LanguageWithExceptions {
 public:
  JavaLanguage() : LanguageWithExceptions(kJavaClues) {}

  std::optional<std::string> identify(fs::path& program) const override {
    program = fs::canonical(program);
    return ask_tool({program.parent_path() / "java", "-Xmx32m", "-XX:-UsePerfData", "--version"});
  }

  std::string_view keywords() const override { return kJavaKeywords; }
  std::string_view wide_integer() const override { return "long"; }

  std::string how_to_print(std::size_t places) const override {
    return fmt::format("System.out.printf(\"%.{}f%n\", x)", places);
  }

  /// Nothing in a source says which jar it needs.
  bool mentions(std::string_view source, const fs::path& file) const override {
    return file.extension() == ".jar" || contains(source, file.stem().string());
  }

  std::string declaration(const Signature& signature) const override {
    return java_declaration(signature, "static");
  }

  std::string constructor_declaration(const Signature& signature) const override {
    return java_declaration(signature, "public");
  }

  std::string method_declaration(const Signature& method) const override {
    return java_declaration(method, "public");
  }
  bool keeps_functions_in_classes() const override { return true; }
  std::string_view place_of_function() const override { return "static, in any class"; }

  std::string preamble(const Signature& signature) const override {
    return java_preamble(signature);
  }
  BuildResult build(const Workshop& workshop) const override { return build_java(workshop); }
};

}  // namespace

const Language& java_language() {
  static const JavaLanguage language;
  return language;
}

}  // namespace algograde

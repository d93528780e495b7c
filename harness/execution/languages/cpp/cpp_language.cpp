#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/cpp/cpp_binding.hpp"
#include "harness/execution/languages/cpp/suite_build.hpp"
#include "harness/execution/languages/native/native_language.hpp"

namespace algograde {
namespace {

std::string cpp_parameters(const Signature& signature) {
  Words parameters;
  for (const auto& [name, type] : signature.parameters) {
    const bool is_small = type.is_number() || type.is_character || type.is_linked;
    const char* form = parameters.size() == signature.changes ? "{}& {}"
                       : is_small                             ? "{} {}"
                                                              : "const {}& {}";
    parameters.push_back(fmt::format(fmt::runtime(form), cpp_type(type), name));
  }
  return join(parameters, ", ");
}

class CppLanguage : public NativeLanguage {
 public:
  std::string dialect() const override { return "c++"; }

  std::string how_to_print(std::size_t places) const override {
    return fmt::format("std::cout << std::fixed << std::setprecision({}) << x (from <iomanip>)",
                       places);
  }

  std::string declaration(const Signature& original) const override {
    if (original.is_class()) return "\n" + outline_of_class(*this, original);
    const Signature signature = with_cpp_names(original);
    return fmt::format("{} {}({})",
                       signature.returns_nothing() ? "void" : cpp_type(signature.result),
                       signature.name, cpp_parameters(signature));
  }

  std::string constructor_declaration(const Signature& original) const override {
    return fmt::format("{}({})", original.name, cpp_parameters(with_cpp_names(original)));
  }

  BuildResult build(const Workshop& workshop) const override {
    return workshop.request().tests ? build_suite(workshop) : NativeLanguage::build(workshop);
  }

  std::string preamble(const Signature& original) const override {
    const Signature signature = with_cpp_names(original);
    std::string structs;
    for (const Type* record : records_in(signature)) {
      if (record->declared.empty() || signature.file_defining(*record) != nullptr) continue;
      structs += "struct " + record->declared + " {\n";
      for (const auto& [name, type] : record->parts)
        structs += fmt::format("  {} {};\n", cpp_type(type), name);
      structs += "};\n";
    }
    std::string headers;
    const std::string code = structs + declaration(original);
    for (const auto& [type, header] :
         {std::pair{"optional", "optional"}, {"tuple", "tuple"}, {"pair", "utility"}}) {
      if (contains(code, fmt::format("std::{}<", type)))
        headers += fmt::format("#include <{}>\n", header);
    }
    return headers + includes_of(signature) + (structs.empty() ? "" : "\n" + structs);
  }

  std::string adapter(const Signature& signature, const Sources& sources) const override {
    const auto names_it = [&](const SpecFile& file) {
      return contains(file.content, signature.name);
    };
    return names_it(sources.primary) || std::ranges::any_of(sources.companions, names_it)
               ? cpp_adapter(signature)
               : "";
  }

  Call call_in(std::string_view object) const override {
    if (contains(object, "algograde_adapter21algograde_was_deduced")) return Call::by_deduction;
    return contains(object, "algograde_adapter21algograde_is_callable") ? Call::as_declared
                                                                        : Call::impossible;
  }
};

}  // namespace

const Language& cpp_language() {
  static const CppLanguage language;
  return language;
}

}  // namespace algograde

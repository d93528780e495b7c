#include <string>
#include <string_view>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/c/c_binding.hpp"
#include "harness/execution/languages/native/native_language.hpp"

namespace algograde {
namespace {

class CLanguage : public NativeLanguage {
 public:
  std::string dialect() const override { return "c"; }

  std::string how_to_print(std::size_t places) const override {
    return "printf(\"%." + std::to_string(places) + "f\\n\", x)";
  }

  std::string declaration(const Signature& signature) const override {
    return c_declaration(signature);
  }

  std::string_view place_of_function() const override { return "defined in this file"; }

  std::string preamble(const Signature& signature) const override {
    const std::string structs = c_structs(signature);
    return includes_of(signature) + (structs.empty() ? "" : "\n" + structs);
  }

  std::string adapter(const Signature& signature, const Sources& sources) const override {
    return c_adapter(signature, sources.primary.content);
  }

  /// An adapter that does not fit the function does not compile.
  Call call_in(std::string_view object) const override {
    return contains(object, "algograde_send_answer") ? Call::by_deduction : Call::impossible;
  }
};

}  // namespace

const Language& c_language() {
  static const CLanguage language;
  return language;
}

}  // namespace algograde

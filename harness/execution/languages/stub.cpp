#include "harness/execution/languages/stub.hpp"

#include <algorithm>
#include <array>

#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/problem/forms/in_words.hpp"

namespace algograde {
namespace {

std::string filled_stub(const Signature& signature, const Toolchain& toolchain, bool is_function,
                        Json data) {
  const Language& language = language_of(toolchain);
  data["declaration"] = is_function ? language.declaration(signature) : "";
  data["preamble"] =
      language.preamble(is_function ? signature : Signature{.support = signature.support});
  return render_template("harness/execution/languages/" + toolchain.id + "/templates/stub.mustache",
                         data, escape_nothing);
}

}  // namespace

std::string stub_for(const Spec& spec, const Toolchain& toolchain) {
  Json data = {{"id", spec.id}, {"lines", Json::array()}};
  // A constant word of the layout must not end the comment, or join the next line to it.
  for (const std::string& line : layout_in_words(spec.instance.type, spec.instance, "input"))
    data["lines"].push_back(
        replace_all(replace_all(replace_all(line, "`", ""), "*/", "* /"), "\\", "/"));
  if (data["lines"].empty()) data["lines"].push_back("nothing");
  return filled_stub(signature_of(spec, toolchain), toolchain, spec.interface != Interface::program,
                     data);
}

std::string stub_for(const Signature& signature, const Toolchain& toolchain, bool is_function) {
  return filled_stub(signature, toolchain, is_function, {{"id", signature.name}});
}

bool is_untouched_stub(std::string_view source, const Spec& spec, const Toolchain& toolchain) {
  const Comments comments = language_of(toolchain).comments();
  const std::string code = without_comments(source, comments);
  const Signature signature = signature_of(spec, toolchain);
  return std::ranges::any_of(std::array{true, false}, [&](bool is_function) {
    const std::string stub =
        without_comments(stub_for(signature, toolchain, is_function), comments);
    return tokens_of(code) == tokens_of(stub);
  });
}

}  // namespace algograde

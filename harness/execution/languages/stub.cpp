#include "harness/execution/languages/stub.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>
#include <span>
#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/problem/forms/in_words.hpp"
#include "harness/problem/spec/runs_reader.hpp"

namespace algograde {
namespace {

/// One that mentions every type that any of them does, for the lines that must come before them.
Signature all_in_one(const std::vector<Signature>& functions) {
  Signature all = functions[0];
  for (const Signature& function : std::span(functions).subspan(1)) {
    all.parameters.insert(all.parameters.end(), function.parameters.begin(),
                          function.parameters.end());
    all.parameters.push_back({function.name, function.result});
  }
  return all;
}

/// With no functions, it is a program's.
std::string filled_stub(const std::vector<Signature>& functions,
                        const std::vector<SpecFile>& support, const Toolchain& toolchain,
                        Json data) {
  const Language& language = language_of(toolchain);
  data["is_program"] = functions.empty();
  data["preamble"] =
      language.preamble(functions.empty() ? Signature{.support = support} : all_in_one(functions));
  for (const Signature& function : functions) {
    if (!function.is_class()) {
      data["functions"].push_back({{"declaration", language.declaration(function)},
                                   {"is_first", &function == functions.data()}});
      continue;
    }
    data["class"] = function.name;
    data["constructor"] = language.constructor_declaration(function);
    for (const Signature& method : function.methods)
      data["methods"].push_back({{"declaration", language.method_declaration(method)}});
  }
  return render_template("harness/execution/languages/" + toolchain.id + "/templates/stub.mustache",
                         data, escape_nothing);
}

std::string stub_in_form(const Spec& spec, const Toolchain& toolchain, bool is_function,
                         Json data) {
  const auto own = spec.stub ? solution_toolchain(spec.stub->name, spec) : std::nullopt;
  if (own && own->id == toolchain.id) return spec.stub->content;
  if (!spec.has_instance() && spec.functions.empty() && !spec.package)
    return fmt::format("// The task is in statements/{}.md. Run ./check to test your solution.\n",
                       spec.id);
  const Signature whole = signature_of(spec, toolchain);
  std::vector<Signature> functions;
  for (const Spec& function : spec.functions)
    functions.push_back(signature_of(function, toolchain));
  if (is_function && functions.empty() && !spec.package) functions.push_back(whole);
  data["id"] = spec.id;
  data["has_runs"] = !spec.runs.empty();
  return filled_stub(functions, whole.support, toolchain, std::move(data));
}

}  // namespace

std::string stub_for(const Spec& spec, const Toolchain& toolchain) {
  Json lines = Json::array();
  // A constant word of the layout must not end the comment, or join the next line to it.
  for (const std::string& line : spec.runs.empty()
                                     ? layout_in_words(spec.instance.type, spec.instance, "input")
                                     : runs_in_words(spec))
    lines.push_back(replace_all(replace_all(replace_all(line, "`", ""), "*/", "* /"), "\\", "/"));
  if (lines.empty()) lines.push_back(spec.package ? "what the statement says" : "nothing");
  return stub_in_form(spec, toolchain, spec.interface != Interface::program,
                      {{"lines", lines},
                       {"heading", spec.runs.empty() ? "Standard input holds:" : "It is run as:"}});
}

std::string stub_for(const Signature& signature, const Toolchain& toolchain, bool is_function) {
  return filled_stub(is_function ? std::vector{signature} : std::vector<Signature>(),
                     signature.support, toolchain, {{"id", signature.name}});
}

bool is_untouched_stub(std::string_view source, const Spec& spec, const Toolchain& toolchain) {
  const Comments comments = language_of(toolchain).comments();
  const std::string code = without_comments(source, comments);
  return std::ranges::any_of(std::array{true, false}, [&](bool is_function) {
    const std::string stub =
        without_comments(stub_in_form(spec, toolchain, is_function, Json::object()), comments);
    return tokens_of(code) == tokens_of(stub);
  });
}

}  // namespace algograde

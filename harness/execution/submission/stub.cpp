#include "harness/execution/submission/stub.hpp"

#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/execution/languages/signature.hpp"

namespace algograde {

std::string stub_for(const Spec& spec, const Toolchain& toolchain) {
  const bool is_function = toolchain.has_functions && spec.interface != Interface::program;
  Json data = {{"id", spec.id},
               {"declaration", is_function ? declaration(signature_of(spec), toolchain) : ""}};
  for (const LayoutLine& line : spec.instance.layout) {
    std::vector<std::string> names;
    for (const std::size_t field : line.fields) names.push_back(spec.instance.fields[field].name);
    data["lines"].push_back((line.one_line_a_row ? "a line for each row: " : "") +
                            join(names, " "));
  }
  return render_template("student_template/stubs/" + toolchain.id + ".mustache", data,
                         escape_nothing);
}

bool is_untouched_stub(std::string_view source, const Spec& spec, const Toolchain& toolchain) {
  const std::string stub = stub_for(spec, toolchain);
  return split_words(source) == split_words(stub);
}

}  // namespace algograde

#include "harness/execution/languages/build.hpp"

#include <fmt/core.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/workshop.hpp"

namespace algograde {

Sources sources_of_file(const Spec& spec, SpecFile file) {
  const auto toolchain = toolchain_for(file.name, toolchains_of(spec));
  if (!toolchain)
    throw InputError(printable(file.name) + ": its extension is of no known language");
  return {*toolchain, std::move(file)};
}

BuildResult build(const BuildRequest& request) {
  const Toolchain& toolchain = request.sources.toolchain;
  if (request.interface == Interface::function && !toolchain.has_functions) {
    return CompileError{fmt::format("This problem asks for the function {}, in C++ or Python.",
                                    request.signature.name)};
  }
  const Workshop workshop(request);
  if (toolchain.family == Family::python) return build_python(workshop);
  return toolchain.family == Family::java ? build_java(workshop) : build_native(workshop);
}

}  // namespace algograde

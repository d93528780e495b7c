#include "harness/execution/languages/language.hpp"

#include <map>

namespace algograde {

const Language& language_of(const Toolchain& toolchain) {
  static const std::map<std::string, const Language*> languages = {{"cpp", &cpp_language()},
                                                                   {"c", &c_language()},
                                                                   {"python", &python_language()},
                                                                   {"java", &java_language()}};
  return *languages.at(toolchain.id);
}

std::string outline_of_class(const Language& language, const Signature& signature) {
  std::string lines = "  " + language.constructor_declaration(signature);
  for (const Signature& method : signature.methods)
    lines += "\n  " + language.method_declaration(method);
  return lines;
}

std::string declaration(const Spec& spec, const Toolchain& toolchain) {
  return language_of(toolchain).declaration(signature_of(spec, toolchain));
}

}  // namespace algograde

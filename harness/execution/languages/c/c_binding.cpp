#include "harness/execution/languages/c/c_binding.hpp"

#include <fmt/format.h>

#include <set>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/native/native_language.hpp"

namespace algograde {
namespace {

class CTypes {
 public:
  explicit CTypes(const Signature& signature) : signature_(signature) {}

  std::string structs;

  /// `place` names a list's struct.
  std::string name_of(const Type& type, const std::string& place) {
    if (type.is_character) return "char";
    if (type.link != Type::Link::none) return "struct " + type.declared + "*";
    if (type.is_linked)
      return (type.is_constant ? "const " : "") + name_of(type.item(), place) + "*";
    if (type.is(Type::Kind::integer)) return native_integer(type);
    if (type.is_scalar())
      return type.is(Type::Kind::real)   ? "double"
             : type.is(Type::Kind::text) ? "const char*"
                                         : "bool";
    if (type.is(Type::Kind::optional))
      return name_of(type.item(), place) + (type.item().is(Type::Kind::text) ? "" : "*");
    if (type.is(Type::Kind::list))
      return define(
          in_camel_case(place + "_list", true),
          fmt::format("  {}* items;\n  int count;\n", name_of(type.item(), place + "_item")));
    if (const SpecFile* header = signature_.file_defining(type))
      return (contains(header->content, "struct " + type.declared) ? "struct " : "") +
             type.declared;
    std::string members;
    for (const auto& [name, part] : type.parts)
      members += fmt::format("  {} {};\n", name_of(part, fmt::format("{}_{}", place, name)), name);
    return define(type.declared, members);
  }

  std::string declaration() {
    Words parameters;
    for (std::size_t p = 0; p < signature_.parameters.size(); ++p)
      parameters.push_back(parameter(signature_.parameters[p], p == signature_.changes));
    const Type& result = signature_.result;
    const bool returns_list = !signature_.changes && is_c_array(result);
    if (returns_list) parameters.emplace_back("int* answer_count");
    const std::string returned = signature_.changes ? "void"
                                 : returns_list     ? name_of(result.item(), "answer_item") + "*"
                                                    : name_of(result, "answer");
    return fmt::format("{} {}({})", returned, signature_.name,
                       parameters.empty() ? "void" : join(parameters, ", "));
  }

 private:
  std::string define(const std::string& name, const std::string& members) {
    if (defined_.insert(name).second)
      structs += fmt::format("struct {} {{\n{}}};\n", name, members);
    return "struct " + name;
  }

  std::string parameter(const Field& field, bool is_changed) {
    const auto& [name, type] = field;
    if (is_c_matrix(type))
      return fmt::format("{0}** {1}, int {1}_rows, int {1}_columns",
                         name_of(type.item().item(), name + "_item"), name);
    if (!is_c_array(type)) return name_of(type, name) + " " + name;
    const std::string item = name_of(type.item(), name + "_item");
    return fmt::format("{0}{1}* {2}, int {2}_count",
                       is_changed || item.ends_with('*') ? "" : "const ", item, name);
  }

  const Signature& signature_;
  std::set<std::string> defined_;
};

}  // namespace

bool is_c_array(const Type& type) { return type.is(Type::Kind::list) && !type.is_linked; }

bool is_c_matrix(const Type& type) {
  return is_c_array(type) && is_c_array(type.item()) && !type.item().length.is_free();
}

std::string c_declaration(const Signature& signature) {
  return CTypes(with_names_for(signature, kNativeKeywords)).declaration();
}

std::string c_structs(const Signature& signature) {
  const Signature named = with_names_for(signature, kNativeKeywords);
  CTypes types(named);
  types.declaration();
  return types.structs;
}

}  // namespace algograde

#include "harness/execution/languages/java/java_binding.hpp"

#include <fmt/format.h>

#include <string_view>
#include <vector>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/source_text.hpp"

namespace algograde {
namespace {

std::string java_type(const Type& type, bool is_boxed = false) {
  const auto either = [&](const char* plain, const char* boxed) {
    return is_boxed ? boxed : plain;
  };
  if (type.is_character) return either("char", "Character");
  if (type.is_bytes) return "byte[]";
  if (type.is_linked) return type.item().declared;
  if (type.link != Type::Link::none) return type.declared;
  if (type.is(Type::Kind::integer)) {
    if (type.declared == "short") return either("short", "Short");
    return type.declared == "int" || (type.declared.empty() && type.is_index)
               ? either("int", "Integer")
               : either("long", "Long");
  }
  if (type.is_number())
    return type.is(Type::Kind::real) ? either("double", "Double") : either("boolean", "Boolean");
  if (type.is(Type::Kind::list)) return java_type(type.item()) + "[]";
  if (type.is(Type::Kind::optional)) return java_type(type.item(), true);
  return type.is(Type::Kind::text) ? "String" : type.declared;
}

std::string java_fields(const std::vector<Field>& fields) {
  Words declared;
  for (const auto& [name, type] : fields) declared.push_back(java_type(type) + " " + name);
  return join(declared, ", ");
}

/// With a dot at its end, or empty.
std::string package_of(const SpecFile& file, const std::string& class_name) {
  if (file.name.ends_with(".jar")) {
    // A zip names its entries in plain text.
    const std::size_t slash = file.content.find("/" + class_name + ".class");
    if (slash == std::string::npos) return "";
    std::size_t start = slash;
    while (start > 0 && (is_letter(file.content[start - 1]) || is_digit(file.content[start - 1]) ||
                         contains("_/", file.content.substr(start - 1, 1))))
      --start;
    return replace_all(file.content.substr(start, slash + 1 - start), "/", ".");
  }
  const std::string code = without_comments(file.content, Comments::slashes);
  const std::string_view first = trim(std::string_view(code).substr(0, code.find(';')));
  return first.starts_with("package ") ? std::string(trim(first.substr(first.find(' ')))) + "."
                                       : "";
}

}  // namespace

Signature with_java_names(const Signature& signature) {
  Signature named = with_names_for(signature, kJavaKeywords);
  if (!named.is_class()) named.name = in_camel_case(named.name);
  return named;
}

std::string java_declaration(const Signature& original, std::string_view modifier) {
  const Signature signature = with_java_names(original);
  const std::string result = signature.is_class()          ? ""
                             : signature.returns_nothing() ? "void "
                                                           : java_type(signature.result) + " ";
  return fmt::format("{} {}{}({})", modifier, result, signature.name,
                     java_fields(signature.parameters));
}

std::string java_preamble(const Signature& original) {
  const Signature signature = with_java_names(original);
  std::string imports;
  std::string classes;
  for (const Type* record : records_in(signature)) {
    if (const SpecFile* file = signature.file_defining(*record)) {
      const std::string package = package_of(*file, record->declared);
      if (!package.empty()) imports += fmt::format("import {}{};\n", package, record->declared);
      continue;
    }
    classes += fmt::format("class {} {{\n", record->declared);
    for (const auto& [name, type] : record->parts)
      classes += fmt::format("  {} {};\n", java_type(type), name);
    classes += "}\n";
  }
  return imports + classes;
}

}  // namespace algograde

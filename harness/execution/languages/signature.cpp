#include "harness/execution/languages/signature.hpp"

#include <fmt/core.h>

#include <array>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

struct TypeNames {
  const char* driver;
  const char* cpp;
  const char* python;
};

const TypeNames& names_of(ValueType type) {
  static constexpr std::array<TypeNames, 6> kNames = {{
      {"integer", "long long", "int"},
      {"real", "double", "float"},
      {"text", "std::string", "str"},
      {"integers", "std::vector<long long>", "list[int]"},
      {"reals", "std::vector<double>", "list[float]"},
      {"words", "std::vector<std::string>", "list[str]"},
  }};
  return kNames[static_cast<std::size_t>(type)];
}

ValueType type_of(FieldKind kind) {
  if (kind == FieldKind::number) return ValueType::integer;
  if (kind == FieldKind::numbers) return ValueType::integers;
  return kind == FieldKind::text ? ValueType::text : ValueType::words;
}

ValueType type_of(const AnswerShape& answer) {
  if (answer.item == ItemType::real) return answer.is_list ? ValueType::reals : ValueType::real;
  if (answer.item == ItemType::word) return answer.is_list ? ValueType::words : ValueType::text;
  return answer.is_list ? ValueType::integers : ValueType::integer;
}

}  // namespace

std::string name_of(ValueType type) { return names_of(type).driver; }

Signature signature_of(const Spec& spec) {
  Signature signature{
      spec.function.name, {}, type_of(spec.answer), spec.answer.item == ItemType::index};
  for (const std::size_t index : spec.function.parameters) {
    const Field& field = spec.instance.fields[index];
    signature.parameters.push_back({field.name, type_of(field.kind)});
  }
  return signature;
}

std::string declaration(const Signature& signature, const Toolchain& toolchain) {
  const bool is_python = toolchain.family == Family::python;
  std::vector<std::string> parameters;
  for (const auto& [name, type] : signature.parameters) {
    const bool is_number = type == ValueType::integer || type == ValueType::real;
    parameters.push_back(is_python   ? fmt::format("{}: {}", name, names_of(type).python)
                         : is_number ? fmt::format("{} {}", names_of(type).cpp, name)
                                     : fmt::format("const {}& {}", names_of(type).cpp, name));
  }
  const std::string call = fmt::format("{}({})", signature.name, join(parameters, ", "));
  const TypeNames& result = names_of(signature.result);
  if (is_python) return fmt::format("def {} -> {}", call, result.python);
  return replace_all(result.cpp, "long long", signature.returns_indices ? "int" : "long long") +
         " " + call;
}

}  // namespace algograde

#include "harness/execution/languages/cpp/cpp_binding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>

#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/execution/languages/native/native_language.hpp"

namespace algograde {
namespace {

void keep_declared_names(Type& type, const Type& original) {
  type.declared = original.declared;
  for (std::size_t p = 0; p < type.parts.size(); ++p)
    keep_declared_names(type.parts[p].type, original.parts[p].type);
}

/// The adapter's class that reads and writes the type. A record's is added to `records`.
std::string codec_for(const Type& type, Json& records);

std::string record_codec(const Type& type, Json& records) {
  const bool is_linked = type.is_linked;
  const Type& record = is_linked ? type.item() : type;
  Json fields = Json::array();
  Words blank_fields;
  Words blank_values;
  for (const auto& [name, part] : record.parts) {
    const bool is_link = part.link != Type::Link::none;
    fields.push_back({{"index", fields.size()},
                      {"first", fields.empty()},
                      {"member", name},
                      {"is_link", is_link},
                      {"codec", codec_for(part, records)}});
    blank_fields.push_back(fmt::format("decltype(T_::{})()", name));
    if (!is_link) blank_values.push_back(blank_fields.back());
  }
  std::string codec = fmt::format("{}{}_", is_linked ? "Nodes" : "Record", records.size());
  records.push_back({{"record", codec},
                     {"fields", fields},
                     {"is_linked", is_linked},
                     {"is_owned", type.is_owned},
                     {"blank_fields", join(blank_fields, ", ")},
                     {"blank_values", join(blank_values, ", ")}});
  return codec;
}

std::string codec_for(const Type& type, Json& records) {
  if (type.is_character) return "Char_";
  if (type.is_linked) return record_codec(type, records);
  if (type.is(Type::Kind::integer))
    return fmt::format("Integer_<{}, {}>", native_literal(range_to_hold(type).min),
                       native_literal(range_to_hold(type).max));
  if (type.is_scalar())
    return type.is(Type::Kind::real) ? "Real_" : type.is(Type::Kind::text) ? "Text_" : "Bool_";
  if (type.is_list_of(Type::Kind::integer))
    return "Integers_<" + codec_for(type.item(), records) + " >";
  if (!type.is(Type::Kind::record))
    return (type.is(Type::Kind::list) ? "List_<" : "Optional_<") + codec_for(type.item(), records) +
           " >";
  return record_codec(type, records);
}

void forget_indices(Type& type) {
  type.is_index = false;
  for (Field& part : type.parts) forget_indices(part.type);
}

/// Calls with the declared types, which also suit overloads and templates. std::int64_t is long on
/// some systems and long long on others, so both are tried. A course's struct may not be declared
/// in this file, so a signature with records is left to deduction.
Json declared_calls(const Signature& signature) {
  Json calls = Json::array();
  const auto is_plain = [](const Field& parameter) {
    return !parameter.type.holds(Type::Kind::record) && !parameter.type.holds(Type::Kind::optional);
  };
  if (!std::ranges::all_of(signature.parameters, is_plain)) return calls;
  int rank = 6;
  for (const char* integer : {"long long", "long"}) {
    for (const char* reference : {"&", "&&"}) {
      Words types;
      for (Field parameter : signature.parameters) {
        forget_indices(parameter.type);
        types.push_back(cpp_type(parameter.type, integer) + reference);
      }
      calls.push_back({{"rank", rank--}, {"types", join(types, ", ")}});
    }
  }
  return calls;
}

Json parameters_of(const Signature& signature, Json& records) {
  Json parameters = Json::array();
  for (const auto& [name, type] : signature.parameters) {
    const std::size_t index = parameters.size();
    parameters.push_back({{"index", index},
                          {"first", index == 0},
                          {"is_changed", index == signature.changes},
                          {"type", cpp_type(type)},
                          {"is_deduced", !type.is_scalar()},
                          {"codec", codec_for(type, records)}});
  }
  return parameters;
}

Json function_data(const Signature& signature, Json& records) {
  Json data = {{"function", signature.name},
               {"result", codec_for(signature.result, records)},
               {"changed", signature.changes ? std::to_string(*signature.changes) : ""},
               {"declared_calls", declared_calls(signature)}};
  for (const auto& [name, type] : signature.parameters) {
    if (type.holds(Type::Kind::list)) data["needs_vector"] = true;
    if (type.holds(Type::Kind::text)) data["needs_string"] = true;
  }
  return data;
}

Json class_data(const Signature& signature, Json& records) {
  Json data = {{"class", signature.name}, {"methods", Json::array()}};
  for (const Signature& method : signature.methods) {
    Json throws = Json::array();
    for (const Thrown& thrown : method.throws) {
      throws.push_back({{"exception", thrown.type}, {"result_tag", thrown.tag}});
      if (thrown.type.starts_with("std::")) data["catches_standard"] = true;
    }
    if (!data.contains("element") && !method.parameters.empty())
      data["element"] = cpp_type(method.parameters[0].type);
    const std::size_t tag = data["methods"].size();
    data["methods"].push_back({{"method", method.name},
                               {"tag", tag},
                               {"parameters", parameters_of(method, records)},
                               {"returns", method.is_void ? "" : codec_for(method.result, records)},
                               {"catches", !throws.empty()},
                               {"throws", throws}});
  }
  data.emplace("element", "long long");
  return data;
}

}  // namespace

std::string cpp_type(const Type& type, const std::string& integer) {
  if (type.is_character) return "char";
  if (type.link != Type::Link::none) return type.declared + "*";
  if (type.is_linked) return (type.is_constant ? "const " : "") + type.item().declared + "*";
  if (type.is(Type::Kind::integer)) return native_integer(type, integer);
  if (type.is_scalar())
    return type.is(Type::Kind::real)   ? "double"
           : type.is(Type::Kind::text) ? "std::string"
                                       : "bool";
  if (!type.declared.empty()) return type.declared;
  Words parts;
  for (const Field& part : type.parts) parts.push_back(cpp_type(part.type, integer));
  const char* holder = type.is(Type::Kind::list)       ? "vector"
                       : type.is(Type::Kind::optional) ? "optional"
                       : parts.size() == 2             ? "pair"
                                                       : "tuple";
  return fmt::format("std::{}<{}>", holder, join(parts, ", "));
}

Signature with_cpp_names(const Signature& signature) {
  Signature named = with_names_for(signature, kNativeKeywords);
  for (std::size_t p = 0; p < named.parameters.size(); ++p)
    keep_declared_names(named.parameters[p].type, signature.parameters[p].type);
  keep_declared_names(named.result, signature.result);
  for (std::size_t m = 0; m < named.methods.size(); ++m)
    named.methods[m] = with_cpp_names(signature.methods[m]);
  return named;
}

std::string cpp_adapter(const Signature& original) {
  const Signature signature = with_cpp_names(original);
  Json records = Json::array();
  Json data =
      signature.is_class() ? class_data(signature, records) : function_data(signature, records);
  data["parameters"] = parameters_of(signature, records);
  // The plain words of the adapter, which `#define int long long` and its kin would change.
  data["words"] = {"int",   "long",   "double", "char",      "bool",   "const",     "auto",
                   "for",   "return", "void",   "unsigned",  "vector", "string",    "size",
                   "begin", "end",    "c_str",  "push_back", "get",    "value_type"};
  data["records"] = records;
  // Each codec that is left out saves the compiler a little on every grade.
  const std::string used = data.dump();
  for (const char* codec : {"Real_", "Bool_", "Text_", "Char_", "Optional_", "Nodes"})
    data["uses"][codec] = contains(used, codec);
  const char* name = signature.is_class() ? "class_adapter" : "adapter";
  return "\n" +
         render_template(fmt::format("harness/execution/languages/cpp/templates/{}.mustache", name),
                         data, escape_nothing);
}

}  // namespace algograde

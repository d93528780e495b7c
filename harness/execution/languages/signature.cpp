#include "harness/execution/languages/signature.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <set>

#include "harness/base/support/files.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/source_text.hpp"

namespace algograde {
namespace {

std::string unlike_keywords(std::string name, std::string_view keywords) {
  return contains(fmt::format(" {} ", keywords), " " + name + " ") ? name + "_" : std::move(name);
}

void rename_fields(std::vector<Field>& fields, const std::string& owner, std::string_view keywords);

void name_records(Type& type, const std::string& place, std::string_view keywords) {
  if (!type.is(Type::Kind::record)) {
    if (!type.is_scalar())
      name_records(type.parts[0].type, type.is(Type::Kind::list) ? place + "_item" : place,
                   keywords);
    return;
  }
  if (type.declared.empty()) type.declared = unlike_keywords(in_camel_case(place, true), keywords);
  rename_fields(type.parts, place + "_", keywords);
}

void rename_fields(std::vector<Field>& fields, const std::string& owner,
                   std::string_view keywords) {
  std::set<std::string> taken;
  for (auto& [name, type] : fields) {
    name_records(type, owner + name, keywords);
    name = unlike_keywords(name, keywords);
    while (!taken.insert(name).second) name += '_';
  }
}

void add_records(const Type& type, std::vector<const Type*>& records) {
  for (const Field& part : type.parts) add_records(part.type, records);
  if (type.is(Type::Kind::record) &&
      std::ranges::count(records, type.declared, &Type::declared) == 0)
    records.push_back(&type);
}

void add_methods(Signature& signature, const Spec& spec, const std::string& language,
                 bool is_reference) {
  const Type calls = signature.parameters.back().type;
  signature.parameters.pop_back();
  const std::vector<Field>& results = spec.answer.item().parts;
  for (std::size_t tag = 0; tag < spec.methods.size(); ++tag) {
    const auto& [name, call] = calls.item().parts[tag];
    Signature& method = signature.methods.emplace_back(Signature{
        name, {call.parts.begin() + 1, call.parts.end()}, results[tag].type.parts.back().type});
    method.support = signature.support;
    method.is_void = method.result.is_tag;
    for (const std::size_t index : spec.methods[tag].throws) {
      const std::map<std::string, std::string>& types = spec.exceptions[index].types;
      if (types.contains(language))
        method.throws.push_back({types.at(language), spec.methods.size() + 1 + index});
    }
    if (is_reference && !spec.methods[tag].precondition.empty())
      method.throws.push_back(
          {language == "cpp" ? "std::domain_error" : "AssertionError", results.size() - 1});
  }
}

}  // namespace

const SpecFile* Signature::file_defining(const Type& record) const {
  const auto defines = [&](const SpecFile& file) {
    if (file.name.ends_with(".jar")) return contains(file.content, record.declared + ".class");
    const std::string code = without_comments(
        file.content, file.name.ends_with(".py") ? Comments::hash : Comments::slashes);
    const std::vector<std::string_view> words = tokens_of(code);
    for (std::size_t i = 1; i < words.size(); ++i) {
      const std::string_view next = i + 1 < words.size() ? words[i + 1] : "";
      if (words[i] == record.declared && (words[i - 1] == "struct" || words[i - 1] == "class" ||
                                          words[i - 1] == "record" || next == ";" || next == "="))
        return true;
    }
    return false;
  };
  const auto file =
      record.declared.empty() ? support.end() : std::ranges::find_if(support, defines);
  return file != support.end() ? &*file : nullptr;
}

Signature signature_of(const Spec& spec, const Toolchain& toolchain, bool is_reference) {
  Signature signature{spec.function.name, {}, spec.one_answer(), spec.function.changes};
  for (const std::size_t field : spec.function.parameters)
    signature.parameters.push_back(spec.instance.one().parts[field]);
  for (const SupportFile& file : spec.support) {
    if (std::ranges::count(file.languages, toolchain.id) > 0)
      signature.support.push_back({file.name, file.content});
  }
  if (spec.is_class()) add_methods(signature, spec, toolchain.id, is_reference);
  return signature;
}

Signature with_names_for(Signature signature, std::string_view keywords) {
  signature.name = unlike_keywords(signature.name, keywords);
  rename_fields(signature.parameters, "", keywords);
  for (Signature& method : signature.methods) method = with_names_for(method, keywords);
  if (!signature.is_class()) name_records(signature.result, "answer", keywords);
  return signature;
}

std::vector<const Type*> records_in(const Signature& signature) {
  std::vector<const Type*> records;
  for (const Field& parameter : signature.parameters) add_records(parameter.type, records);
  if (!signature.changes && !signature.is_class()) add_records(signature.result, records);
  for (const Signature& method : signature.methods) {
    for (const Field& parameter : method.parameters) add_records(parameter.type, records);
    add_records(method.result, records);
  }
  return records;
}

std::string type_for_driver(const Type& type,
                            const std::function<std::string(const Type&)>& class_of) {
  if (type.is(Type::Kind::choice)) return "void";  // the methods say what the results are
  if (type.is_linked) return "linked " + type_for_driver(type.item(), class_of);
  if (type.link != Type::Link::none) return "link";
  if (type.is_character || type.is_bytes) return type.is_bytes ? "bytes" : "char";
  if (type.is_index) return fmt::format("integer -1 {}", INT32_MAX);
  if (type.is(Type::Kind::integer))
    return fmt::format("integer {} {}", type.values.range.min, type.values.range.max);
  if (type.is_scalar())
    return type.is(Type::Kind::real) ? "real" : type.is(Type::Kind::text) ? "text" : "bool";
  if (!type.is(Type::Kind::record))
    return (type.is(Type::Kind::list) ? "list " : "optional ") +
           type_for_driver(type.item(), class_of);
  std::string words = fmt::format("record {} {}", type.parts.size(), class_of(type));
  for (const auto& [name, part] : type.parts)
    words += fmt::format(" {} {}", name, type_for_driver(part, class_of));
  return words;
}

std::string methods_for_driver(const Signature& signature,
                               const std::function<std::string(const Type&)>& class_of) {
  std::string words = std::to_string(signature.methods.size());
  for (const Signature& method : signature.methods) {
    words += fmt::format(
        " {} {} {} {}", method.name, type_for_driver(record_of(method.parameters), class_of),
        method.is_void ? "void" : type_for_driver(method.result, class_of), method.throws.size());
    for (const Thrown& thrown : method.throws)
      words += fmt::format(" {} {}", thrown.tag, thrown.type);
  }
  return words;
}

std::string in_camel_case(std::string_view name, bool is_type) {
  std::string camel;
  for (std::size_t at = 0; at < name.size(); ++at) {
    const bool starts_word = at == 0 ? is_type : name[at - 1] == '_';
    if (name[at] == '_' && at + 1 < name.size() && is_letter(name[at + 1])) continue;
    camel += starts_word && name[at] >= 'a' && name[at] <= 'z'
                 ? static_cast<char>(name[at] - 'a' + 'A')
                 : name[at];
  }
  return camel;
}

}  // namespace algograde

#include "harness/problem/spec/class_reader.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <utility>
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/readability.hpp"
#include "harness/problem/spec/recipe_reader.hpp"
#include "harness/problem/spec/shape_reader.hpp"
#include "harness/problem/spec/toolchains.hpp"
#include "harness/problem/spec/type_reader.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostMethods = 32;
constexpr std::int64_t kUsualCalls = 100'000;
constexpr std::int64_t kMostCalls = 500'000;

bool is_qualified_name(const std::string& name) {
  const std::string plain = replace_all(replace_all(name, "::", "_"), ".", "_");
  return is_identifier(plain);
}

ExceptionSpec read_exception(const Yaml& node) {
  if (!is_identifier(node.key)) node.fail("an exception's name has letters, digits and _");
  node.allow_only(ids_of(read_toolchains()));
  ExceptionSpec exception{node.key};
  for (const Yaml& type : node.entries()) {
    if (!is_qualified_name(type.text())) type.fail("this must be the name of an exception's class");
    exception.types[type.key] = type.scalar;
  }
  return exception;
}

/// The usual names say what a method does, so that most specs need not.
Type::Effect effect_of(const Yaml& method) {
  if (const Yaml* effect = method.find("effect"))
    return static_cast<Type::Effect>(effect->choice({"none", "adds", "removes"}));
  const std::string name = lower_case(method.key);
  const auto starts_name = [&](const char* word) { return name.starts_with(word); };
  if (std::ranges::any_of(std::array{"pop", "remove", "erase", "del", "dequeue", "extract", "poll"},
                          starts_name))
    return Type::Effect::removes;
  return std::ranges::any_of(
             std::array{"push", "add", "insert", "put", "enqueue", "append", "offer"}, starts_name)
             ? Type::Effect::adds
             : Type::Effect::none;
}

void require_one_line(const Yaml& node, const Type& call) {
  if (call.holds([](const Type& type) { return type.is_linked || type.is_bytes || type.is_index; }))
    node.fail("a method takes and returns no nodes, bytes or indices");
  if (call.holds([](const Type& type) { return type.is_length; }))
    node.fail("a method's list needs a length of its own, such as `length: {min: 0, max: 9}`");
  Type calls = list_of(call);
  calls.length.count = Length::Count::own_line;
  require_readable(node, calls, node.key);
}

/// Nothing else on a call's line says where a list ends.
void count_lists(Type& type) {
  if (type.is(Type::Kind::list) && !type.length.is_fixed())
    type.length.count = Length::Count::same_line;
  for (Field& part : type.parts) count_lists(part.type);
}

Yaml as_method_map(const Yaml& node) {
  if (!is_identifier(node.key) || node.key == kSwitchObject || node.key == "throws")
    node.fail(fmt::format("`{}` cannot name a method", excerpt(node.key)));
  Yaml map = node;
  if (node.kind == Yaml::Kind::empty) map.kind = Yaml::Kind::map;
  map.allow_only({"parameters", "returns", "throws", "effect", "precondition"});
  return map;
}

class ClassReader {
 public:
  ClassReader(const Yaml& node, Spec& spec) : node_(node), spec_(spec), inputs_(spec.warnings) {
    const Yaml& methods = node.at("methods");
    if (methods.entries().empty() || methods.entries().size() > kMostMethods)
      methods.fail(fmt::format("a class has from 1 to {} methods", kMostMethods));
    for (const Yaml& method : methods.entries()) methods_.push_back(as_method_map(method));
  }

  void read() {
    read_instance();
    if (const Yaml* exceptions = node_.find("exceptions")) {
      for (const Yaml& exception : exceptions->entries())
        spec_.exceptions.push_back(read_exception(exception));
    }
    for (const Yaml& method : methods_) spec_.methods.push_back(read_method(method));
    read_results();
  }

 private:
  Type read_constructor() {
    const Yaml* fields = node_.find("constructor");
    if (fields == nullptr) return record_of({});
    Type record = inputs_.read_record(*fields, yaml_map(""));
    for (const Field& field : record.parts) {
      if (field.name == "calls" || field.name == "mix" ||
          std::ranges::count(recipe_keys(), field.name) > 0)
        fields->at(field.name).fail(fmt::format("`{}` cannot name a field here", field.name));
    }
    // It stands on the first line, after the name of the class.
    record = record_of(record.parts);
    std::vector<LayoutLine::Piece>& line = record.layout[0].pieces;
    line.insert(line.begin(),
                {.kind = LayoutLine::Piece::Kind::constant, .text = spec_.function.name + " "});
    require_readable(*fields, record, "constructor");
    inputs_.show(record);
    return record;
  }

  void read_instance() {
    Type instance = read_constructor();
    const Yaml* most = node_.find("calls");
    Length length{.own = inputs_.next_slot(
                      {1, most != nullptr ? most->integer(10, kMostCalls) : kUsualCalls})};
    Type call{.kind = Type::Kind::choice, .values = inputs_.next_slot({0, 0})};
    for (const Yaml& method : methods_) {
      const Yaml* parameters = method.find("parameters");
      Type fields = parameters != nullptr ? inputs_.read_record(*parameters, yaml_map("")) : Type();
      count_lists(fields);
      add_alternative(call, method.key, fields.parts);
      call.parts.back().type.effect = effect_of(method);
      require_one_line(method, call.parts.back().type);
    }
    add_alternative(call, kSwitchObject, {});
    for (std::size_t f = 0; f < instance.parts.size(); ++f) {
      if (!instance.parts[f].type.is_length) spec_.function.parameters.push_back(f);
    }
    spec_.function.parameters.push_back(instance.parts.size());
    instance.layout.push_back({{{.field = instance.parts.size()}}});
    instance.parts.push_back({"calls", list_of(call)});
    instance.parts.back().type.length = length;
    spec_.instance = InstanceShape(instance);
  }

  MethodSpec read_method(const Yaml& node) {
    MethodSpec method;
    if (const Yaml* precondition = node.find("precondition"))
      method.precondition = precondition->text();
    const Yaml* thrown = node.find("throws");
    for (const Yaml& name : thrown != nullptr ? thrown->items() : std::vector<Yaml>()) {
      const auto known = std::ranges::find(spec_.exceptions, name.text(), &ExceptionSpec::name);
      if (known == spec_.exceptions.end())
        name.fail(fmt::format("`{}` is not one of the class's `exceptions`", excerpt(name.scalar)));
      method.throws.push_back(known - spec_.exceptions.begin());
    }
    return method;
  }

  void adopt_tolerance(const Yaml& node) {
    const Tolerance own = read_tolerance(node);
    Tolerance& all = spec_.tolerance;
    if (!std::exchange(has_tolerance_, true)) all = own;
    if (own.absolute == all.absolute && own.relative == all.relative) return;
    all = {std::max(all.absolute, own.absolute), std::max(all.relative, own.relative)};
    spec_.warnings.push_back(node.place() +
                             ": a class has one `tolerance`, so the widest holds for all methods");
  }

  void read_results() {
    TypeReader results(spec_.warnings, spec_.instance);
    Type result{.kind = Type::Kind::choice};
    for (const Yaml& method : methods_) {
      std::vector<Field> value;
      if (const Yaml* returns = method.find("returns")) {
        if (returns->is_map() && returns->find("tolerance") != nullptr)
          adopt_tolerance(returns->at("tolerance"));
        value.push_back({"result", results.read(*returns, "result")});
        count_lists(value[0].type);
      }
      add_alternative(result, method.key, value);
      if (!value.empty()) result.parts.back().type.layout[0].pieces[0].text += "-> ";
      require_one_line(method, result.parts.back().type);
    }
    add_alternative(result, kSwitchObject, {});
    for (const ExceptionSpec& exception : spec_.exceptions)
      add_alternative(result, "throws " + exception.name, {});
    if (spec_.has_preconditions()) add_alternative(result, "not allowed", {});
    spec_.answer = list_of(result);
    // Each result then stands beside its call.
    if (spec_.instance.type.parts.size() > 1)
      spec_.answer.layout = {
          {{{.kind = LayoutLine::Piece::Kind::constant, .text = spec_.function.name}}}, {{{}}}};
  }

  const Yaml& node_;
  Spec& spec_;
  TypeReader inputs_;
  std::vector<Yaml> methods_;
  bool has_tolerance_ = false;
};

}  // namespace

void read_class(const Yaml& node, Spec& spec) {
  node.allow_only({"name", "constructor", "methods", "exceptions", "calls"});
  if (!is_identifier(spec.function.name = node.at("name").text()))
    node.at("name").fail("a class's name has letters, digits and _");
  if (std::ranges::count(spec.languages, "c") > 0)
    node.fail("C has no classes; take it out of `languages`");
  if (spec.languages.empty()) spec.languages = {"cpp", "python", "java"};
  spec.interface = Interface::function;
  spec.ancestors.push_back(spec.function.name);
  ClassReader(node, spec).read();
  require_exception_types(spec);
}

void require_exception_types(const Spec& spec) {
  for (const ExceptionSpec& exception : spec.exceptions) {
    for (const std::string& language : spec.languages)
      spec.document.at("class").at("exceptions").at(exception.name).at(language);
  }
}

}  // namespace algograde

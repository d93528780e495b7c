#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/execution/languages/c/c_binding.hpp"
#include "harness/execution/languages/native/native_language.hpp"
#include "harness/problem/model/linked.hpp"

namespace algograde {
namespace {

/// One of the function's parameters as the file declares it.
struct WrittenParameter {
  std::string declaration;  ///< with {} for its name
  bool is_pointer = false;
  /// As in `int a[rows][columns]`. `declaration` is then that of pointers to its rows.
  bool has_variable_rows = false;
};

using Tokens = std::span<const std::string_view>;

WrittenParameter read_parameter(Tokens tokens, Tokens earlier_parameters) {
  const auto bracket = std::ranges::find(tokens, "[");
  WrittenParameter parameter{.is_pointer =
                                 bracket != tokens.end() || std::ranges::count(tokens, "*") > 0};
  const auto last = tokens.end() - (tokens.empty() ? 0 : 1);
  parameter.has_variable_rows = tokens.size() > 5 && std::ranges::count(tokens, "[") == 2 &&
                                last[-2] == "[" && is_identifier(last[-1]) &&
                                std::ranges::count(earlier_parameters, last[-1]) > 0;
  if (parameter.has_variable_rows) tokens = tokens.first(tokens.size() - 3);
  const char* name = parameter.has_variable_rows ? "* {}" : "{}";
  for (auto token = tokens.begin(); token != tokens.end(); ++token) {
    // The size of `int a[n]` means nothing, and `n` is not known outside.
    if (token == bracket + 1) token = std::find(token, tokens.end() - 1, "]");
    if (*token != "register")
      parameter.declaration.append(token + 1 == bracket ? name : *token).append(" ");
  }
  return parameter;
}

/// From the definition of the function at the top level of the code.
std::optional<std::vector<WrittenParameter>> written_parameters(std::string_view code,
                                                                const std::string& function) {
  const std::vector<std::string_view> tokens = tokens_of(code);
  for (auto name = tokens.begin(); name != tokens.end(); ++name) {
    if (*name != function || name + 1 == tokens.end() || name[1] != "(") continue;
    const auto close = std::find(name, tokens.end(), ")");
    if (close == tokens.end() || close + 1 == tokens.end() || close[1] != "{") continue;
    std::vector<WrittenParameter> parameters;
    for (auto first = name + 2; first < close && !(*first == "void" && first + 1 == close);) {
      const auto comma = std::find(first, close, ",");
      parameters.push_back(read_parameter({first, comma}, {name + 2, first}));
      first = comma + 1;
    }
    return parameters;
  }
  return std::nullopt;
}

/// Writes the statements that read and write values. They name no type, so any that fits will do.
class Statements {
 public:
  std::string text;

  void get(const Type& type, const std::string& into) {
    if (type.is_linked) {
      get_nodes(type.item(), into, type.is_owned);
    } else if (type.is_character) {
      add("{} = *(const char*)(*in_ + 1); *in_ += 2;", into);
    } else if (type.is(Type::Kind::integer)) {
      add("ALGOGRADE_GET_INTEGER({}, {}, {});", into, native_literal(range_to_hold(type).min),
          native_literal(range_to_hold(type).max));
    } else if (type.is(Type::Kind::text)) {
      add("ALGOGRADE_GET_TEXT({}, {});", into, type.length.own.range.max);
    } else if (type.is_scalar()) {
      add(type.is(Type::Kind::real) ? "ALGOGRADE_GET_REAL({});"
                                    : "ALGOGRADE_GET_INTEGER({}, 0, 1);",
          into);
    } else if (type.is(Type::Kind::record)) {
      for (const auto& [name, part] : type.parts) get(part, fmt::format("{}.{}", into, name));
    } else if (type.is(Type::Kind::list)) {
      get_items(type, into + ".items", into + ".count");
    } else if (type.item().is(Type::Kind::text)) {
      add("if (*(*in_)++) {{ ALGOGRADE_GET_TEXT({0}, {1}); }} else {0} = 0;", into,
          type.item().length.own.range.max);
    } else {
      const std::string count = fresh("present");
      add("{{ int {};", count);
      get_items(type, into, count);
      add("if (!{}) {} = 0; }}", count, into);
    }
  }

  /// `columns`, if given, gets the length of the items, which are then bare rows.
  void get_items(const Type& list, const std::string& pointer, const std::string& count,
                 const std::string& columns = "") {
    const std::string items = fresh("items");
    const std::string at = fresh("at");
    const std::int64_t most = list.is(Type::Kind::list) ? list.length.own.range.max : 1;
    add("ALGOGRADE_GET_INTEGER({}, 0, {});", count, most);
    add("{{ ALGOGRADE_NEW({0}, {1}, {2}); long {3}; for ({3} = 0; {3} < (long){2}; ++{3}) {{",
        items, pointer, count, at);
    const std::string item = fmt::format("{}[{}]", items, at);
    columns.empty() ? get(list.item(), item) : get_items(list.item(), item, columns);
    add("}} ALGOGRADE_SET({}, {}, {}, {}); }}", pointer, items, count, most);
  }

  void put(const Type& type, const std::string& value) {
    if (type.is_linked) {
      put_nodes(type.item(), value);
    } else if (type.is_character) {
      add("{{ const char letter_ = {}; algograde_text(&letter_, 1); }}", value);
    } else if (type.is_scalar()) {
      add("ALGOGRADE_PUT_{}({});",
          type.is(Type::Kind::real)   ? "REAL"
          : type.is(Type::Kind::text) ? "TEXT"
                                      : "INTEGER",
          value);
    } else if (type.is(Type::Kind::record)) {
      for (const auto& [name, part] : type.parts) put(part, fmt::format("{}.{}", value, name));
    } else if (type.is(Type::Kind::list)) {
      put_items(type, value + ".items", value + ".count");
    } else {
      add("*algograde_room(1) = {0} != 0; if ({0}) {{", value);
      put(type.item(), type.item().is(Type::Kind::text) ? value : value + "[0]");
      add("}}");
    }
  }

  void put_items(const Type& list, const std::string& pointer, const std::string& count,
                 const std::string& columns = "") {
    const std::string at = fresh("at");
    add("{{ long {0}; ALGOGRADE_PUT_COUNT({1}); for ({0} = 0; {0} < (long){1}; ++{0}) {{", at,
        count);
    const std::string item = fmt::format("{}[{}]", pointer, at);
    columns.empty() ? put(list.item(), item) : put_items(list.item(), item, columns);
    add("}} }}");
  }

 private:
  /// Each node is a block of its own, which the function may free.
  void get_nodes(const Type& node, const std::string& into, bool is_owned) {
    add("{{ long count_ = *(*in_)++, at_; ALGOGRADE_TYPE(*{})** all_ = __builtin_calloc(count_ + "
        "2, sizeof *all_);",
        into);
    add("algograde_hand_over({});", is_owned ? 1 : 0);
    add("for (at_ = 1; at_ <= count_; ++at_) all_[at_] = __builtin_calloc(1, sizeof **all_);");
    add("algograde_hand_over(0);");
    add("for (at_ = 1; at_ <= count_; ++at_) {{");
    for (const auto& [name, part] : node.parts) {
      if (part.link == Type::Link::none) get(part, "all_[at_]->" + name);
      if (part.link != Type::Link::none) add("all_[at_]->{} = all_[*(*in_)++ + 1];", name);
    }
    add("}} {} = all_[1]; __builtin_free(all_); }}", into);
  }

  void put_nodes(const Type& node, const std::string& value) {
    add("{{ const __typeof__(*{0})* node_; long at_; if (algograde_link_to_root({0}, sizeof "
        "*node_) < -1) {{ *algograde_room(1) = 1;",
        value);
    for (const Field& field : node.parts)
      add("*algograde_room(1) = {};", field.type.link == Type::Link::none ? 0 : kWildRoot);
    add("}} else {{ for (at_ = 0; (node_ = algograde_node_at(at_)) != 0; ++at_) {{");
    for (const auto& [name, part] : node.parts) {
      if (part.link != Type::Link::none) add("algograde_link_to(node_->{}, sizeof *node_);", name);
    }
    add("}} *algograde_room(1) = at_; for (at_ = 0; (node_ = algograde_node_at(at_)) != 0; ++at_) "
        "{{");
    for (const auto& [name, part] : node.parts) {
      if (part.link == Type::Link::none) put(part, "node_->" + name);
      if (part.link != Type::Link::none)
        add("*algograde_room(1) = algograde_link_to(node_->{}, sizeof *node_);", name);
    }
    add("}} }} }}");
  }

  template <typename... Parts>
  void add(std::string_view pattern, const Parts&... parts) {
    text += "  " + fmt::format(fmt::runtime(pattern), parts...) + "\n";
  }

  std::string fresh(const char* stem) { return fmt::format("{}{}_", stem, names_++); }

  int names_ = 0;
};

std::string argument_name(std::size_t position) { return fmt::format("argument{}_", position); }

}  // namespace

std::string c_adapter(const Signature& original, std::string_view source) {
  const Signature signature = with_names_for(original, kNativeKeywords);
  const auto written =
      written_parameters(without_comments(source, Comments::slashes), signature.name);
  if (!written) return "";
  Statements gets;
  Statements puts;
  std::size_t next = 0;
  for (std::size_t p = 0; p < signature.parameters.size(); ++p) {
    const Type& type = signature.parameters[p].type;
    const std::size_t counts = is_c_matrix(type) ? 2 : is_c_array(type) ? 1 : 0;
    if (next + counts >= written->size()) return "";
    // The counts may also come before the pointer.
    const bool has_pointer_last =
        !(*written)[next].is_pointer && (*written)[next + counts].is_pointer;
    const std::string pointer = argument_name(has_pointer_last ? next + counts : next);
    const std::size_t first_count = has_pointer_last ? next : next + 1;
    const std::string columns = counts == 2 ? argument_name(first_count + 1) : "";
    counts == 0 ? gets.get(type, pointer)
                : gets.get_items(type, pointer, argument_name(first_count), columns);
    if ((*written)[has_pointer_last ? next + counts : next].has_variable_rows) {
      if (counts != 2) return "";
      gets.text += fmt::format("  ALGOGRADE_JOIN_ROWS({}, {}, {});\n", pointer,
                               argument_name(first_count), columns);
    }
    if (p == signature.changes && type.is_linked) puts.put(signature.result, pointer);
    if (p == signature.changes && !type.is_linked)
      puts.put_items(signature.result, pointer, argument_name(first_count), columns);
    next += counts + 1;
  }
  const bool returns_list = !signature.changes && is_c_array(signature.result);
  if (written->size() != next + (returns_list ? 1 : 0)) return "";
  if (returns_list) puts.put_items(signature.result, "result_", "count_");
  if (!returns_list && !signature.changes) puts.put(signature.result, "result_");

  Json data = {{"function", signature.name},
               {"gets", gets.text},
               {"puts", puts.text},
               {"returns", !signature.changes},
               {"count_argument", returns_list ? argument_name(next) : ""}};
  for (std::size_t p = 0; p < written->size(); ++p) {
    data["parameters"].push_back(
        {{"argument", argument_name(p)},
         {"passed",
          (*written)[p].has_variable_rows ? "(void*)*" + argument_name(p) : argument_name(p)},
         {"first", p == 0},
         {"type", replace_all((*written)[p].declaration, "{}", "type_of_" + argument_name(p))}});
  }
  return "\n" + render_template("harness/execution/languages/c/templates/adapter.mustache", data,
                                escape_nothing);
}

}  // namespace algograde

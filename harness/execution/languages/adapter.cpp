#include "harness/execution/languages/adapter.hpp"

#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"

namespace algograde {

std::string adapter_for(const Signature& signature) {
  const auto is = [&](ValueType one, ValueType many) {
    return signature.result == one || signature.result == many;
  };
  const bool is_text = is(ValueType::text, ValueType::words);
  const bool is_real = is(ValueType::real, ValueType::reals);
  Json data = {
      {"function", signature.name},
      {"result_is_text", is_text},
      {"result_is_real", is_real},
      {"result_is_integer", !is_text && !is_real},
      {"result_is_list", signature.result >= ValueType::integers},
      {"frame_type", is_text   ? 2
                     : is_real ? 1
                               : 0},
      // The plain words of the adapter, which `#define int long long` and its kin would change.
      {"words",
       {"int", "long", "double", "char", "bool", "const", "auto", "for", "return", "void",
        "unsigned", "vector", "string", "size", "begin", "end", "c_str"}}};
  for (const auto& parameter : signature.parameters) {
    const std::size_t index = data["parameters"].size();
    data["parameters"].push_back(
        {{"index", index}, {"first", index == 0}, {"reader", name_of(parameter.type)}});
    if (parameter.type >= ValueType::integers) data["needs_vector"] = true;
    if (parameter.type == ValueType::text || parameter.type == ValueType::words)
      data["needs_string"] = true;
  }
  int rank = 4;
  for (const char* number : {"long long", "long"}) {
    for (const char* reference : {"&", "&&"}) {
      data["attempts"].push_back({{"number", number}, {"reference", reference}, {"rank", rank--}});
    }
  }
  return "\n" + render_template("harness/execution/languages/templates/adapter.cpp.mustache", data,
                                escape_nothing);
}

bool has_callable_function(std::string_view object) {
  return contains(object, "algograde_adapter21algograde_is_callable");
}

}  // namespace algograde

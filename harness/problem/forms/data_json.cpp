#include "harness/problem/forms/data_json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>

#include "harness/base/support/error.hpp"
#include "harness/base/support/json.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/model/linked.hpp"
#include "harness/problem/model/literal.hpp"
#include "harness/problem/model/position.hpp"
#include "harness/problem/model/scope.hpp"
#include "harness/problem/model/violation.hpp"

namespace algograde {
namespace {

/// A byte that is no character by itself is stored as its number.
Json json_of_character(const std::string& text) {
  const auto byte = static_cast<unsigned char>(text.c_str()[0]);
  return text.size() == 1 && byte > 127 ? Json(byte) : Json(text);
}

Json json_of(const Type& type, const Data& value) {
  if (type.is(Type::Kind::integer)) return value.integer();
  if (type.is(Type::Kind::boolean)) return value.integer() != 0;
  if (type.is(Type::Kind::real)) return value.real();
  if (type.is_bytes) return replace_all(in_hex(value.text()), " ", "");
  if (type.is_character) return json_of_character(value.text());
  if (type.is(Type::Kind::text)) return value.text();
  if (type.is(Type::Kind::choice)) {
    Json call = Json::array({type.parts[value[0].integer()].name});
    for (std::size_t f = 1; f < value.size(); ++f)
      call.push_back(json_of(type.chosen(value).parts[f].type, value[f]));
    return call;
  }
  if (type.is(Type::Kind::optional))
    return value.size() == 0 ? Json() : json_of(type.item(), value[0]);
  Json json = type.is(Type::Kind::list) ? Json::array() : Json::object();
  for (std::size_t i = 0, size = value.size(); i < size; ++i) {
    if (type.is(Type::Kind::list)) {
      json.push_back(json_of(type.item(), value[i]));
    } else {
      json[type.parts[i].name] = json_of(type.parts[i].type, value[i]);
    }
  }
  return json;
}

class JsonReader {
 public:
  explicit JsonReader(const std::string& place) : place_(place) {}

  Data read(const Type& type, const Json& json, const Position& at) {
    switch (type.kind) {
      case Type::Kind::integer:
        require(json.is_number_integer() &&
                    (!json.is_number_unsigned() || json.get<std::uint64_t>() <= INT64_MAX),
                at, "a whole number");
        return json.get<std::int64_t>();
      case Type::Kind::real:
        require(json.is_number(), at, "a number");
        return json.get<double>();
      case Type::Kind::boolean:
        require(json.is_boolean(), at, "true or false");
        return json.get<bool>();
      case Type::Kind::text:
        if (type.is_character && json.is_number_unsigned() && json < 256)
          return std::string(1, static_cast<char>(json.get<int>()));
        require(json.is_string(), at, "a text in quotes");
        if (type.is_bytes) return read_bytes(type, json, at);
        scope_.learn(type.length, json.get_ref<const std::string&>().size());
        return json.get<std::string>();
      case Type::Kind::optional:
        return json.is_null() ? Data() : Data(Items(1, read(type.item(), json, at)));
      case Type::Kind::list:
        return read_list(type, json, at);
      case Type::Kind::choice:
        return read_choice(type, json, at);
      case Type::Kind::record:
        break;
    }
    return read_record(type, json, at);
  }

 private:
  void require(bool holds, const Position& at, std::string_view wanted) const {
    if (holds) return;
    const std::string position = at.words();
    throw InputError(fmt::format("{}: {} must be {}", place_,
                                 position.empty() ? "the value" : position, wanted));
  }

  Data read_bytes(const Type& type, const Json& json, const Position& at) {
    const std::string bytes = from_hex(json.get<std::string>()).value_or("");
    require(!bytes.empty() || trim(json.get<std::string>()).empty(), at, "bytes in hex");
    scope_.learn(type.length, bytes.size());
    return bytes;
  }

  Data read_choice(const Type& choice, const Json& json, const Position& at) {
    const bool has_name = json.is_array() && !json.empty() && json[0].is_string();
    const std::size_t tag =
        choice.find(has_name ? json[0].get<std::string>() : "").value_or(SIZE_MAX);
    require(tag != SIZE_MAX && json.size() == choice.parts[tag].type.parts.size(), at,
            "a list of a method's name and its values");
    Json fields = json;
    fields[0] = tag;
    return read_record(choice.parts[tag].type, fields, at);
  }

  Data read_list(const Type& list, const Json& json, const Position& at) {
    require(json.is_array(), at, "a list");
    Items items;
    items.reserve(json.size());
    for (const Json& item : json)
      items.push_back(read(list.item(), item, at.at(items.size(), list.has_item_per_instance)));
    scope_.learn(list.length, items.size());
    require(!list.is_linked || !fault_in_links(list, items), at,
            "nodes that are each linked from one earlier node");
    return items;
  }

  Data read_record(const Type& record, const Json& json, const Position& at) {
    require(json.is_object() || (json.is_array() && json.size() == record.parts.size()), at,
            "an object with its fields");
    scope_.forget(record);
    Items fields(record.parts.size());
    std::size_t given = 0;
    for (std::size_t f = 0; f < fields.size(); ++f) {
      const auto& [name, type] = record.parts[f];
      const bool is_given = json.is_array() || json.contains(name);
      require(is_given || type.is_length, at.at(name), "given");
      if (is_given) fields[f] = read(type, json.is_array() ? json[f] : json[name], at.at(name));
      given += is_given ? 1 : 0;
    }
    require(given == json.size(), at, "an object with no other keys than its fields");
    for (std::size_t f = 0; f < fields.size(); ++f) {
      const Quantity& length = record.parts[f].type.values;
      if (!record.parts[f].type.is_length || fields[f].is_integer()) continue;
      fields[f] = scope_.knows(length.slot) ? scope_.value({length.slot})
                                            : std::max<std::int64_t>(length.range.min, 0);
    }
    return fields;
  }

  const std::string& place_;
  Scope scope_;
};

}  // namespace

std::string format_json(const Type& type, const Data& value) {
  return std::string(trim(dump_json(json_of(type, value), -1)));
}

Data parse_json(const Type& type, std::string_view text, const std::string& place) {
  // The parser does not recurse, and the reader goes no deeper than the type.
  const Json json = Json::parse(text, nullptr, false);
  if (json.is_discarded())
    throw InputError(fmt::format("{}: \"{}\" is not valid JSON", place, excerpt(text)));
  return JsonReader(place).read(type, json, {});
}

Instance parse_json_instance(const InstanceShape& shape, std::string_view text,
                             const std::string& place) {
  Instance instance = parse_json(shape.type, text, place);
  if (const auto violation = violation_in(shape, instance))
    throw InputError(place + ": " + violation->message);
  return instance;
}

}  // namespace algograde

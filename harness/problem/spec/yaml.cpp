#include "harness/problem/spec/yaml.hpp"

#include <fmt/format.h>
#include <yaml-cpp/emitter.h>

#include <algorithm>

#include "harness/base/support/error.hpp"
#include "harness/base/support/files.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

std::string label_of(const Yaml& node) {
  return node.key.empty() ? "the file" : "`" + excerpt(node.key) + "`";
}

void emit(YAML::Emitter& out, const Yaml& node) {
  const auto is_scalar = [](const Yaml& child) {
    return child.kind == Yaml::Kind::scalar && !contains(child.scalar, "\n");
  };
  if (node.kind == Yaml::Kind::empty) {
    out << YAML::Null;
  } else if (node.kind == Yaml::Kind::scalar) {
    out << node.scalar;
  } else {
    if (std::ranges::all_of(node.children, is_scalar)) out << YAML::Flow;
    out << (node.is_map() ? YAML::BeginMap : YAML::BeginSeq);
    for (const Yaml& child : node.children) {
      if (node.is_map()) out << YAML::Key << child.key << YAML::Value;
      emit(out, child);
    }
    out << (node.is_map() ? YAML::EndMap : YAML::EndSeq);
  }
}

/// "200,000" and "200_000" without their separators, which must set off groups of three.
std::string without_separators(std::string_view text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool separates = (text[i] == ',' || text[i] == '_' || text[i] == '\'') && i > 0 &&
                           (text.size() - i) % 4 == 0;
    if (!separates && text[i] != ' ') plain += text[i];
  }
  return plain;
}

}  // namespace

std::optional<std::int64_t> parse_spelled_integer(std::string_view text) {
  std::string plain = lower_case(without_separators(text));
  if (const auto number = parse_integer(plain)) return number;
  plain = replace_all(plain, "*10^", "e");
  if (plain.starts_with("10^") || plain.starts_with("-10^"))
    plain = replace_all(plain, "10^", "1e");
  const std::size_t e = plain.find('e');
  if (e == std::string::npos) return std::nullopt;
  std::string digits = plain.substr(0, e);
  auto exponent = parse_integer(plain.substr(e + 1));
  if (!exponent || *exponent < 0 || *exponent > 18) return std::nullopt;
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    *exponent -= static_cast<std::int64_t>(digits.size() - point);
  }
  if (*exponent < 0 || !parse_integer(digits)) return std::nullopt;
  return parse_integer(digits + std::string(*exponent, '0'));
}

std::string Yaml::place() const { return fmt::format("{}:{}", printable(file), line); }

void Yaml::fail(const std::string& cause) const { throw InputError(place() + ": " + cause); }

const std::vector<Yaml>& Yaml::entries() const {
  if (!is_map()) fail(label_of(*this) + " must hold `key: value` pairs");
  return children;
}

std::vector<Yaml> Yaml::items() const { return is_list() ? children : std::vector{*this}; }

const Yaml* Yaml::find(std::string_view name) const {
  const auto found = std::ranges::find(entries(), name, &Yaml::key);
  return found == children.end() ? nullptr : &*found;
}

const Yaml& Yaml::at(std::string_view name) const {
  if (const Yaml* child = find(name)) return *child;
  fail(fmt::format("{} needs the key `{}`", label_of(*this), name));
}

void Yaml::allow_only(const std::vector<std::string>& names) const {
  for (const Yaml& child : entries()) {
    if (std::ranges::find(names, child.key) != names.end()) continue;
    child.fail(fmt::format("unknown key `{}`; the nearest valid key is `{}`", excerpt(child.key),
                           nearest(child.key, names).value_or("")));
  }
}

const std::string& Yaml::text() const {
  if (kind == Kind::empty) fail(label_of(*this) + " has no value");
  if (kind != Kind::scalar) fail(label_of(*this) + " must be a single value");
  return scalar;
}

std::vector<std::string> Yaml::words() const {
  std::vector<std::string> all;
  if (is_list()) {
    for (const Yaml& item : children) all.push_back(item.text());
  } else {
    for (const std::string_view word : split_words(text())) all.emplace_back(word);
  }
  return all;
}

bool Yaml::boolean() const {
  const std::string word = lower_case(text());
  if (word == "true" || word == "yes" || word == "on") return true;
  if (word == "false" || word == "no" || word == "off") return false;
  fail(fmt::format("{} must be true or false, not \"{}\"", label_of(*this), excerpt(scalar)));
}

std::int64_t Yaml::integer(std::int64_t min, std::int64_t max) const {
  const auto value = parse_spelled_integer(text());
  if (!value || *value < min || *value > max) {
    fail(fmt::format("{} must be a whole number from {} to {}, not \"{}\"", label_of(*this), min,
                     max, excerpt(scalar)));
  }
  return *value;
}

double Yaml::number(double min, double max) const {
  const auto value = parse_real(text());
  if (!value || !(*value >= min && *value <= max)) {
    fail(fmt::format("{} must be a number from {} to {}, not \"{}\"", label_of(*this), min, max,
                     excerpt(scalar)));
  }
  return *value;
}

std::size_t Yaml::choice(const std::vector<std::string>& names) const {
  const auto found = std::ranges::find(names, lower_case(text()), lower_case);
  if (found != names.end()) return found - names.begin();
  fail(fmt::format("{} cannot be \"{}\"; the nearest valid value is `{}` (of: {})", label_of(*this),
                   excerpt(scalar), nearest(scalar, names).value_or(""), join(names, ", ")));
}

void Yaml::merge(const Yaml& other) {
  if (!is_map() || !other.is_map()) {
    *this = other;
    return;
  }
  // A fault in the merged map is most likely in the part that was just laid over it.
  file = other.file;
  line = other.line;
  for (const Yaml& entry : other.children) {
    const auto own = std::ranges::find(children, entry.key, &Yaml::key);
    if (own == children.end()) {
      children.push_back(entry);
    } else {
      own->merge(entry);
    }
  }
}

void Yaml::erase(std::string_view name) {
  std::erase_if(children, [&](const Yaml& child) { return child.key == name; });
}

std::string Yaml::dump() const {
  YAML::Emitter out;
  emit(out, *this);
  return std::string(out.c_str()) + "\n";
}

Yaml yaml_scalar(std::string key, std::string text) {
  return {.kind = Yaml::Kind::scalar, .key = std::move(key), .scalar = std::move(text)};
}

Yaml yaml_list(std::string key, const std::vector<std::string>& items) {
  Yaml list{.kind = Yaml::Kind::list, .key = std::move(key)};
  for (const std::string& item : items) list.children.push_back(yaml_scalar(list.key, item));
  return list;
}

Yaml yaml_map(std::string key, std::vector<Yaml> entries) {
  return {.kind = Yaml::Kind::map, .key = std::move(key), .children = std::move(entries)};
}

Yaml load_yaml(const std::string& file) {
  return Yaml::parse(read_file(file, kMostYamlBytes), file);
}

void check_format(const Yaml& document, std::int64_t newest) {
  const Yaml* format = document.find("format");
  if (format == nullptr) document.fail(fmt::format("the file needs the line `format: {}`", newest));
  if (const std::int64_t number = format->integer(1, 1'000'000); number > newest) {
    format->fail(fmt::format("format {} is newer than this algograde reads ({}); upgrade it",
                             number, newest));
  }
}

}  // namespace algograde

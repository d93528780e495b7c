#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace algograde {

constexpr std::size_t kMostYamlBytes = std::size_t{1} << 20;
constexpr std::size_t kMostYamlDepth = 32;

/// A YAML value that knows where it was written, so that every complaint can name file and line,
/// even after one file was merged over another. All accessors throw InputError.
class Yaml {
 public:
  enum class Kind { empty, scalar, list, map };

  Kind kind = Kind::empty;
  std::string key;  ///< its key in the map that holds it, or that of the list it is in
  std::string scalar;
  std::vector<Yaml> children;
  std::string file;
  int line = 1;

  /// Takes any common encoding. Refuses repeated keys, aliases and a second document.
  static Yaml parse(std::string_view bytes, const std::string& file);
  /// The same, for a file that may be empty.
  static Yaml parse_or_empty(std::string_view bytes, const std::string& file);

  /// "file:line"
  std::string place() const;
  [[noreturn]] void fail(const std::string& cause) const;

  bool is_map() const { return kind == Kind::map; }
  bool is_list() const { return kind == Kind::list; }
  bool is_word(std::string_view word) const { return kind == Kind::scalar && scalar == word; }

  const std::vector<Yaml>& entries() const;
  /// A list's items. Any other value stands for a list of itself.
  std::vector<Yaml> items() const;
  const Yaml* find(std::string_view name) const;
  const Yaml& at(std::string_view name) const;
  /// Refuses any other key, naming the nearest of these.
  void allow_only(const std::vector<std::string>& names) const;
  /// False if the key is absent.
  bool flag(std::string_view name) const { return find(name) != nullptr && at(name).boolean(); }

  const std::string& text() const;
  /// Of a list, or of one string that has spaces between them.
  std::vector<std::string> words() const;
  bool boolean() const;
  /// Also reads 1e9, 2*10^5, 200_000 and 200,000.
  std::int64_t integer(std::int64_t min, std::int64_t max) const;
  double number(double min, double max) const;
  /// The position of the value among `names`, ignoring letter case.
  std::size_t choice(const std::vector<std::string>& names) const;

  /// Lays `other` over this. Maps merge key by key; anything else replaces.
  void merge(const Yaml& other);
  void erase(std::string_view name);

  /// As a YAML document.
  std::string dump() const;
};

// For writing YAML documents.
Yaml yaml_scalar(std::string key, std::string text);
Yaml yaml_list(std::string key, const std::vector<std::string>& items);
Yaml yaml_map(std::string key, std::vector<Yaml> entries = {});

/// Reads a file of at most kMostYamlBytes.
Yaml load_yaml(const std::string& file);

/// The integer that `text` spells in one of the ways that `Yaml::integer` reads.
std::optional<std::int64_t> parse_spelled_integer(std::string_view text);

/// Refuses a file whose `format` is missing or newer than this program knows.
void check_format(const Yaml& document, std::int64_t newest);

}  // namespace algograde

#pragma once

#include <map>
#include <optional>
#include <string>

#include "harness/base/support/files.hpp"
#include "harness/problem/model/data.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// The folder or archive that a user means by `path`, if that is a package and not a spec.
std::optional<fs::path> package_at(const fs::path& path);

/// The name of its folder, or of its archive without the extension.
std::string name_of_package(const fs::path& package);

/// The files of one package, by their paths within it. Links are followed, but never out of it.
/// Throws InputError.
class PackageFolder {
 public:
  /// An archive is unpacked into a private folder, which lives as long as this object.
  explicit PackageFolder(const fs::path& package);

  /// Absolute, as the user named it.
  const fs::path& location() const { return location_; }
  /// For messages.
  std::string place(const std::string& name) const;
  [[noreturn]] void fail(const std::string& name, const std::string& cause) const;

  bool has(const std::string& name) const;
  bool is_folder(const std::string& name) const;
  /// The sorted names within a folder, if there is one. The format leaves out those with unusual
  /// characters; `ignored` gets them.
  Words list(const std::string& folder, Words* ignored = nullptr) const;
  /// The paths of all files below a folder, from that folder.
  Words files_below(const std::string& folder) const;

  std::string read(const std::string& name) const;
  /// An input or an answer. Text that was saved on Windows becomes what the format asks for, so
  /// that no solution fails on a byte-order mark or a line end. Other bytes stay as they are.
  std::string read_data(const std::string& name) const;
  /// Keys without a value are left out. A file that is absent or empty gives an empty map.
  Yaml read_yaml(const std::string& name,
                 const std::map<std::string, std::string>& constants) const;

 private:
  void require_within(const std::string& name) const;

  fs::path shown_;
  fs::path location_;
  std::optional<TemporaryFolder> unpacked_;
  fs::path root_;
};

using Constants = std::map<std::string, std::string>;

/// Replaces each {{name}}.
std::string with_constants(std::string text, const Constants& constants);

}  // namespace algograde

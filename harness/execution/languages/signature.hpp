#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/problem/spec/toolchains.hpp"

namespace algograde {

/// An exception that a method may throw, and the tag of the result that says so.
struct Thrown {
  std::string type;
  std::size_t tag = 0;
};

/// The function that a driver calls, or a class with its constructor's parameters.
struct Signature {
  std::string name;
  std::vector<Field> parameters;
  Type result;
  /// The parameter that it changes in place to give the result. It then returns nothing.
  std::optional<std::size_t> changes;
  /// The course's files for this language, which may define its records.
  std::vector<SpecFile> support;
  std::vector<Signature> methods;
  // Of a method
  bool is_void = false;
  std::vector<Thrown> throws;

  bool is_class() const { return !methods.empty(); }
  bool returns_nothing() const { return is_void || changes; }

  /// The support file that defines a record's declared type, or null.
  const SpecFile* file_defining(const Type& record) const;
};

/// For one instance. A class's reference also says, by throwing, where a precondition is broken.
Signature signature_of(const Spec& spec, const Toolchain& toolchain, bool is_reference = false);

/// The signature with a `_` after each name that is one of the space-separated `keywords`, or that
/// an earlier parameter has. Each record is `declared`, after its place if the spec gave it no
/// name.
Signature with_names_for(Signature signature, std::string_view keywords);

/// The records of a signature, each after those that it holds.
std::vector<const Type*> records_in(const Signature& signature);

/// The types as the Python and Java drivers read them: "list record 2 Point x real y real". A
/// record's class is named by `class_of`, and is "-" if it has none.
std::string type_for_driver(const Type& type,
                            const std::function<std::string(const Type&)>& class_of);

/// The number of methods, and for each: its name, its parameters as a record, its result or "void",
/// the number of its exceptions, and the tag and type of each.
std::string methods_for_driver(const Signature& signature,
                               const std::function<std::string(const Type&)>& class_of);

/// "cheapest_path" gives "cheapestPath", or "CheapestPath" for a type.
std::string in_camel_case(std::string_view name, bool is_type = false);

}  // namespace algograde

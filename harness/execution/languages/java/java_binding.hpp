#pragma once

#include <string>

#include "harness/execution/languages/signature.hpp"

namespace algograde {

constexpr std::string_view kJavaKeywords =
    "abstract assert boolean break byte case catch char class const continue default do double "
    "else "
    "enum extends false final finally float for goto if implements import instanceof int interface "
    "long native new null package private protected public return short static strictfp super "
    "switch "
    "synchronized this throw throws transient true try void volatile while String Solution";

/// With names that Java allows, and the function's in camel case.
Signature with_java_names(const Signature& signature);

/// A list is an array, a record a class, and an optional value may be null.
std::string java_declaration(const Signature& signature, std::string_view modifier);

/// Imports for the course's classes, and the classes that the course does not define.
std::string java_preamble(const Signature& signature);

}  // namespace algograde

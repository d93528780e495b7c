#pragma once

#include <optional>
#include <string>
#include "harness/execution/languages/workshop.hpp"

namespace algograde {

/// Builds one file of an instructor's GoogleTest suite against the sources. The executable takes
/// one call, with the name of a test; drivers/suite_main.cpp describes the answer.
BuildResult build_suite(const Workshop& workshop);

/// GoogleTest, GoogleMock or RapidCheck.
struct TestLibrary {
  const char* name;
  const char* header;
  const char* library;
  const char* package;
};
const std::vector<TestLibrary>& test_libraries();
bool is_installed(const TestLibrary& library, const Installation& compiler);

}  // namespace algograde

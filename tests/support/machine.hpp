#pragma once

#include <gtest/gtest.h>

#include <string>

// What this machine can do, found without asking algograde, whose own probe is under test.

namespace algograde::test {

bool kernel_has_landlock();

/// Whether root, or else an ordinary user, can make a mount namespace.
bool can_make_namespaces(bool as_nobody = false);

/// Unless ALGOGRADE_EXPECTED_SKIPS is set and does not list `feature`.
bool is_skip_expected(const std::string& feature);

}  // namespace algograde::test

/// Ends a test on a machine that lacks `feature`. In CI that is a failure unless it was expected.
#define REQUIRE_FEATURE(feature, is_there)                                                  \
  if (!(is_there)) {                                                                        \
    ASSERT_TRUE(is_skip_expected(feature)) << "this machine was expected to have " feature; \
    GTEST_SKIP() << "this machine lacks " feature;                                          \
  }                                                                                         \
  static_assert(true)

#include <gmock/gmock.h>

#include <cstdlib>

#include "harness/base/support/files.hpp"

int main(int argc, char** argv) {
  // RapidCheck takes its settings from here: a caller's could make any property pass.
  setenv("RC_PARAMS", "seed=1 max_success=200", 1);
  for (const char* name :
       {"ALGOGRADE_SEED", "GITHUB_ACTIONS", "GITHUB_STEP_SUMMARY", "CC", "CXX"}) {
    unsetenv(name);
  }
  // All test executables share one cache of precompiled headers, apart from the user's.
  setenv("XDG_CACHE_HOME", BUILD_DIR "/test-cache", 1);
  testing::InitGoogleMock(&argc, argv);
  return RUN_ALL_TESTS();
}

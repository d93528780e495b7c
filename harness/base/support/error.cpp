#include "harness/base/support/error.hpp"

#include <cerrno>
#include <system_error>

namespace algograde {

void throw_system_fault(const std::string& action) {
  const int cause = errno;
  throw GraderFault("cannot " + action + ": " + std::generic_category().message(cause));
}

}  // namespace algograde

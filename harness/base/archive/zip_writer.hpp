#pragma once

#include <string>
#include <vector>

namespace algograde {

struct ZipEntry {
  std::string name;  ///< UTF-8, with `/` between folders
  std::string bytes;
  bool executable = false;
};

/// The bytes of a zip with these entries in this order. They depend on no clock, zone or user.
std::string write_zip(const std::vector<ZipEntry>& entries);

}  // namespace algograde

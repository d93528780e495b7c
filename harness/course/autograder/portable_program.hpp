#pragma once

#include "harness/base/archive/zip_writer.hpp"

namespace algograde {

/// The running program in a form that needs nothing of a Linux system but its kernel.
struct PortableProgram {
  /// `program/algograde` and, unless it is static, its loader and shared libraries beside it.
  std::vector<ZipEntry> files;
  std::string loader;  ///< its file name; empty for a static program
};

/// Throws InputError on a system other than Linux.
PortableProgram portable_program();

}  // namespace algograde

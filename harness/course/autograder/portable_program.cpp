#include "harness/course/autograder/portable_program.hpp"

#ifdef __linux__
#include <link.h>
#endif

#include "harness/base/support/error.hpp"
#include "harness/base/support/program.hpp"

namespace algograde {
namespace {

/// Under the names by which the loader found them, which are those that it will look for again.
std::vector<fs::path> loaded_libraries() {
#ifdef __linux__
  std::vector<fs::path> libraries;
  dl_iterate_phdr(
      [](dl_phdr_info* object, std::size_t /*size*/, void* found) {
        // The program itself and the kernel's own library have no path here.
        const fs::path path = object->dlpi_name;
        if (path.has_parent_path()) static_cast<std::vector<fs::path>*>(found)->push_back(path);
        return 0;
      },
      &libraries);
  return libraries;
#else
  throw InputError("the autograder holds this very program, so it has to be built on Linux");
#endif
}

}  // namespace

PortableProgram portable_program() {
  constexpr std::size_t kMostBytes = 1024 * kMegabyte;
  PortableProgram program;
  program.files.push_back({"program/algograde", read_file(program_path(), kMostBytes), true});
  for (const fs::path& library : loaded_libraries()) {
    const std::string name = library.filename().string();
    if (is_loader(library)) program.loader = name;
    program.files.push_back({"program/" + name, read_file(library, kMostBytes), true});
  }
  if (program.files.size() > 1 && program.loader.empty()) {
    throw GraderFault("cannot find this program's dynamic loader; use the static binary");
  }
  return program;
}

}  // namespace algograde

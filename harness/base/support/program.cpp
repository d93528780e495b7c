#include "harness/base/support/program.hpp"

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include <array>
#include <cerrno>
#include <fstream>
#include <functional>

#include "harness/base/support/error.hpp"

namespace algograde {
namespace {

/// Will do for telling builds apart, since nobody gains by making two collide. It goes block by
/// block: memory for the whole program would be most of the cost of checking an unchanged file.
std::string quick_hash_of(const fs::path& path) {
  std::ifstream file(path, std::ios::binary);
  std::array<char, 65536> block;
  std::size_t hash = 0;
  while (file.read(block.data(), block.size()) || file.gcount() > 0) {
    const std::string_view bytes(block.data(), file.gcount());
    hash = 31 * hash + std::hash<std::string_view>()(bytes);
  }
  if (!file.eof()) throw GraderFault(path.string() + " cannot read its own file");
  return std::to_string(hash);
}

}  // namespace

std::string program_version() { return ALGOGRADE_VERSION; }

bool is_loader(const fs::path& file) {
  const std::string name = file.filename().string();
  return name.starts_with("ld-") || name.starts_with("ld.so") || name.starts_with("ld64.so");
}

fs::path program_path() {
#ifdef __APPLE__
  std::array<char, 4096> path{};
  std::uint32_t size = path.size();
  _NSGetExecutablePath(path.data(), &size);
  return path.data();
#else
  const fs::path started = fs::read_symlink("/proc/self/exe");
  return is_loader(started) ? fs::absolute(program_invocation_name) : started;
#endif
}

std::string program_identity() {
  static const std::string identity = quick_hash_of(program_path());
  return identity;
}

}  // namespace algograde

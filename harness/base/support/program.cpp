#include "harness/base/support/program.hpp"

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include <array>
#include <cerrno>
#include <ctime>
#include <fstream>
#include <functional>

#include <fmt/format.h>
#include <sys/stat.h>

#include "harness/base/support/cache.hpp"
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

/// Any write to the file moves its time of change, which no one can set back.
std::string remembered_hash_of(const fs::path& path) {
  struct stat file {};
  if (stat(path.c_str(), &file) != 0) return quick_hash_of(path);
  const std::string key =
      fmt::format("program-{}-{}-{}-{}", file.st_dev, file.st_ino, file.st_size, file.st_ctime);
  if (auto known = read_cached(key)) return std::move(*known);
  std::string hash = quick_hash_of(path);
  // The time counts whole seconds, so a file that is this new could still change unseen.
  if (std::time(nullptr) > file.st_ctime + 1) write_cached(key, hash);
  return hash;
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
  static const std::string identity = remembered_hash_of(program_path());
  return identity;
}

}  // namespace algograde

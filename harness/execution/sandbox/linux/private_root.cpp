#include "harness/execution/sandbox/linux/private_root.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

namespace algograde {
namespace {

bool write_setting(const char* path, std::string_view value) noexcept {
  const FileDescriptor file(open(path, O_WRONLY | O_CLOEXEC));
  return file.is_open() && write_all(file.get(), value);
}

/// In a user namespace a remount must repeat the flags that the original mount has.
unsigned long read_only_flags_for(const fs::path& path) {
  struct statvfs status {};
  statvfs(path.c_str(), &status);
  return MS_REMOUNT | MS_BIND | MS_RDONLY | (status.f_flag & (MS_NOSUID | MS_NODEV | MS_NOEXEC));
}

}  // namespace

PrivateRoot::PrivateRoot(const Access& access, const fs::path& mount_point)
    : root_(mount_point.string()),
      user_map_(fmt::format("{0} {0} 1", geteuid())),
      group_map_(fmt::format("{0} {0} 1", getegid())) {
  for (const fs::path& path : access.readable) add(path, false);
  for (const fs::path& path : {access.writable, fs::path("/dev/null"), fs::path("/proc/self")}) {
    add(path, true);
  }
}

void PrivateRoot::add(const fs::path& source, bool is_writable) {
  std::error_code missing;
  if (!fs::exists(source, missing)) return;
  fs::path folder = root_;
  for (const fs::path& part : source.parent_path().relative_path()) {
    folders_.push_back((folder /= part).string());
  }
  mounts_.push_back({source.string(), root_ + source.string(), fs::is_directory(source),
                     is_writable ? 0 : read_only_flags_for(source)});
}

bool PrivateRoot::enter() const noexcept {
  if (unshare(CLONE_NEWNS) != 0) {
    // The maps belong to root for as long as a process is shielded.
    prctl(PR_SET_DUMPABLE, 1);
    if (unshare(CLONE_NEWUSER | CLONE_NEWNS) != 0 ||
        !write_setting("/proc/self/setgroups", "deny") ||
        !write_setting("/proc/self/uid_map", user_map_) ||
        !write_setting("/proc/self/gid_map", group_map_)) {
      return false;
    }
  }
  if (mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) != 0 ||
      mount("tmpfs", root_.c_str(), "tmpfs", MS_NOSUID, "size=1m,mode=755") != 0) {
    return false;
  }
  for (const std::string& folder : folders_) mkdir(folder.c_str(), 0755);
  for (const Mount& bind : mounts_) {
    const char* target = bind.target.c_str();
    bind.is_folder ? mkdir(target, 0755) : mknod(target, S_IFREG | 0644, 0);
    if (mount(bind.source.c_str(), target, nullptr, MS_BIND | MS_REC, nullptr) != 0 ||
        (bind.read_only_flags != 0 &&
         mount(nullptr, target, nullptr, bind.read_only_flags, nullptr) != 0)) {
      return false;
    }
  }
  if (chdir(root_.c_str()) != 0 || symlink("/proc/self/fd/0", "dev/stdin") != 0 ||
      symlink("/proc/self/fd/1", "dev/stdout") != 0 ||
      symlink("/proc/self/fd/2", "dev/stderr") != 0) {
    return false;
  }
  return mount(nullptr, root_.c_str(), nullptr, MS_REMOUNT | MS_BIND | MS_RDONLY | MS_NOSUID,
               nullptr) == 0 &&
         chroot(root_.c_str()) == 0 && chdir("/") == 0;
}

}  // namespace algograde

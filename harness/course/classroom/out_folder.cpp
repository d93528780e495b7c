#include "harness/course/classroom/out_folder.hpp"

#include <fcntl.h>

#include <cerrno>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

constexpr const char* kLockFile = "state/lock";
constexpr const char* kUnfinishedFile = "state/unfinished";

}  // namespace

OutFolder::OutFolder(fs::path path, Use use) : path_(std::move(path)), use_(use) {
  const std::string shown = printable(path_.string());
  std::error_code error;
  if (path_.empty()) throw InputError("the name of a folder is empty");
  if (use_ == Use::read) {
    if (!fs::is_directory(results(), error) && !fs::exists(path_ / kLockFile, error)) {
      throw InputError(shown + ": is not a folder that `batch` wrote");
    }
    lock();
    return;
  }
  if (!fs::is_directory(path_ / "state", error) ||
      (!fs::exists(path_ / kLockFile, error) && !fs::exists(record_file(), error))) {
    refuse_foreign_files();
  }
  fs::create_directories(path_ / "state", error);
  if (error == std::errc::no_space_on_device) throw GraderFault(shown + ": " + error.message());
  if (error) throw InputError(shown + ": cannot write there: " + error.message());
  lock();
  fs::remove_all(work());  // a killed run's
}

OutFolder::~OutFolder() {
  std::error_code ignored;
  if (use_ == Use::write) fs::remove_all(work(), ignored);
}

/// A run replaces or prunes these, so the first run must not find them.
void OutFolder::refuse_foreign_files() const {
  for (const char* name : {"grades.csv", "index.html", "reports", "feedback", kFeedbackZip,
                           "gradebook-filled.csv", "similarity", "state/work", "state/results"}) {
    std::error_code ignored;
    if (fs::exists(path_ / name, ignored) && !fs::is_empty(path_ / name, ignored)) {
      throw InputError(printable((path_ / name).string()) +
                       ": would be replaced, and no state/ beside it shows that algograde wrote "
                       "it; choose another folder for --out");
    }
  }
}

/// An fcntl lock works over NFS, ends with the process however that dies, and no child inherits it.
void OutFolder::lock() {
  const bool writes = use_ == Use::write;
  const fs::path file = path_ / kLockFile;
  lock_ =
      FileDescriptor(open(file.c_str(), O_CLOEXEC | (writes ? O_RDWR | O_CREAT : O_RDONLY), 0666));
  if (!lock_.is_open() && writes) throw_system_fault("write " + printable(file.string()));
  struct flock whole {};
  whole.l_type = writes ? F_WRLCK : F_RDLCK;
  // Any other failure is a file system without locks, as on some clusters.
  if (fcntl(lock_.get(), F_SETLK, &whole) != 0 && (errno == EACCES || errno == EAGAIN)) {
    throw InputError(printable(path_.string()) +
                     ": another run of algograde is using this folder; wait for it to end");
  }
}

void OutFolder::mark_unfinished() const { write_file(path_ / kUnfinishedFile, ""); }

void OutFolder::mark_finished() const { fs::remove(path_ / kUnfinishedFile); }

bool OutFolder::is_finished() const {
  return fs::exists(record_file()) && !fs::exists(path_ / kUnfinishedFile);
}

}  // namespace algograde

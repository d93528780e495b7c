#include "harness/cli/terminal.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <mutex>

#include "harness/base/support/environment.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/files.hpp"
#include "harness/base/support/text.hpp"
#include "harness/report/formats/workflow_commands.hpp"

namespace algograde {
namespace {

bool is_terminal(int descriptor) {
  return isatty(descriptor) != 0 && environment_variable("TERM") != "dumb";
}

bool is_standard_output(const std::string& path) { return path.empty() || path == "-"; }

/// Messages quote file names and compilers, so everything that reaches a log passes through here.
std::string fit_for_log(std::string_view text) {
  return is_on_github() ? without_workflow_commands(text) : std::string(text);
}

}  // namespace

void print_output(std::string_view text, const std::string& path) {
  show_progress("");
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(path, ignored);
  if (is_standard_output(path)) {
    if (!write_all(STDOUT_FILENO, fit_for_log(text)) && errno != EPIPE)
      throw_system_fault("write to standard output");
  } else if (fs::exists(status) && !fs::is_regular_file(status) &&
             (path.starts_with("/dev/") || !fs::is_symlink(status))) {
    // A device or a pipe. Any other link is replaced and not followed: a student may have made it.
    const FileDescriptor stream(open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    if (!write_all(stream.get(), text)) throw_system_fault("write " + path);
  } else {
    write_file_atomically(path, text);
  }
}

void require_writable(const std::string& path) {
  if (is_standard_output(path) || path.starts_with("/dev/")) return;
  std::error_code ignored;
  if (fs::is_directory(path, ignored))
    throw InputError(path + ": is a folder, and a file's name is needed");
  fs::path folder = fs::absolute(path).parent_path();
  while (!fs::exists(folder, ignored) && folder.has_relative_path()) folder = folder.parent_path();
  if (!fs::is_directory(folder, ignored) || access(folder.c_str(), W_OK) != 0) {
    throw InputError(path + ": cannot write there");
  }
}

void print_error(std::string_view text) {
  show_progress("");
  write_all(STDERR_FILENO, fit_for_log(printable(text)));
}

void warn(const std::string& message) { print_error("algograde: warning: " + message + "\n"); }

void show_progress(const std::string& status) {
  static const bool is_shown = is_terminal(STDERR_FILENO);
  static std::mutex mutex;
  static bool has_line = false;
  const std::lock_guard lock(mutex);
  if (is_shown && (has_line || !status.empty()))
    write_all(STDERR_FILENO, "\r\x1b[K" + excerpt(status, 76));
  has_line = !status.empty();
}

bool output_is_terminal() { return is_terminal(STDOUT_FILENO); }

bool output_has_colour() { return output_is_terminal() && !environment_variable("NO_COLOR"); }

}  // namespace algograde

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

#include "harness/cli/command_line.hpp"

int main(int count, char** arguments) {
#ifdef M_MMAP_THRESHOLD
  // Each large case takes and frees a few megabytes. Keeping them saves the kernel's page faults.
  constexpr int kKeptBytes = 16 << 20;
  mallopt(M_MMAP_THRESHOLD, kKeptBytes);
  mallopt(M_TRIM_THRESHOLD, kKeptBytes);
  mallopt(M_TOP_PAD, kKeptBytes / 8);
#endif
  return algograde::run_command_line(count, arguments);
}

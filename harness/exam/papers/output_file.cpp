#include "harness/exam/papers/output_file.hpp"

#include <fstream>

#include "harness/base/support/error.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {

void write_framed(const Sink& sink, const std::string& frame,
                  const std::function<void()>& write_body) {
  const std::size_t mark = frame.find(kBodyMark);
  sink(std::string_view(frame).substr(0, mark));
  write_body();
  sink(std::string_view(frame).substr(mark + 1));
}

void write_in_pieces(const fs::path& path, const std::function<void(const Sink&)>& write) {
  const TemporaryFolder drafts(path.parent_path());
  const fs::path draft = drafts.path() / path.filename();
  std::ofstream file(draft, std::ios::binary);
  const auto check = [&] {
    if (!file) throw_system_fault("write " + printable(path.string()));
  };
  write([&](std::string_view piece) {
    throw_if_interrupted();
    file << piece;
    check();
  });
  file.close();
  check();
  fs::rename(draft, path);
}

}  // namespace algograde

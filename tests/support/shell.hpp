#pragma once

#include <string>
#include <string_view>

#include "harness/base/support/files.hpp"

namespace algograde::test {

struct Outcome {
  int status = 0;  ///< 128 + the signal, if one ended it
  std::string out;
  std::string err;
};

/// A path in the source tree.
fs::path source_path(const fs::path& relative);

/// A path in the build tree.
fs::path build_path(const fs::path& relative);

/// An empty folder outside the checkout, and a shell in it with the built `algograde` on its PATH.
class Workspace {
 public:
  const fs::path& path() const { return folder_.path(); }

  void write(const fs::path& name, std::string_view content) const;
  std::string read(const fs::path& name) const;
  /// Copies a file of the source tree, such as "problems/wis/samples/stub.cpp", to `name`.
  void copy(const fs::path& from_source, const fs::path& name) const;

  /// Runs a Bash command line here.
  Outcome run(const std::string& command) const;

  /// Opens a page in headless Chromium in a frame `width` pixels wide, and returns the value of a
  /// JavaScript function body that sees the page's `document` and `window`, as text.
  std::string in_browser(const fs::path& page, const std::string& script, int width = 1000) const;

 private:
  TemporaryFolder folder_;
};

}  // namespace algograde::test

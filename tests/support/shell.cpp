#include "tests/support/shell.hpp"

#include <fmt/format.h>
#include <sys/wait.h>

#include <cstdlib>
#include <stdexcept>

#include "harness/base/support/text.hpp"

namespace algograde::test {

fs::path source_path(const fs::path& relative) { return SOURCE_DIR / relative; }

fs::path build_path(const fs::path& relative) { return BUILD_DIR / relative; }

void Workspace::write(const fs::path& name, std::string_view content) const {
  write_file(path() / name, content);
}

std::string Workspace::read(const fs::path& name) const {
  return read_file(path() / name, 256 * kMegabyte);
}

void Workspace::copy(const fs::path& from_source, const fs::path& name) const {
  write(name, read(source_path(from_source)));
}

Outcome Workspace::run(const std::string& command) const {
  const TemporaryFolder streams;
  const fs::path out = streams.path() / "out";
  const fs::path err = streams.path() / "err";
  const std::string line =
      fmt::format("cd {} && PATH={}:\"$PATH\" exec bash -c {} </dev/null >{} 2>{}",
                  shell_quote(path().string()), shell_quote(BUILD_DIR), shell_quote(command),
                  shell_quote(out.string()), shell_quote(err.string()));
  const int status = std::system(line.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read(out), read(err)};
}

std::string Workspace::in_browser(const fs::path& page, const std::string& script,
                                  int width) const {
  const TemporaryFolder profile;
  const fs::path frame = profile.path() / "frame.html";
  write_file(frame, fmt::format(R"html(<!doctype html><meta charset="utf-8"><pre id="result"></pre>
<script>function probe(window, document) {{ {} }}
function show(frame) {{
  let value;
  try {{ value = probe(frame.contentWindow, frame.contentDocument); }} catch (e) {{ value = e; }}
  document.getElementById("result").textContent = String(value);
}}</script><iframe style="width:{}px;height:800px" src="file://{}" onload="show(this)"></iframe>)html",
                                script, width, (path() / page).string()));
  const Outcome browser = run(
      fmt::format("chromium --headless --no-sandbox --disable-gpu --disable-background-networking "
                  "--allow-file-access-from-files --user-data-dir={} --dump-dom {}",
                  shell_quote(profile.path().string()), shell_quote("file://" + frame.string())));
  constexpr std::string_view kStart = "<pre id=\"result\">";
  const std::size_t start = browser.out.find(kStart);
  if (start == std::string::npos) throw std::runtime_error("Chromium failed: " + browser.err);
  std::string text = browser.out.substr(start + kStart.size());
  text.resize(text.find("</pre>"));
  return replace_all(replace_all(replace_all(text, "&lt;", "<"), "&gt;", ">"), "&amp;", "&");
}

}  // namespace algograde::test

#include "harness/execution/languages/native/precompiled_header.hpp"

#include "harness/base/support/cache.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/native/source_scan.hpp"

namespace algograde {
namespace {

std::optional<fs::path> precompile(const Installation& installation, const std::string& key,
                                   const std::vector<std::string>& flags, const std::string& text) {
  return make_cached(key, [&](const fs::path& folder) {
    write_file(folder / "prefix.h", text);
    const TemporaryFolder home;
    Launch launch = compiler_launch(installation, home.path(), folder, folder);
    launch.command.insert(launch.command.end(), flags.begin(), flags.end());
    launch.command.insert(launch.command.end(),
                          {"-x", "c++-header", folder / "prefix.h", "-o", "prefix.h.gch"});
    return run_tool(launch, {.cpu_seconds = 120}).succeeded;
  });
}

}  // namespace

std::optional<PrecompiledHeader> precompiled_header(const Workshop& workshop, const Words& flags,
                                                    const Words& headers, Precompile when) {
  // Another user cannot reach the cache.
  if (headers.empty() || protections().files == FileProtection::other_user) return std::nullopt;
  std::string text;
  for (const std::string& header : headers) text += "#include <" + header + ">\n";
  const std::string key =
      "headers-" + Hash{workshop.installation().identity, join(flags, " "), text}.hex();

  const bool may_wait = when == Precompile::if_it_pays && !find_cached(key);
  // Compiling headers costs twice what it saves, so an unusual set must be seen once before.
  if (may_wait && headers[0] != kEveryHeader && !read_cached(key + "-seen")) {
    write_cached(key + "-seen", "");
    return std::nullopt;
  }
  if (SpareCore* spare_core = workshop.request().spare_core; spare_core && may_wait) {
    spare_core->start([=, installation = workshop.installation()] {
      precompile(installation, key, flags, text);
    });
    return std::nullopt;
  }
  const auto entry = precompile(workshop.installation(), key, flags, text);
  if (!entry) return std::nullopt;
  return PrecompiledHeader{key, *entry / "prefix.h"};
}

}  // namespace algograde

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/cache.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/workshop.hpp"

namespace algograde {

BuildResult build_python(const Workshop& workshop) {
  const BuildRequest& request = workshop.request();
  const fs::path driver = workshop.build_folder() / "driver.py";
  write_file(driver, bundled("harness/execution/languages/drivers/driver.py"));
  std::vector<std::string> types;
  for (const auto& parameter : request.signature.parameters)
    types.push_back(name_of(parameter.type));
  const auto start = [&](Launch launch, const char* mode, const fs::path& file) {
    launch.command = {workshop.installation().program, "-s", "-B", "-Xutf8", "-Wignore"};
    const std::vector<std::string>& flags = request.sources.toolchain.flags;
    launch.command.insert(launch.command.end(), flags.begin(), flags.end());
    launch.command.insert(launch.command.end(),
                          {driver, mode, file, request.signature.name, join(types, " "),
                           name_of(request.signature.result)});
    launch.environment.insert(launch.environment.end(),
                              {"PYTHONHASHSEED=0", "OPENBLAS_NUM_THREADS=1",
                               "SOURCES=" + workshop.source_folder().string()});
    return launch;
  };

  const fs::path primary = workshop.source_folder() / request.sources.primary.name;
  // Starting Python costs as much as hundreds of cases, and a problem's own files never change.
  const std::string key =
      "python-offers-" + Hash{workshop.installation().identity,
                              bundled("harness/execution/languages/drivers/driver.py"),
                              join(request.sources.toolchain.flags, " "),
                              request.signature.name,
                              join(types, " "),
                              request.sources.primary.content}
                             .hex();
  std::optional<std::string> offers = read_cached(key);
  if (!offers) {
    const ToolRun inspection = run_tool(start(workshop.launch({}), "inspect", primary));
    if (!inspection.succeeded) {
      return workshop.first_error(inspection, [&] {
        return run_tool(start(workshop.launch({}), "inspect", driver)).succeeded;
      });
    }
    offers = inspection.output;
    write_cached(key, *offers);
  }
  Executable executable = workshop.executable();
  executable.offers_function =
      request.interface != Interface::program && contains(*offers, "offers-function");
  executable.offers_program =
      request.interface != Interface::function && contains(*offers, "offers-program");
  if (!executable.offers_function && !executable.offers_program) return workshop.no_entry_point();
  executable.launch = start(executable.launch, "serve", primary);
  executable.launch.stack_bytes = request.memory_mb * kMegabyte;
  executable.memory_bytes += 40 * kMegabyte;
  return executable;
}

}  // namespace algograde

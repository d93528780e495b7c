#include "harness/execution/languages/workshop.hpp"

#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/diagnostics.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/execution/languages/near_miss.hpp"

namespace algograde {

Workshop::Workshop(const BuildRequest& request)
    : request_(request), installation_(require_installation(request.sources.toolchain)) {
  for (const char* folder : {"build", "scratch", "input"}) fs::create_directory(home() / folder);
  for (const SpecFile& file : request.signature.support)
    write_file(course_folder() / file.name, file.content);
  for (const SpecFile& file : request.sources.companions) {
    const fs::path path = source_folder() / file.name;
    write_file(path, file.content);
    if (const SpecFile* own = course_file_for(file.name)) {
      fs::remove(path);
      fs::create_hard_link(course_folder() / own->name, path);
    }
  }
  write_file(source_folder() / request.sources.primary.name, request.sources.primary.content);
}

const SpecFile* Workshop::course_file_for(const std::string& name) const {
  const std::vector<SpecFile>& support = request_.signature.support;
  const auto file = std::ranges::find_if(
      support, [&](const SpecFile& own) { return ("/" + name).ends_with("/" + own.name); });
  return file != support.end() ? &*file : nullptr;
}

Launch Workshop::launch(const std::vector<std::string>& arguments) const {
  Launch launch = compiler_launch(installation_, home(), source_folder(), build_folder());
  launch.command.insert(launch.command.end(), arguments.begin(), arguments.end());
  return launch;
}

Executable Workshop::executable() const {
  const std::size_t memory = request_.memory_mb * kMegabyte;
  Access access{installation_.files, home() / "scratch", false, true};
  // An installed grader, with the references inside it, lies among the system's programs.
  std::erase_if(access.readable, [](const fs::path& path) { return path.filename() == "bin"; });
  access.readable.insert(access.readable.end(), {source_folder(), build_folder(), home() / "input",
                                                 "/dev/urandom", "/dev/random"});
  return {.home = home_,
          .launch = {.environment = {"LC_ALL=C.UTF-8", "ONLINE_JUDGE=true",
                                     fmt::format("STACK_BYTES={}", memory)},
                     .folder = access.writable,
                     .access = access,
                     .home = home(),
                     .stack_bytes = 64 * kMegabyte,
                     .address_space_bytes = 8 * (memory + 256 * kMegabyte)},
          .signature = request_.signature,
          .is_unchecked = request_.checks == Checks::none,
          // The slack lets endless recursion reach the end of its stack, and be named for it.
          .memory_bytes = memory + (request_.checks == Checks::none ? 0 : 24 * kMegabyte)};
}

CompileError Workshop::first_error(const ToolRun& run, const std::function<bool()>& works,
                                   const std::map<std::string, std::string>& renamed) const {
  if (run.overrun) {
    const ToolLimits& limits = run.limits;
    return {fmt::format(
        "The compiler was stopped: it needed more than {}. Look for a template, "
        "macro or constant that grows without end.",
        *run.overrun == Overrun::memory ? fmt::format("{} MB of memory", limits.memory_mb)
                                        : fmt::format("{} seconds", limits.cpu_seconds))};
  }
  const std::string output =
      replace_all(replace_all(run.output, source_folder().string() + "/", ""),
                  build_folder().string() + "/", "");
  CompileError error = read_first_error(output, request_.sources, renamed);
  // A message can be forged with #error, so it is the toolchain that is tested, not the words.
  if ((!error.place || is_about_the_system(output)) && !works()) {
    throw GraderFault(fmt::format("{} does not work here, even on correct code:\n{}",
                                  installation_.program.string(),
                                  printable(output.substr(0, 2000))));
  }
  return error;
}

CompileError Workshop::no_entry_point() const {
  const Toolchain& toolchain = request_.sources.toolchain;
  const std::string file = excerpt(request_.sources.primary.name);
  const auto near_miss = request_.interface != Interface::program
                             ? find_near_miss(request_.sources, request_.signature)
                             : std::nullopt;
  const auto lacking = [&](const std::string& message) {
    CompileError error{.message = message, .cause = CompileError::Cause::lacks_entry};
    if (!near_miss) return error;
    error.place = near_miss->place;
    error.message = fmt::format("{}\n{}\n{}", near_miss->words,
                                quote_line(near_miss->place, request_.sources), message);
    return error;
  };
  if (request_.interface == Interface::program) {
    return lacking(
        file + " has no main program. Write one that reads the instance as the statement says.");
  }
  const Language& language = language_of(toolchain);
  if (request_.signature.is_class())
    return lacking(fmt::format("{} has no class {} that others can use as:\n{}", file,
                               request_.signature.name,
                               outline_of_class(language, request_.signature)));
  return lacking(
      fmt::format("{} has no function that can be called as: {}\nIt must be {}. Any integer "
                  "type that holds the range will do.",
                  file, language.declaration(request_.signature), language.place_of_function()) +
      (request_.interface == Interface::either ? "\nIt has no main program either." : ""));
}

}  // namespace algograde

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/cache.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/native/native_language.hpp"
#include "harness/execution/languages/native/precompiled_header.hpp"
#include "harness/execution/languages/native/source_scan.hpp"
#include "harness/execution/sandbox/find_program.hpp"

#include <fmt/core.h>

namespace algograde {
namespace {

using Arguments = std::vector<std::string>;

Arguments operator+(Arguments first, const Arguments& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

// Those that drivers/driver.c and drivers/heap_guard.c stand in for.
const Arguments kCountedFunctions = {"memmove", "memcpy",  "memset", "strlen", "strcpy", "stpcpy",
                                     "strcat",  "strncat", "strchr", "strstr", "memchr", "memcmp"};
const Arguments kGuardedFunctions = {"malloc", "calloc", "realloc", "_Znam"};

[[maybe_unused]] std::string wrapping(const Arguments& functions) {
  return "-Wl,--wrap=" + join(functions, ",--wrap=");
}

/// Builds C and C++: the primary file with the adapter appended, companions if the link needs
/// them, and the driver.
class NativeBuild {
 public:
  NativeBuild(const NativeLanguage& language, const Workshop& workshop)
      : language_(language),
        workshop_(workshop),
        request_(workshop.request()),
        toolchain_(request_.sources.toolchain) {}

  BuildResult run() {
    const auto header =
        is_cpp() && !is_thorough() ? precompiled_header(workshop_, compile_flags()) : std::nullopt;
    provide_object("driver");
    ToolRun step = compile_primary(header);
    if (!step.succeeded) return first_error(step);
    const std::string object = read_file(built("primary.o"), 256 * kMegabyte);
    const bool has_function = language_.call_in(object) != NativeLanguage::Call::impossible;
    if (!has_function && request_.interface == Interface::function)
      return workshop_.no_entry_point();

    Arguments objects = {built("primary.o")};
    if (has_function) objects.push_back(provide_object("no_main"));
    step = link(objects, !has_function);
    std::optional<ToolRun> broken_companion;
    if (!step.succeeded && archive_companions(broken_companion)) {
      step = link(objects + Arguments{built("companions.a")}, !has_function);
    }
    if (!step.succeeded) {
      if (broken_companion) return first_error(*broken_companion);
      const bool lacks_entry = contains(step.output, "to 'main'") ||
                               contains(step.output, "to `main'") ||
                               contains(step.output, "to '" + request_.signature.name + "(") ||
                               contains(step.output, "to `" + request_.signature.name + "(");
      return lacks_entry ? workshop_.no_entry_point() : first_error(step);
    }
    return executable(object);
  }

 private:
  std::string built(const std::string& name) const { return workshop_.build_folder() / name; }
  bool is_cpp() const { return language_.dialect() == "c++"; }
  bool is_thorough() const { return request_.checks == Checks::thorough; }

  /// The guard must see every block freed, so not with another allocator than the C library's.
  bool can_guard_heap() const {
    const auto replaces_malloc = [](const std::string& flag) {
      return flag.starts_with("-fsanitize=") || contains(flag, "alloc");
    };
    return request_.checks == Checks::grading &&
           !has_own_allocator(request_.sources.primary.content) &&
           std::ranges::none_of(request_.sources.companions, has_own_allocator,
                                &SpecFile::content) &&
           std::ranges::none_of(toolchain_.flags, replaces_malloc);
  }

  Arguments compile_flags() const {
    // Light checks that make an index out of range a crash on every run, and not a matter of luck.
    const Arguments usual = {"-O1", "-D_GLIBCXX_ASSERTIONS", "-fsanitize=bounds,return",
                             "-fsanitize-undefined-trap-on-error"};
    const Arguments checked = {"-O0", "-D_GLIBCXX_DEBUG", "-fsanitize=address"};
    return Arguments{"-std=" + toolchain_.standard,
                     "-DONLINE_JUDGE",
                     "-gdwarf-4",
                     "-g1",
                     "-fno-pie",
                     "-pipe",
                     "-U_FORTIFY_SOURCE",
                     "-fsanitize-coverage=trace-pc"} +
           (is_thorough() ? checked : usual) + toolchain_.flags;
  }

  ToolRun compile(const std::string& file, const std::string& object,
                  const std::optional<PrecompiledHeader>& header = {}) const {
    Arguments arguments = compile_flags() + Arguments{"-iquote", ".", "-iquote", "include"};
    if (!request_.signature.support.empty())
      arguments = Arguments{"-iquote", kCourseFolder, "-I", kCourseFolder} + arguments;
    if (header) arguments = arguments + Arguments{"-include", header->header};
    Launch launch = workshop_.launch(
        arguments + Arguments{"-x", language_.dialect(), "-c", fs::path(".") / file, "-o", object});
    if (header) launch.access->readable.push_back(header->header.parent_path());
    return run_tool(launch);
  }

  /// A file fails only if it fails by itself, with neither adapter nor cached headers.
  ToolRun compile_primary(const std::optional<PrecompiledHeader>& cached) const {
    const SpecFile& primary = request_.sources.primary;
    const std::string adapter = request_.interface != Interface::program
                                    ? language_.adapter(request_.signature, request_.sources)
                                    : "";
    const bool wants_adapter = !adapter.empty();
    const auto attempt = [&](bool with_adapter, const std::optional<PrecompiledHeader>& header) {
      write_file(workshop_.source_folder() / primary.name,
                 primary.content + (with_adapter ? "\n" + adapter : ""));
      return compile(primary.name, built("primary.o"), header);
    };
    ToolRun run = attempt(wants_adapter, cached);
    if (run.succeeded || run.overrun || (!cached && !wants_adapter)) return run;
    if (run = attempt(false, {}); !run.succeeded || !cached) return run;
    if (wants_adapter && !attempt(true, {}).succeeded) return attempt(false, {});
    drop_cached(cached->cache_key);
    return run;
  }

  /// One of the bundled C files, compiled once for each compiler.
  std::string provide_object(const std::string& name) const {
    const std::string_view source =
        bundled("harness/execution/languages/native/drivers/" + name + ".c");
    const std::string key =
        "driver-" + Hash{workshop_.installation().identity, language_.dialect(), source}.hex();
    std::string object = built(name + ".o");
    if (const auto cached = read_cached(key)) {
      write_file(object, *cached);
      return object;
    }
    write_file(built(name + ".c"), source);
    const ToolRun run =
        run_tool(workshop_.launch({"-O2", "-fno-pie", "-U_FORTIFY_SOURCE", "-fexceptions",
                                   is_cpp() ? "-DWITH_NEW" : "-UWITH_NEW", "-x", "c", "-c",
                                   built(name + ".c"), "-o", object}));
    if (!run.succeeded) {
      throw GraderFault(workshop_.installation().program.string() +
                        " cannot compile the driver:\n" + printable(run.output));
    }
    write_cached(key, read_file(object, kMegabyte));
    return object;
  }

  std::vector<SpecFile> course_sources() const {
    std::vector<SpecFile> sources = request_.signature.support;
    std::erase_if(sources, [](const SpecFile& file) {
      return !lower_case(fs::path(file.name).extension().string()).starts_with(".c");
    });
    return sources;
  }

  /// From an archive the linker takes only what is needed, so an unrelated file costs nothing.
  bool archive_companions(std::optional<ToolRun>& broken) const {
    constexpr std::size_t kMostCompiled = 24;
    const auto archiver = find_program("ar");
    if (!archiver) throw GraderFault("`ar` was not found; install binutils");
    Arguments objects;
    for (const SpecFile& file : course_sources()) {
      objects.push_back(built(fmt::format("course{}.o", objects.size())));
      const ToolRun run = compile((fs::path(kCourseFolder) / file.name).string(), objects.back());
      if (!run.succeeded)
        throw ProblemFault(request_.problem,
                           fmt::format("the `support` file {} does not compile: {}",
                                       printable(file.name), first_error(run).message),
                           "a support file");
    }
    std::size_t compiled = 0;
    for (const SpecFile& file : request_.sources.companions) {
      if (!toolchain_for(file.name, {toolchain_}) ||
          workshop_.course_file_for(file.name) != nullptr || ++compiled > kMostCompiled)
        continue;
      const std::string object = built(std::to_string(compiled) + ".o");
      const ToolRun run = compile(file.name, object);
      if (run.succeeded) objects.push_back(object);
      if (!run.succeeded && !broken) broken = run;
      if (run.overrun) break;
    }
    Launch launch = workshop_.launch(Arguments{"rcs", built("companions.a")} + objects);
    launch.command[0] = *archiver;
    launch.folder = workshop_.build_folder();
    return !objects.empty() && run_tool(launch).succeeded;
  }

  /// A program is forked once for each case, which a static one does twice as fast.
  ToolRun link(const Arguments& objects, bool prefers_static) const {
    Arguments arguments = objects;
#ifdef __linux__
    arguments = arguments + Arguments{"-no-pie", "-Wl,-z,now,-z,muldefs,--build-id=none",
                                      wrapping(kCountedFunctions)};
    if (can_guard_heap()) {
      arguments.push_back(provide_object("heap_guard"));
      arguments.push_back(wrapping(kGuardedFunctions));
    }
    if (fs::exists("/usr/bin/ld.gold")) arguments.emplace_back("-fuse-ld=gold");
    // Without link-time optimisation the plugin only reads each library once more.
    if (contains(workshop_.installation().identity, "Free Software Foundation") &&
        !contains(join(toolchain_.flags, " "), "-flto"))
      arguments.emplace_back("-fno-use-linker-plugin");
#endif
    arguments =
        arguments + Arguments{built("driver.o"), "-o", built("submission"), "-pthread", "-lm"};
    if (is_thorough()) arguments.emplace_back("-fsanitize=address");
    arguments = arguments + toolchain_.flags;
    if (prefers_static && !is_thorough()) {
      ToolRun run = run_tool(workshop_.launch(arguments + Arguments{"-static"}));
      if (run.succeeded || contains(run.output, "main'")) return run;
    }
    return run_tool(workshop_.launch(arguments));
  }

  CompileError first_error(const ToolRun& run) const {
    return workshop_.first_error(run, [&] {
      write_file(built("probe"), std::string("#include <") + (is_cpp() ? "vector" : "stdio.h") +
                                     ">\nint main(void) { return 0; }\n");
      return compile(built("probe"), built("probe.o")).succeeded &&
             link({built("probe.o")}, false).succeeded;
    });
  }

  Executable executable(const std::string& object) const {
    fs::permissions(built("submission"),
                    fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                    fs::perm_options::add);
    Executable executable = workshop_.executable();
    const NativeLanguage::Call call = language_.call_in(object);
    executable.offers_function = call != NativeLanguage::Call::impossible;
    // Beside a function there is always a main, if only the one that does nothing.
    executable.offers_program = request_.interface != Interface::function;
    executable.may_be_helper = call == NativeLanguage::Call::by_deduction;
    executable.counts_steps = true;
    executable.runs_early = contains(object, ".init_array.") || contains(object, ".preinit_array");
    executable.launch.command = {built("submission")};
    if (!is_cpp() && has_void_main(request_.sources.primary.content)) {
      executable.launch.environment.emplace_back("MAIN_IS_VOID=1");
    }
    if (is_thorough()) {
      executable.launch.address_space_bytes = 0;
      executable.launch.environment.emplace_back(
          "ASAN_OPTIONS=symbolize=0:detect_leaks=0:abort_on_error=1:handle_segv=0:handle_sigfpe=0:"
          "handle_sigbus=0:use_sigaltstack=0:alloc_dealloc_mismatch=0");
    }
    return executable;
  }

  const NativeLanguage& language_;
  const Workshop& workshop_;
  const BuildRequest& request_;
  const Toolchain& toolchain_;
};

}  // namespace

BuildResult NativeLanguage::build(const Workshop& workshop) const {
  return NativeBuild(*this, workshop).run();
}

}  // namespace algograde

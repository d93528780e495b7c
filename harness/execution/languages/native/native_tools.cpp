#include "harness/execution/languages/native/native_tools.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include "harness/base/support/bundled.hpp"
#include "harness/base/support/cache.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/native/assembly.hpp"
#include "harness/execution/languages/native/end_pointers.hpp"
#include "harness/execution/languages/native/source_scan.hpp"
#include "harness/execution/languages/native/watched_indices.hpp"
#include "harness/execution/sandbox/find_program.hpp"

namespace algograde {
namespace {

// Those that drivers/driver.c and drivers/heap_guard.c stand in for.
const Words kCountedFunctions = {"memmove", "memcpy",  "memset", "strlen", "strcpy", "stpcpy",
                                 "strcat",  "strncat", "strchr", "strstr", "memchr", "memcmp"};
const Words kGuardedFunctions = {"malloc", "calloc", "realloc", "_Znam"};

/// Light checks that make an index out of range a crash on every run, and not a matter of luck.
const Words kLightChecks = {"-D_GLIBCXX_ASSERTIONS", "-fsanitize=bounds,return",
                            "-fsanitize-undefined-trap-on-error"};

[[maybe_unused]] std::string wrapping(const Words& functions) {
  return "-Wl,--wrap=" + join(functions, ",--wrap=");
}

std::string object_of_companion(std::size_t number) { return fmt::format("own{}.o", number); }

Words taken_by_linker(const Words& companions, const fs::path& map) {
  const std::string members = read_file(map, 256 * kMegabyte);
  Words taken;
  for (std::size_t i = 0; i < companions.size(); ++i) {
    if (contains(members, "(" + object_of_companion(i) + ")")) taken.push_back(companions[i]);
  }
  return taken;
}

#ifdef __GLIBC__
constexpr bool kCanReplaceMalloc = true;
#else
constexpr bool kCanReplaceMalloc = false;
#endif

}  // namespace

NativeTools::NativeTools(const Workshop& workshop, std::string dialect)
    : workshop_(workshop), request_(workshop.request()), dialect_(std::move(dialect)) {
  const auto consider = [&](const SpecFile& file) {
    if (workshop.course_file_for(file.name) == nullptr &&
        with_end_pointers_allowed(file.content) != file.content)
      files_with_end_pointers_.push_back(file.name);
  };
  if (!is_cpp() || request_.checks == Checks::none) return;
  consider(request_.sources.primary);
  std::ranges::for_each(request_.sources.companions, consider);
}

bool NativeTools::is_gcc() const {
  return contains(workshop_.installation().identity, "Free Software Foundation");
}

Words NativeTools::common_flags() const {
  Words flags = {"-std=" + request_.sources.toolchain.standard,
                 "-DONLINE_JUDGE",
                 "-gdwarf-4",
                 "-g1",
                 "-fno-pie",
                 "-pipe",
                 "-U_FORTIFY_SOURCE"};
#ifdef __aarch64__
  // A student's laptop must give the grade that the course's x86-64 machine gives.
  flags = flags + Words{"-fsigned-char", "-ffp-contract=off"};
#endif
  if (!request_.finds_leaks) return flags;
  // The tracker follows the frames to the line that allocated. An allocation whose block is never
  // used must not be optimised away.
  return flags + Words{"-fno-omit-frame-pointer", "-fno-builtin",
                       is_gcc() ? "-fno-allocation-dce" : "-fno-builtin"};
}

Words NativeTools::counting_flags() const {
  if (request_.checks == Checks::none)
    return common_flags() + Words{"-O2"} + request_.sources.toolchain.flags;
  const Words checks = is_thorough() ? Words{"-O0", "-D_GLIBCXX_DEBUG", "-fsanitize=address"}
                                     : Words{"-O1"} + kLightChecks;
  return common_flags() + Words{"-fsanitize-coverage=trace-pc"} + checks +
         request_.sources.toolchain.flags;
}

Words NativeTools::plain_flags() const {
  return common_flags() + kLightChecks + request_.sources.toolchain.flags +
         Words{"-O0", "-fno-builtin", "-fno-lto"};
}

ToolRun NativeTools::run_compiler(const Words& arguments, const std::string& file,
                                  const std::optional<PrecompiledHeader>& header) const {
  // A student's file must not stand in for a header that the tests include.
  const char* own_folder = request_.tests ? "-idirafter" : "-iquote";
  Words all = arguments + Words{own_folder, ".", own_folder, "include"};
  if (!request_.signature.support.empty())
    all = Words{"-iquote", kCourseFolder, "-I", kCourseFolder} + all;
  if (header) all = Words{"-include", header->header} + all;
  Launch launch = workshop_.launch(all + Words{"-x", dialect_, fs::path(".") / file});
  if (header) launch.access->readable.push_back(header->header.parent_path());
  return run_tool(launch, {.cpu_seconds = ToolLimits().cpu_seconds * (request_.tests ? 4 : 1)});
}

ToolRun NativeTools::compile(const std::string& file, const std::string& object,
                             const std::optional<PrecompiledHeader>& header) const {
  Words arguments = counting_flags() + Words{"-c", "-o", object};
  if (request_.zeroes_memory) arguments.emplace_back("-ftrivial-auto-var-init=zero");
  Words includes;
  std::map<fs::path, std::string> originals;
  const auto rewrite = [&](const std::string& name, const auto& change) {
    const fs::path path = workshop_.source_folder() / name;
    const std::string text = read_file(path, 256 * kMegabyte);
    originals.try_emplace(path, text);
    write_file(path, change(text));
  };
  const auto include = [&](const std::string& name, std::string_view text) {
    write_file(built(name), text);
    includes = includes + Words{"-include", built(name)};
  };
  if (const auto& place = request_.watched_line) {
    rewrite(place->file,
            [&](std::string_view text) { return with_indices_watched(text, place->line); });
    include("watched_index.h", watched_index_header());
  }
  for (const std::string& name : files_with_end_pointers_) rewrite(name, with_end_pointers_allowed);
  if (!files_with_end_pointers_.empty()) include("end_pointer.h", end_pointer_header());
  if (originals.empty()) return run_compiler(arguments, file, header);

  ToolRun run = run_compiler(arguments + includes, file, header);
  for (const auto& [path, text] : originals) write_file(path, text);
  return run.succeeded || run.overrun ? run : run_compiler(arguments, file, header);
}

std::string NativeTools::provide_object(const std::string& bundled_path, const Words& flags) const {
  const std::string_view source = bundled("harness/execution/languages/" + bundled_path);
  const std::string name = fs::path(bundled_path).filename();
  const std::string key =
      "driver-" + Hash{workshop_.installation().identity, join(flags, " "), source}.hex();
  std::string object = built(name + ".o");
  if (fs::exists(object)) return object;
  if (const auto cached = read_cached(key)) {
    write_file(object, *cached);
    return object;
  }
  write_file(built(name), source);
  const ToolRun run = run_tool(workshop_.launch(Words{"-fno-pie", "-U_FORTIFY_SOURCE"} + flags +
                                                Words{"-c", built(name), "-o", object}));
  if (!run.succeeded) {
    throw GraderFault(workshop_.installation().program.string() + " cannot compile the driver:\n" +
                      printable(run.output));
  }
  write_cached(key, read_file(object, 16 * kMegabyte));
  return object;
}

std::string NativeTools::provide_driver(const std::string& name) const {
  const Words frames =
      name == "block_tracker" ? Words{"-fno-omit-frame-pointer", "-fno-builtin"} : Words();
  return provide_object(
      "native/drivers/" + name + ".c",
      frames + Words{"-O2", "-fexceptions", is_cpp() ? "-DWITH_NEW" : "-UWITH_NEW", "-x", "c"});
}

bool NativeTools::has_foreign_allocator() const {
  return std::ranges::any_of(request_.sources.toolchain.flags, [](const std::string& flag) {
    return flag.starts_with("-fsanitize=") || contains(flag, "alloc");
  });
}

bool NativeTools::tracks_blocks() const {
  if (request_.checks != Checks::grading) return false;
  const bool is_possible = kCanReplaceMalloc && !has_foreign_allocator();
  if (request_.finds_leaks && !is_possible)
    throw GraderFault(
        fmt::format("the leaks of `{}` cannot be counted here: that needs the GNU C "
                    "library, and no sanitizer or other allocator among the `flags`",
                    request_.problem));
  return is_possible && (request_.finds_leaks || request_.tests ||
                         request_.signature.result.holds(&Type::is_linked));
}

/// The guard must see every block freed, so not with another allocator than the C library's.
bool NativeTools::can_guard_heap() const {
  return request_.checks == Checks::grading && !has_foreign_allocator() &&
         !has_own_allocator(request_.sources.primary.content) &&
         std::ranges::none_of(request_.sources.companions, has_own_allocator, &SpecFile::content);
}

/// From an archive the linker takes only what is needed, so an unrelated file costs nothing.
bool NativeTools::archive_companions(Linked& linked) const {
  constexpr std::size_t kMostCompiled = 24;
  const auto archiver = find_program("ar");
  if (!archiver) throw GraderFault("`ar` was not found; install binutils");
  Words objects;
  for (const SpecFile& file : request_.signature.support) {
    if (!lower_case(fs::path(file.name).extension().string()).starts_with(".c")) continue;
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
    if (!toolchain_for(file.name, {request_.sources.toolchain}) ||
        workshop_.course_file_for(file.name) != nullptr || ++compiled > kMostCompiled)
      continue;
    const std::string object = built(object_of_companion(linked.companions.size()));
    const ToolRun run = compile(file.name, object);
    if (run.succeeded) {
      objects.push_back(object);
      linked.companions.push_back(file.name);
    }
    if (!run.succeeded && !linked.broken_companion) linked.broken_companion = run;
    if (run.overrun) break;
  }
  Launch launch = workshop_.launch(Words{"rcs", built("companions.a")} + objects);
  launch.command[0] = *archiver;
  launch.folder = workshop_.build_folder();
  return !objects.empty() && run_tool(launch).succeeded;
}

ToolRun NativeTools::run_linker(const Words& objects, const Words& libraries,
                                bool prefers_static) const {
  const Words& flags = request_.sources.toolchain.flags;
  // Of two definitions the linker takes the first, so the tracker's malloc wins.
  Words arguments =
      (tracks_blocks() ? Words{provide_driver("block_tracker")} : Words()) + objects + libraries;
  if (request_.signature.result.holds(&Type::is_linked))
    arguments.push_back(provide_driver("nodes"));
#ifdef __linux__
  arguments = arguments + Words{"-no-pie", "-Wl,-z,now,-z,muldefs,--build-id=none,--wrap=main",
                                wrapping(kCountedFunctions)};
  if (!tracks_blocks() && can_guard_heap())
    arguments = arguments + Words{provide_driver("heap_guard"), wrapping(kGuardedFunctions)};
  if (fs::exists("/usr/bin/ld.gold")) arguments.emplace_back("-fuse-ld=gold");
  // Without link-time optimisation the plugin only reads each library once more.
  if (is_gcc() && !contains(join(flags, " "), "-flto"))
    arguments.emplace_back("-fno-use-linker-plugin");
#endif
  arguments =
      arguments + Words{provide_driver("driver"), "-o", built("submission"), "-pthread", "-lm"};
  if (is_thorough()) arguments.emplace_back("-fsanitize=address");
  arguments = arguments + flags;
  if (prefers_static && !is_thorough() && !tracks_blocks()) {
    ToolRun run = run_tool(workshop_.launch(arguments + Words{"-static"}));
    if (run.succeeded || contains(run.output, "main'")) return run;
  }
  return run_tool(workshop_.launch(arguments));
}

std::string NativeTools::symbols_of_primary(const char* which) const {
  const auto lister = find_program("nm");
  if (!lister) return "";
  Launch launch = workshop_.launch({which, built("primary.o")});
  launch.command[0] = *lister;
  return run_tool(launch).output;
}

/// For each of the problem's other functions that the link lacks, a flag that puts a crash there.
Words NativeTools::stand_ins_for(const ToolRun& failed_link) const {
  Words flags;
  if (request_.other_functions.empty() || !contains(failed_link.output, "undefined reference"))
    return flags;
  const std::string listing = symbols_of_primary("--undefined-only");
  for (const std::string_view word : split_words(listing)) {
    const std::string symbol(word);
    const bool is_plain =
        std::ranges::all_of(symbol, [](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
    const std::string name = name_of_symbol(symbol);
    if (is_plain && std::ranges::count(request_.other_functions, name) > 0 &&
        contains(failed_link.output, name))
      flags.push_back(fmt::format("-Wl,--defsym={}=algograde_report_unwritten", symbol));
  }
  return flags;
}

NativeTools::Linked NativeTools::link(const Words& objects, const Words& libraries,
                                      bool prefers_static) const {
  Linked linked{run_linker(objects, libraries, prefers_static)};
  const fs::path map = built("link.map");
  Words archive;
  if (!linked.run.succeeded && archive_companions(linked)) {
    archive = {built("companions.a")};
#ifdef __linux__
    // Only the driver calls `main`, and the linker reads it after the archive.
    archive = Words{"-Wl,-u,main", "-Wl,-Map=" + map.string()} + archive;
#endif
    linked.run = run_linker(objects + archive, libraries, prefers_static);
  }
  // A test of the student's own may call a function that is not written yet.
  if (const Words stand_ins = linked.run.succeeded ? Words() : stand_ins_for(linked.run);
      !stand_ins.empty())
    linked.run = run_linker(objects + stand_ins + archive, libraries, prefers_static);
  if (fs::exists(map)) linked.companions = taken_by_linker(linked.companions, map);
  return linked;
}

CompileError NativeTools::first_error(const ToolRun& run) const {
  return workshop_.first_error(run, [&] {
    write_file(built("probe"), std::string("#include <") + (is_cpp() ? "vector" : "stdio.h") +
                                   ">\nint main(void) { return 0; }\n");
    return compile(built("probe"), built("probe.o")).succeeded &&
           run_linker({built("probe.o")}, {}, false).succeeded;
  });
}

Executable NativeTools::executable() const {
  fs::permissions(built("submission"),
                  fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                  fs::perm_options::add);
  Executable executable = workshop_.executable();
  executable.launch.command = {built("submission")};
  executable.finds_leaks = request_.finds_leaks && tracks_blocks();
  if (request_.zeroes_memory) {
    // The C library fills new blocks with the inverse of this byte, unless they come from its
    // cache.
    executable.launch.environment =
        executable.launch.environment +
        Words{"GLIBC_TUNABLES=glibc.malloc.tcache_count=0:glibc.malloc.perturb=255",
              "ZEROED_MEMORY=1"};
  }
  if (is_thorough()) {
    executable.launch.address_space_bytes = 0;
    executable.launch.environment.emplace_back(
        "ASAN_OPTIONS=symbolize=0:detect_leaks=0:abort_on_error=1:handle_segv=0:handle_sigfpe=0:"
        "handle_sigbus=0:use_sigaltstack=0:alloc_dealloc_mismatch=0");
  }
  return executable;
}

}  // namespace algograde

#include "harness/execution/languages/cpp/suite_build.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <set>
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/execution/languages/bans.hpp"
#include "harness/execution/languages/native/native_bans.hpp"
#include "harness/execution/languages/native/native_tools.hpp"
#include "harness/execution/languages/native/source_scan.hpp"
#include "harness/execution/languages/source_text.hpp"

namespace algograde {
namespace {

constexpr const char* kTestFolder = ".tests";

/// The tests share a process with the solution, which has no business with these.
const Words kNamesOfTheTests = {"testing", "rc", "algograde_*"};

/// With its own version of one of these, a solution could make the tests agree with anything.
const Words kTrustedFunctions = {"std::operator", "memcmp", "bcmp", "strcmp", "getenv", "setenv"};

/// A superset will do: each is only put back as it was.
std::set<std::string> macros_in(const Sources& sources) {
  const std::string text = with_lines_joined(sources.text());
  std::set<std::string> names;
  std::set<std::string> guards;
  for (const std::string& code : {text, without_comments(text, Comments::slashes)}) {
    const std::vector<std::string_view> tokens = tokens_of(code);
    for (std::size_t at = 1; at < tokens.size(); ++at) {
      const std::string name(tokens[at]);
      if (!is_name_token(name)) continue;
      if (tokens[at - 1] == "define" || tokens[at - 1] == "undef") names.insert(name);
      if (tokens[at - 1] == "ifndef" &&
          (name.ends_with("_H") || name.ends_with("_H_") || name.ends_with("_HPP")))
        guards.insert(name);
    }
  }
  std::erase_if(names, [&](const std::string& name) { return guards.contains(name); });
  return names;
}

/// However the tests spell the path to the solution, they then get the file beside them.
std::string with_plain_include(std::string_view source, const std::string& solution) {
  std::string text;
  for (const std::string_view line : split_lines(source)) {
    const bool names_it =
        trim(line).starts_with('#') && contains(line, "include") &&
        (contains(line, "/" + solution + "\"") || contains(line, "/" + solution + ">") ||
         contains(line, "<" + solution + ">"));
    text.append(names_it ? "#include \"" + solution + "\"" : std::string(line)).append("\n");
  }
  return text;
}

class SuiteBuild {
 public:
  explicit SuiteBuild(const Workshop& workshop)
      : workshop_(workshop),
        request_(workshop.request()),
        tests_(*request_.tests),
        tools_(workshop, "c++") {}

  BuildResult run() {
    find_libraries();
    const std::string& primary = request_.sources.primary.name;
    if (auto banned = banned_header(tools_, primary)) return std::move(*banned);
    write_tests();
    const std::string assembly = tools_.built("tests.s");
    const ToolRun compiled = compile_tests(assembly);
    fs::remove_all(workshop_.source_folder() / kTestFolder);
    if (!compiled.succeeded) return error_of(compiled);
    if (auto banned = banned_in(assembly)) return std::move(*banned);

    Words objects = {tools_.provide_object("cpp/drivers/suite_main.cpp", {"-O1", "-std=gnu++17"}),
                     tools_.built("tests.o"), tools_.provide_driver("no_main")};
    const ToolRun assembled = run_tool(workshop_.launch({"-c", assembly, "-o", objects[1]}));
    if (!assembled.succeeded) return tools_.first_error(assembled);
    fs::remove(assembly);
    if (!is_cpp_header(primary)) {
      if (auto error = add_source(primary, objects)) return std::move(*error);
    }
    const NativeTools::Linked linked = tools_.link(objects, libraries_, false);
    for (const std::string& companion : linked.companions) {
      if (auto banned = banned_header(tools_, companion)) return std::move(*banned);
      if (auto banned = banned_in_file(companion)) return std::move(*banned);
    }
    if (linked.broken_companion && !linked.run.succeeded)
      return tools_.first_error(*linked.broken_companion);
    if (!linked.run.succeeded) return not_fitting(linked.run);
    Executable executable = tools_.executable();
    executable.offers_function = true;
    executable.runs_early = has_early_code(read_file(objects[1], 256 * kMegabyte));
    return executable;
  }

 private:
  void find_libraries() {
    std::string text = tests_.source.content;
    for (const SpecFile& header : tests_.headers) text += header.content;
    for (const TestLibrary& library : test_libraries()) {
      const bool is_gtest = &library == test_libraries().data();
      if (!is_gtest && !contains(text, library.library)) continue;
      needed_.push_back(&library);
      headers_.emplace_back(library.header);
      libraries_.insert(libraries_.begin(), std::string("-l") + library.library);
    }
    for (const char* extra : {"rapidcheck/gtest.h", "rapidcheck/state.h"}) {
      if (contains(text, extra)) headers_.emplace_back(extra);
    }
  }

  /// Asked only once something has failed, since it takes a start of the compiler.
  void require_libraries() const {
    for (const TestLibrary* library : needed_) {
      if (is_installed(*library, workshop_.installation())) continue;
      throw GraderFault(fmt::format(
          "the tests of `{}` need {}, which is not installed. On Debian or Ubuntu: apt install {}",
          request_.problem, library->name, library->package));
    }
  }

  /// The tests include a stand-in for the solution's header, which keeps its macros from them.
  void write_tests() const {
    const fs::path folder = workshop_.source_folder() / kTestFolder;
    for (const SpecFile& file : tests_.headers)
      write_file(folder / file.name, with_plain_include(file.content, tests_.solution));
    write_file(folder / tests_.source.name,
               with_plain_include(tests_.source.content, tests_.solution));
    if (!is_cpp_header(tests_.solution)) return;
    write_file(folder / tests_.solution,
               render_template("harness/execution/languages/cpp/templates/stand_in.mustache",
                               {{"header", request_.sources.primary.name},
                                {"macros", macros_in(request_.sources)}},
                               escape_nothing));
  }

  ToolRun compile_tests(const std::string& assembly) const {
    const auto attempt = [&](const std::optional<PrecompiledHeader>& header) {
      // The libraries come first even where they are not precompiled, so that no macro reaches
      // them.
      Words first;
      for (const std::string& name : header ? Words() : headers_)
        first = first + Words{"-include", name};
      return tools_.run_compiler(tools_.plain_flags() + first + Words{"-S", "-o", assembly},
                                 (fs::path(kTestFolder) / tests_.source.name).string(), header);
    };
    const auto header =
        precompiled_header(workshop_, tools_.plain_flags(), headers_, Precompile::now);
    ToolRun run = attempt(header);
    return !run.succeeded && header && contains(run.output, "precompiled header")
               ? attempt(std::nullopt)
               : run;
  }

  /// An error that the solution has by itself is shown by itself, and so quotes no test.
  CompileError error_of(const ToolRun& with_tests) const {
    require_libraries();
    Words flags = tools_.plain_flags() + Words{"-fsyntax-only"};
    for (const std::string& name : headers_) flags = flags + Words{"-include", name};
    const ToolRun alone = tools_.run_compiler(flags, request_.sources.primary.name);
    return alone.succeeded ? not_fitting(with_tests) : tools_.first_error(alone);
  }

  CompileError not_fitting(const ToolRun& run) const {
    require_libraries();
    CompileError error = tools_.first_error(run);
    error.message = fmt::format(
        "The tests in {} do not compile with your code. Compare its names and types with the "
        "statement.\n{}",
        tests_.source.name, error.message.substr(0, error.message.find("\nIf this name")));
    error.cause = CompileError::Cause::lacks_entry;
    return error;
  }

  std::optional<CompileError> add_source(const std::string& file, Words& objects) const {
    objects.push_back(tools_.built("primary.o"));
    if (const ToolRun run = tools_.compile(file, objects.back()); !run.succeeded)
      return tools_.first_error(run);
    return banned_in_file(file);
  }

  std::optional<CompileError> banned_in_file(const std::string& file) const {
    const std::string assembly = tools_.built("inspected.s");
    const ToolRun run =
        tools_.run_compiler(tools_.plain_flags() + Words{"-S", "-o", assembly}, file);
    return run.succeeded ? banned_in(assembly) : tools_.first_error(run);
  }

  std::optional<CompileError> banned_in(const std::string& path) const {
    if (request_.checks != Checks::grading) return std::nullopt;
    const Assembly assembly = assembly_at(tools_, path);
    for (const auto* uses : {&assembly.definitions, &assembly.uses}) {
      for (const auto& [symbol, place] : *uses) {
        const std::string name = name_of_symbol(symbol);
        const auto covers = [&](const std::string& ban) {
          return is_covered_by(ban, name, "::") && (contains(name, "::") || ban.ends_with('*'));
        };
        const bool is_of_library = name == symbol || name.starts_with("std::");
        if (std::ranges::any_of(kNamesOfTheTests, covers) ||
            (uses == &assembly.definitions && is_of_library &&
             std::ranges::count(kTrustedFunctions, name) > 0))
          return banned_use(name, place, request_.sources);
      }
    }
    return banned_name_in(assembly, request_);
  }

  const Workshop& workshop_;
  const BuildRequest& request_;
  const TestFile& tests_;
  NativeTools tools_;
  std::vector<const TestLibrary*> needed_;
  Words headers_;
  Words libraries_;
};

}  // namespace

BuildResult build_suite(const Workshop& workshop) { return SuiteBuild(workshop).run(); }

const std::vector<TestLibrary>& test_libraries() {
  static const std::vector<TestLibrary> libraries = {
      {"GoogleTest", "gtest/gtest.h", "gtest", kSuitePackages[0]},
      {"GoogleMock", "gmock/gmock.h", "gmock", kSuitePackages[1]},
      {"RapidCheck", "rapidcheck.h", "rapidcheck", kSuitePackages[2]}};
  return libraries;
}

bool is_installed(const TestLibrary& library, const Installation& compiler) {
  const TemporaryFolder home;
  write_file(home.path() / "probe.cpp",
             fmt::format("#if __has_include(<{}>)\nint main() {{}}\n#endif\n", library.header));
  Launch launch = compiler_launch(compiler, home.path(), home.path(), home.path());
  launch.command =
      launch.command + Words{"probe.cpp", std::string("-l") + library.library, "-o", "probe"};
  return run_tool(launch).succeeded;
}

}  // namespace algograde

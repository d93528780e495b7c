#include <algorithm>

#include "harness/base/support/cache.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/native/native_bans.hpp"
#include "harness/execution/languages/native/native_language.hpp"
#include "harness/execution/languages/native/native_tools.hpp"
#include "harness/execution/languages/native/source_scan.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

/// Builds C and C++: the primary file with the adapter appended, companions if the link needs
/// them, and the driver.
class NativeBuild {
 public:
  NativeBuild(const NativeLanguage& language, const Workshop& workshop)
      : language_(language),
        workshop_(workshop),
        request_(workshop.request()),
        tools_(workshop, language.dialect()) {}

  BuildResult run() {
    const SpecFile& primary = request_.sources.primary;
    if (auto banned = banned_header(tools_, primary.name)) return std::move(*banned);
    const auto header = tools_.is_cpp() && !tools_.is_thorough()
                            ? precompiled_header(workshop_, tools_.counting_flags(),
                                                 leading_headers(primary.content))
                            : std::nullopt;
    tools_.provide_driver("driver");
    if (const ToolRun run = compile_primary(header); !run.succeeded) return tools_.first_error(run);

    const std::string object = read_file(tools_.built("primary.o"), 256 * kMegabyte);
    const bool has_function = language_.call_in(object) != NativeLanguage::Call::impossible;
    if (!has_function && request_.interface == Interface::function) return no_entry_point();
    if (hides_included_main())
      return CompileError{
          "This problem brings its own `main`, which calls your code. Take yours out."};
    Words objects = {tools_.built("primary.o")};
    if (has_function) objects.push_back(tools_.provide_driver("no_main"));
    const NativeTools::Linked linked = tools_.link(objects, {}, !has_function);
    for (const std::string& companion : linked.companions) {
      if (auto banned = banned_header(tools_, companion)) return std::move(*banned);
    }
    if (auto banned = banned_name(tools_, primary.name, linked.companions))
      return std::move(*banned);
    if (linked.run.succeeded) return executable(object);
    if (linked.broken_companion) return tools_.first_error(*linked.broken_companion);
    const std::string output = replace_all(linked.run.output, "`", "'");
    const bool lacks_entry = contains(output, "to 'main'") ||
                             contains(output, "to '" + request_.signature.name + "(") ||
                             contains(output, "to '" + request_.signature.name + "[abi:");
    return lacks_entry ? no_entry_point() : tools_.first_error(linked.run);
  }

 private:
  /// A file fails only if it fails by itself, with neither adapter nor cached headers.
  ToolRun compile_primary(const std::optional<PrecompiledHeader>& cached) {
    const SpecFile& primary = request_.sources.primary;
    const std::string adapter = request_.interface != Interface::program
                                    ? language_.adapter(request_.signature, request_.sources)
                                    : "";
    const bool wants_adapter = !adapter.empty();
    const auto attempt = [&](bool with_adapter, const std::optional<PrecompiledHeader>& header) {
      // A header may be included again, by the file that defines its templates.
      write_file(workshop_.source_folder() / primary.name,
                 with_adapter
                     ? primary.content + "\n\n#if __INCLUDE_LEVEL__ == 0\n" + adapter + "\n#endif\n"
                     : primary.content);
      ToolRun run = tools_.compile(primary.name, tools_.built("primary.o"), header);
      if (with_adapter) with_adapter_ = run;
      return run;
    };
    ToolRun run = attempt(wants_adapter, cached);
    if (run.succeeded || run.overrun || (!cached && !wants_adapter)) return run;
    if (run = attempt(false, {}); !run.succeeded || !cached) return run;
    if (wants_adapter && !attempt(true, {}).succeeded) return attempt(false, {});
    drop_cached(cached->cache_key);
    return run;
  }

  /// A package's included sources are part of every solution, so there can be no second `main`.
  bool hides_included_main() const {
    return request_.checks == Checks::none && !request_.sources.is_from_course &&
           std::ranges::any_of(request_.signature.support,
                               [](const SpecFile& file) {
                                 return !is_cpp_header(file.name) && has_main(file.content);
                               }) &&
           contains(tools_.symbols_of_primary("--defined-only"), " T main\n");
  }

  /// For a class, the compiler knows which of the methods is the matter.
  CompileError no_entry_point() const {
    CompileError error = workshop_.no_entry_point();
    if (request_.signature.is_class() && with_adapter_ && !with_adapter_->succeeded) {
      const std::string said = tools_.first_error(*with_adapter_).message;
      error.message +=
          "\nWhen it is used: " + replace_all(said.substr(0, said.find('\n')),
                                              "algograde_adapter::Class_", request_.signature.name);
    }
    return error;
  }

  Executable executable(const std::string& object) const {
    Executable executable = tools_.executable();
    const NativeLanguage::Call call = language_.call_in(object);
    executable.offers_function = call != NativeLanguage::Call::impossible;
    // Beside a function there is always a main, if only the one that does nothing.
    executable.offers_program = request_.interface != Interface::function;
    executable.may_be_helper = call == NativeLanguage::Call::by_deduction;
    executable.counts_steps = request_.checks != Checks::none;
    executable.runs_early = has_early_code(object);
    if (!tools_.is_cpp() && has_void_main(request_.sources.primary.content))
      executable.launch.environment.emplace_back("MAIN_IS_VOID=1");
    return executable;
  }

  const NativeLanguage& language_;
  const Workshop& workshop_;
  const BuildRequest& request_;
  NativeTools tools_;
  std::optional<ToolRun> with_adapter_;  ///< the last compile that had it
};

}  // namespace

BuildResult NativeLanguage::build(const Workshop& workshop) const {
  return NativeBuild(*this, workshop).run();
}

}  // namespace algograde
